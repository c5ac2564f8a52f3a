"""A finned aluminium heat sink in a forced draught. Reads one design per line and answers each with one line."""

import json
import math
import sys

WIDTH = LENGTH = 0.08  # m
BASE_THICKNESS = 0.004  # m
HEAT = 60.0  # W
AMBIENT = 25.0  # °C
METAL_CONDUCTIVITY, METAL_DENSITY = 200.0, 2700.0
AIR_CONDUCTIVITY, AIR_DENSITY, AIR_VISCOSITY, AIR_HEAT_CAPACITY = 0.026, 1.16, 1.85e-5, 1007.0


def simulate(fins: int, height: float, thickness: float, air_speed: float) -> dict[str, float]:
    """Takes millimetres and metres per second."""
    height, thickness = height / 1000, thickness / 1000
    gap = (WIDTH - fins * thickness) / (fins - 1)
    if gap <= 0:
        raise ValueError(f"{fins} fins of this thickness do not fit on the base")

    # Fully developed laminar flow between parallel plates.
    film = 7.54 * AIR_CONDUCTIVITY / (2 * gap)
    pressure_drop = 12 * AIR_VISCOSITY * LENGTH * air_speed / gap**2 + 0.75 * AIR_DENSITY * air_speed**2
    flow = air_speed * gap * height * (fins - 1)

    slenderness = height * math.sqrt(2 * film / (METAL_CONDUCTIVITY * thickness))
    fin_efficiency = math.tanh(slenderness) / slenderness
    conductance = film * (fins - 1) * LENGTH * (2 * height * fin_efficiency + gap)
    air_capacity = AIR_DENSITY * AIR_HEAT_CAPACITY * flow
    return {
        "temperature": AMBIENT + HEAT / (air_capacity * -math.expm1(-conductance / air_capacity)),
        "mass": 1000 * METAL_DENSITY * LENGTH * (WIDTH * BASE_THICKNESS + fins * thickness * height),
        "fan_power": pressure_drop * flow,
        "reynolds": AIR_DENSITY * air_speed * 2 * gap / AIR_VISCOSITY,
    }


def main() -> None:
    for line in sys.stdin:
        try:
            print(json.dumps(simulate(**json.loads(line))), flush=True)
        except ValueError as fault:
            print(json.dumps({"error": str(fault)}), flush=True)


if __name__ == "__main__":
    main()
