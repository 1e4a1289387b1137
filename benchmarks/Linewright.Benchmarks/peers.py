"""Time one piece of work in linerate or thermohl. RatingBenchmark.cs has the same conductor and site.

usage: peers.py linerate|thermohl FOLDER ieee|cigre|temperature|emergency FILE

FILE holds five columns of doubles and is replaced by the results. The rows a second are printed:
the better of two runs, each of which makes its model and places the sun.
"""

import importlib.metadata
import sys
import time
from collections.abc import Callable
from datetime import datetime, timezone

import numpy as np

Work = Callable[[], np.ndarray]

# linerate needs minutes for the emergency ratings of a million rows.
EMERGENCY_ROWS = 50_000


def with_linerate(work: str, columns: np.ndarray) -> Work:
    # It asks for its installed version, which a bare checkout lacks.
    importlib.metadata.version = lambda name: "checkout"
    for short in ("atan2", "asin", "acos"):  # Its NumPy 2 names, for NumPy 1.
        setattr(np, short, getattr(np, "arc" + short[1:]))
    import linerate

    air, speed, direction, seconds, currents = columns
    conductor = linerate.ConductorWithHeatCapacity(
        0.01036, 0.02814, 0.00444, 0.8, 0.8, 25, 75, 7.283e-5, 8.688e-5, float("nan"), 1, 0, 1,
        steel_mass_per_unit_length=0.5119,
        steel_specific_heat_capacity_at_20_celsius=481,
        steel_specific_heat_capacity_temperature_coefficient=1e-4,
        aluminium_mass_per_unit_length=1.116,
        aluminium_specific_heat_capacity_at_20_celsius=897,
        aluminium_specific_heat_capacity_temperature_coefficient=3.8e-4,
    )
    span = linerate.Span(conductor, linerate.Tower(-75.001, 45, 200), linerate.Tower(-74.999, 45, 200), 1)
    weather = linerate.Weather(air, direction, speed, 0.2)
    times = seconds.astype("int64").astype("datetime64[s]")

    def model(kind: type) -> linerate.ThermalModel:
        return kind(span, weather, times, max_reynolds_number=50_000)

    return {
        "ieee": lambda: model(linerate.IEEE738).compute_steady_state_ampacity(100),
        "cigre": lambda: model(linerate.Cigre601).compute_steady_state_ampacity(100),
        "temperature": lambda: model(linerate.IEEE738).compute_conductor_temperature(currents, air, 200, 0.01),
        "emergency": lambda: model(linerate.Cigre601).compute_transient_ampacity(125, np.timedelta64(15, "m"), 75),
    }[work]


def with_thermohl(work: str, columns: np.ndarray) -> Work:
    from thermohl import solver
    from thermohl.solver.entities import HeatEquationType

    air, speed, direction, seconds, currents = columns

    # Its IEEE and CIGRE suns take the time as solar time, whatever the longitude.
    inputs = dict(
        latitude=45.0, longitude=-75.0, altitude=200.0, cable_azimuth=90.0, albedo=0.2, turbidity=0.0,
        datetime_utc=[datetime.fromtimestamp(second - 5 * 3600, timezone.utc) for second in seconds],
        ambient_temperature=air, wind_speed=speed, wind_azimuth=np.degrees(direction), transit=currents,
        outer_diameter=0.02814, core_diameter=0.01036, roughness_ratio=0.0937, solar_absorptivity=0.8, emissivity=0.8,
        linear_resistance_temp_low=7.283e-5, temp_low=25.0, linear_resistance_temp_high=8.688e-5, temp_high=75.0,
        linear_resistance_dc_20c=7.1425e-5, temperature_coeff_linear=3.934e-3, magnetic_coeff=1.0,
    )

    def model(make: Callable) -> object:
        return make(inputs, heat_equation=HeatEquationType.ONE_TEMPERATURE)

    def only(results) -> np.ndarray:
        """The one column, whose key differs between releases."""
        return results[next(iter(results))]

    return {
        "ieee": lambda: only(model(solver.ieee).steady_intensity(100.0, tol=1.0, return_power=False)),
        "cigre": lambda: only(model(solver.cigre).steady_intensity(100.0, tol=1.0, return_power=False)),
        "temperature": lambda: only(model(solver.ieee).steady_temperature(tol=0.01, return_power=False)),
    }[work]


def main() -> None:
    peer, folder, work, exchange = sys.argv[1:]
    sys.path.insert(0, folder)
    columns = np.fromfile(exchange).reshape(5, -1)[:, : EMERGENCY_ROWS if work == "emergency" else None]
    run = (with_linerate if peer == "linerate" else with_thermohl)(work, columns)
    seconds = []
    for _ in range(2):
        start = time.perf_counter()
        results = run()
        seconds.append(time.perf_counter() - start)
    np.asarray(results, dtype=float).tofile(exchange)
    print(columns.shape[1] / min(seconds))


if __name__ == "__main__":
    main()
