# Thermal ratings of overhead conductors.

- id: ieee738-2012-drake
  source: IEEE 738-2012, the Drake example
  study: rating
  input:
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, azimuth: 90 deg}
    circuits:
    - conductor:
        diameter: 28.14 mm
        outer_strand_diameter: 4.4 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.8
        absorptivity: 0.8
    rating:
      standard: ieee738
      max_temperature: 100 C
      weather:
        air_temperature: 40 C
        wind_speed: 0.61 m/s
        wind_direction: 0 deg
        time: '2015-06-10T11:00:00Z'
  expect:
    circuits[0].ampacity_a: {value: 1025, abs: 1.5}
    circuits[0].convection_w_per_m: {value: 81.93, abs: 0.25}
    circuits[0].radiation_w_per_m: {value: 39.1, abs: 0.25}
    circuits[0].solar_w_per_m: {value: 22.44, abs: 0.25}

- id: cigre601-e-a
  source: CIGRE TB 601, annex E, example A
  study: rating
  input:
    site: {latitude: 30 deg, longitude: 0 deg, altitude: 0 m, azimuth: 90 deg}
    circuits:
    - conductor:
        diameter: 28.1 mm
        outer_strand_diameter: 4.4 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.8
        absorptivity: 0.8
    rating:
      standard: cigre601
      max_temperature: 100 C
      weather:
        air_temperature: 40 C
        wind_speed: 0.61 m/s
        wind_direction: 30 deg
        time: '2016-06-10T11:00:00Z'
        albedo: 0.1
        clearness: 1
  expect:
    circuits[0].ampacity_a: {value: 976, abs: 1.5}
    circuits[0].convection_w_per_m: {value: 77.6, abs: 0.25}
    circuits[0].radiation_w_per_m: {value: 39.1, abs: 0.25}
    circuits[0].solar_w_per_m: {value: 27.2, abs: 0.25}

- id: cigre601-e-b
  source: CIGRE TB 601, annex E, example B
  study: rating
  input:
    site: {latitude: 50 deg, longitude: 0 deg, altitude: 500 m, azimuth: 0 deg}
    circuits:
    - conductor:
        diameter: 28.1 mm
        outer_strand_diameter: 2.2 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.9
        absorptivity: 0.9
    rating:
      standard: cigre601
      max_temperature: 100 C
      slope: 10 deg
      weather:
        air_temperature: 20 C
        wind_speed: 1.66 m/s
        wind_direction: 80 deg
        time: '2015-10-03T14:00:00Z'
        albedo: 0.15
        clearness: 0.5
  expect:
    circuits[0].ampacity_a: {value: 1504, abs: 1.5}
    circuits[0].convection_w_per_m: {value: 172.1, abs: 0.25}
    circuits[0].radiation_w_per_m: {value: 54, abs: 0.25}
    circuits[0].solar_w_per_m: {value: 13.7, abs: 0.25}

- id: cigre601-081
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 2.31 deg, longitude: -169.17 deg, altitude: 3000 m, azimuth: 91.6 deg}
    circuits:
    - current: 1088 A
      conductor:
        diameter: 28.1 mm
        outer_strand_diameter: 2.2 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.79
        absorptivity: 0.25
    rating:
      standard: cigre601
      max_temperature: 250 C
      slope: 10 deg
      weather:
        air_temperature: 24.4 C
        wind_speed: 0.2 m/s
        wind_direction: 119.5 deg
        time: '2024-06-10T09:51:00Z'
        albedo: 0.2
        clearness: 1.0
  expect:
    circuits[0].ampacity_a: {value: 1793.46, rel: 0.002}
    circuits[0].temperature_c: {value: 114.25, abs: 0.4}

- id: ieee738-099
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 35.57 deg, longitude: -75.67 deg, altitude: 1000 m, azimuth: 43.8 deg}
    circuits:
    - current: 1076 A
      conductor:
        diameter: 28.1 mm
        outer_strand_diameter: 2.2 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.79
        absorptivity: 0.61
    rating:
      standard: ieee738
      max_temperature: 100 C
      slope: 10 deg
      weather:
        air_temperature: 0.4 C
        wind_speed: 2.5 m/s
        wind_direction: 29.3 deg
        time: '2024-10-18T13:58:00Z'
  expect:
    circuits[0].ampacity_a: {value: 1461.49, rel: 0.002}
    circuits[0].temperature_c: {value: 52.662, abs: 0.4}

- id: ieee738-097
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: -61.9 deg, longitude: -120.77 deg, altitude: 0 m, azimuth: 53.1 deg}
    circuits:
    - current: 85 A
      conductor:
        diameter: 5.89 mm
        outer_strand_diameter: 1.96 mm
        resistance: {25 C: 1.3868 ohm/km, 75 C: 1.6614 ohm/km}
        emissivity: 0.57
        absorptivity: 0.33
    rating:
      standard: ieee738
      max_temperature: 100 C
      slope: 25 deg
      weather:
        air_temperature: -23.4 C
        wind_speed: 1 m/s
        wind_direction: 91.1 deg
        time: '2025-07-10T04:14:00Z'
  expect:
    circuits[0].ampacity_a: {value: 222.562, rel: 0.002}
    circuits[0].temperature_c: {value: -11.018, abs: 0.4}

- id: cigre601-001
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: -45.99 deg, longitude: -42.91 deg, altitude: 150 m, azimuth: 56.2 deg}
    circuits:
    - current: 1032 A
      conductor:
        diameter: 28.14 mm
        outer_strand_diameter: 4.44 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.48
        absorptivity: 0.59
    rating:
      standard: cigre601
      max_temperature: 200 C
      slope: 45 deg
      weather:
        air_temperature: -19.2 C
        wind_speed: 0 m/s
        wind_direction: 293.2 deg
        time: '2024-11-18T23:54:00Z'
        albedo: 0.05
        clearness: 1.0
  expect:
    circuits[0].ampacity_a: {value: 1599.96, rel: 0.002}
    circuits[0].temperature_c: {value: 67.946, abs: 0.4}

- id: cigre601-036
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 40.76 deg, longitude: -74.04 deg, altitude: 3000 m, azimuth: 135.5 deg}
    circuits:
    - current: 832 A
      conductor:
        diameter: 28.1 mm
        outer_strand_diameter: 2.2 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.92
        absorptivity: 0.42
    rating:
      standard: cigre601
      max_temperature: 125 C
      weather:
        air_temperature: -24.1 C
        wind_speed: 7 m/s
        wind_direction: 135.5 deg
        time: '2025-03-14T12:19:00Z'
        albedo: 0.05
        clearness: 1.2
  expect:
    circuits[0].ampacity_a: {value: 1900.13, rel: 0.002}
    circuits[0].temperature_c: {value: -1.2451, abs: 0.4}

- id: ieee738-014
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 5.15 deg, longitude: 95.95 deg, altitude: 0 m, azimuth: 308.5 deg}
    circuits:
    - current: 655 A
      conductor:
        diameter: 44.75 mm
        outer_strand_diameter: 4.07 mm
        resistance: {25 C: 0.029626 ohm/km, 75 C: 0.034449 ohm/km}
        emissivity: 0.63
        absorptivity: 0.83
    rating:
      standard: ieee738
      max_temperature: 60 C
      slope: 25 deg
      weather:
        air_temperature: -0.6 C
        wind_speed: 0 m/s
        wind_direction: 38.5 deg
        time: '2024-06-17T00:52:00Z'
  expect:
    circuits[0].ampacity_a: {value: 1521.21, rel: 0.002}
    circuits[0].temperature_c: {value: 25.347, abs: 0.4}

- id: cigre601-097
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 23.93 deg, longitude: 149.99 deg, altitude: 150 m, azimuth: 179.2 deg}
    circuits:
    - current: 88 A
      conductor:
        diameter: 5.89 mm
        outer_strand_diameter: 1.96 mm
        resistance: {25 C: 1.3868 ohm/km, 75 C: 1.6614 ohm/km}
        emissivity: 0.41
        absorptivity: 0.8
    rating:
      standard: cigre601
      max_temperature: 60 C
      slope: 25 deg
      weather:
        air_temperature: 27.1 C
        wind_speed: 1 m/s
        wind_direction: 323.4 deg
        time: '2025-04-23T15:14:00Z'
        albedo: 0.05
        clearness: 1.2
  expect:
    circuits[0].ampacity_a: {value: 121.118, rel: 0.002}
    circuits[0].temperature_c: {value: 43.579, abs: 0.4}

- id: cigre601-028
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 27.75 deg, longitude: -36.92 deg, altitude: 3000 m, azimuth: 253.1 deg}
    circuits:
    - current: 575 A
      conductor:
        diameter: 28.14 mm
        outer_strand_diameter: 4.44 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.61
        absorptivity: 0.92
    rating:
      standard: cigre601
      max_temperature: 80 C
      slope: 45 deg
      weather:
        air_temperature: -30.5 C
        wind_speed: 0.05 m/s
        wind_direction: 343.1 deg
        time: '2024-11-19T13:09:00Z'
        albedo: 0.2
        clearness: 1.0
  expect:
    circuits[0].ampacity_a: {value: 945.201, rel: 0.002}
    circuits[0].temperature_c: {value: 36.813, abs: 0.4}

- id: cigre601-093
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 67.86 deg, longitude: -173.24 deg, altitude: 0 m, azimuth: 158 deg}
    circuits:
    - current: 421 A
      conductor:
        diameter: 18.29 mm
        outer_strand_diameter: 2.89 mm
        resistance: {25 C: 0.16962 ohm/km, 75 C: 0.20308 ohm/km}
        emissivity: 0.78
        absorptivity: 0.9
    rating:
      standard: cigre601
      max_temperature: 60 C
      slope: 25 deg
      weather:
        air_temperature: 13.3 C
        wind_speed: 0.05 m/s
        wind_direction: 45.8 deg
        time: '2024-11-11T10:31:00Z'
        albedo: 0.3
        clearness: 0.5
  expect:
    circuits[0].ampacity_a: {value: 438.121, rel: 0.002}
    circuits[0].temperature_c: {value: 56.649, abs: 0.4}

- id: cigre601-086
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 48.69 deg, longitude: -30.92 deg, altitude: 2000 m, azimuth: 332.3 deg}
    circuits:
    - current: 1880 A
      conductor:
        diameter: 44.75 mm
        outer_strand_diameter: 4.07 mm
        resistance: {25 C: 0.029626 ohm/km, 75 C: 0.034449 ohm/km}
        emissivity: 0.47
        absorptivity: 0.76
    rating:
      standard: cigre601
      max_temperature: 150 C
      slope: 10 deg
      weather:
        air_temperature: -32.2 C
        wind_speed: 2.5 m/s
        wind_direction: 342.3 deg
        time: '2024-06-05T13:15:00Z'
        albedo: 0.1
        clearness: 1.0
  expect:
    circuits[0].ampacity_a: {value: 3148.52, rel: 0.002}
    circuits[0].temperature_c: {value: 27.723, abs: 0.4}

- id: ieee738-024
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: 27.09 deg, longitude: 42.71 deg, altitude: 2000 m, azimuth: 112 deg}
    circuits:
    - current: 275 A
      conductor:
        diameter: 13.26 mm
        outer_strand_diameter: 4.42 mm
        resistance: {25 C: 0.27395 ohm/km, 75 C: 0.32808 ohm/km}
        emissivity: 0.85
        absorptivity: 0.59
    rating:
      standard: ieee738
      max_temperature: 80 C
      slope: 3 deg
      weather:
        air_temperature: 20.8 C
        wind_speed: 12 m/s
        wind_direction: 135 deg
        time: '2024-03-28T13:58:00Z'
  expect:
    circuits[0].ampacity_a: {value: 741.016, rel: 0.002}
    circuits[0].temperature_c: {value: 28.502, abs: 0.4}

- id: ieee738-023
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: -19.65 deg, longitude: 46.19 deg, altitude: 0 m, azimuth: 29.9 deg}
    circuits:
    - current: 1434 A
      conductor:
        diameter: 44.75 mm
        outer_strand_diameter: 4.07 mm
        resistance: {25 C: 0.029626 ohm/km, 75 C: 0.034449 ohm/km}
        emissivity: 0.25
        absorptivity: 0.75
    rating:
      standard: ieee738
      max_temperature: 50 C
      slope: 3 deg
      weather:
        air_temperature: -30.1 C
        wind_speed: 7 m/s
        wind_direction: 287.5 deg
        time: '2025-09-13T08:12:00Z'
  expect:
    circuits[0].ampacity_a: {value: 4213.5, rel: 0.002}
    circuits[0].temperature_c: {value: -19.262, abs: 0.4}

- id: ieee738-021
  source: linerate 5.0.0, without its Reynolds cap of 4000
  study: rating
  input:
    site: {latitude: -58.68 deg, longitude: -20.2 deg, altitude: 0 m, azimuth: 28.1 deg}
    circuits:
    - current: 961 A
      conductor:
        diameter: 18.29 mm
        outer_strand_diameter: 2.89 mm
        resistance: {25 C: 0.16962 ohm/km, 75 C: 0.20308 ohm/km}
        emissivity: 0.37
        absorptivity: 0.36
    rating:
      standard: ieee738
      max_temperature: 80 C
      slope: 10 deg
      weather:
        air_temperature: -16 C
        wind_speed: 2.5 m/s
        wind_direction: 170.7 deg
        time: '2025-12-02T20:17:00Z'
  expect:
    circuits[0].ampacity_a: {value: 970.101, rel: 0.002}
    circuits[0].temperature_c: {value: 77.474, abs: 0.4}

- id: cigre601-transient-300s-1
  source: linerate 5.0.0
  study: rating
  input:
    site: {latitude: 45 deg, longitude: -75 deg, altitude: 200 m, azimuth: 90 deg}
    circuits:
    - conductor:
        diameter: 28.14 mm
        outer_strand_diameter: 4.44 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.8
        absorptivity: 0.8
        masses: {aluminium: 1.116 kg/m, steel: 0.5119 kg/m}
    rating:
      standard: cigre601
      max_temperature: 125 C
      weather:
        air_temperature: 35 C
        wind_speed: 0.61 m/s
        wind_direction: 0 deg
        time: '2025-07-15T17:00:00Z'
        albedo: 0.2
        clearness: 1.0
      emergency: {duration: 5 min, from_temperature: 75 C}
  rel: 0.003
  expect: {'circuits[0].emergency_a': 1833.419}

- id: cigre601-transient-300s-2
  source: linerate 5.0.0
  study: rating
  input:
    site: {latitude: 45 deg, longitude: -75 deg, altitude: 200 m, azimuth: 90 deg}
    circuits:
    - conductor:
        diameter: 28.14 mm
        outer_strand_diameter: 4.44 mm
        resistance: {25 C: 0.07283 ohm/km, 75 C: 0.08688 ohm/km}
        emissivity: 0.8
        absorptivity: 0.8
        masses: {aluminium: 1.116 kg/m, steel: 0.5119 kg/m}
    rating:
      standard: cigre601
      max_temperature: 125 C
      weather:
        air_temperature: 10 C
        wind_speed: 0 m/s
        wind_direction: 0 deg
        time: '2025-07-15T17:00:00Z'
        albedo: 0.2
        clearness: 1.0
      emergency: {duration: 5 min, from_temperature: 40 C}
  rel: 0.003
  expect: {'circuits[0].emergency_a': 2184.051}

- id: weather-alone-too-hot
  source: another tool returns 0 or NaN with no reason
  note: 20:00 UTC is noon at this longitude.
  study: rating
  input:
    site: {latitude: 35 deg, longitude: -120 deg, altitude: 0 m, azimuth: 90 deg}
    circuits:
    - {conductor: Drake}
    rating:
      standard: ieee738
      max_temperature: 50 C
      weather: {air_temperature: 49 C, wind_speed: 0 m/s, wind_direction: 0 deg, time: '2026-06-21T20:00:00Z'}
  expect:
    circuits[0].ampacity_a: 0
    circuits[0].solar_w_per_m: {min: 12}
  warn: [weather|sun|air]

- id: no-sun-at-midnight
  source: another tool heats the conductor at night under an industrial sky
  study: rating
  input:
    site: {latitude: 35 deg, longitude: -120 deg, altitude: 0 m, azimuth: 90 deg}
    circuits:
    - {conductor: Drake}
    rating:
      standard: ieee738
      max_temperature: 100 C
      weather:
        air_temperature: 49 C
        wind_speed: 0 m/s
        wind_direction: 0 deg
        time: '2026-06-21T08:00:00Z'
        atmosphere: industrial
  expect: {'circuits[0].solar_w_per_m': 0}
