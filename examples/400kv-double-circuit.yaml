# Two 400 kV circuits of quad Zebra on one tower, in parallel and not transposed.
#   linewright constants 400kv-double-circuit.yaml     zero-sequence data for the relays
#   linewright design 400kv-double-circuit.yaml --report report.html
linewright: 1
name: 400 kV double circuit, quad Zebra
frequency: 50 Hz
length: 120 km
parallel: true                     # both circuits join the same two buses
earth: {resistivity: 100 ohm m}

circuits:
  - name: west
    voltage: 400 kV
    conductor: 429-AL1/56-ST1A     # Zebra to EN 50182
    bundle: {count: 4, spacing: 457 mm}
    phases:
      a: {x: -7 m, y: 40 m}
      b: {x: -10 m, y: 30 m}
      c: {x: -8.5 m, y: 20 m}
  - name: east                     # the opposite order of phases gives the lower reactance
    voltage: 400 kV
    conductor: 429-AL1/56-ST1A
    bundle: {count: 4, spacing: 457 mm}
    phases:
      a: {x: 8.5 m, y: 20 m}
      b: {x: 10 m, y: 30 m}
      c: {x: 7 m, y: 40 m}

earth_wires:                       # add `segmented: true` to one that carries no current
  - {conductor: 429-AL1/56-ST1A, x: 0 m, y: 50 m}

constants:
  temperature: 50 C
  limits: {negative_unbalance: 5 %, zero_unbalance: 2 %}
  # scan: {from: 0 Hz, to: 1 MHz}  # the constants and the modes against frequency

performance:
  sending: {voltage: 410 kV}       # the source's voltage, and the load at the other end
  receiving: {power: 2000 MW, power_factor: 0.98 lagging}
  limits: {highest_voltage: 420 kV, lowest_voltage: 380 kV, efficiency: 98 %}
