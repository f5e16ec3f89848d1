"""The flat walls of a spout or a cross-flow nozzle, under the water's pressure."""

from tailrace.sizing.mechanical.strength import Stress
from tailrace.sizing.water.hammer import Pressures
from tailrace.standards.materials import Material


def wall_stresses(
    part: str, span: float, wall: float, pressures: Pressures, material: Material
) -> list[Stress]:
    """A flat wall's bending stress in Pa under each pressure p: σ = pb²/2t².

    That is beam theory for a strip of span b and thickness t in m, clamped at both ends. It
    overstates the stress in a short wall. The wall bends along the layers.
    """
    advice = "Close the valve more slowly. If nozzle.wall_thickness is given, leave it out."
    return [
        Stress(part, "walls", load, material, "along", pressure * (span / wall) ** 2 / 2, advice)
        for load, pressure in pressures.loads.items()
    ]
