"""The belt or the spur gears to the generator."""

import math

from tailrace.constants import MM, RPM
from tailrace.design.electrical import Drive
from tailrace.errors import InputError
from tailrace.results import DriveFigures
from tailrace.sizing.mechanical.strength import strength
from tailrace.sizing.power.circuit import Circuit, wanted_speed
from tailrace.standards.materials import MATERIALS

_EFFICIENCIES = {"direct": 1.0, "belt": 0.95, "gears": 0.97}
_RATIOS = (0.1, 12.0)  # that one stage can make

_PRESSURE_ANGLE = math.radians(20)
_PINIONS = range(18, 31)  # fewer teeth would be undercut
_NEAR = 0.002  # to the ratio that is wanted
_MODULES = (0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)  # mm, ISO 54
_LEWIS, _FACE = 0.3, 10  # the form factor of a small pinion, and the face's width in modules
_SMALL_PULLEY, _BELT_PULL = 63 * MM, 1.5  # the pull is for a tight side five times the slack


def gear_teeth(ratio: float) -> tuple[int, int]:
    """On the turbine and on the generator: the smallest pair that comes near enough.

    >>> gear_teeth(600 / 440)
    (30, 22)
    """
    step = max(ratio, 1 / ratio)
    pinion = min(
        _PINIONS, key=lambda teeth: max(abs(round(step * teeth) / teeth / step - 1), _NEAR)
    )
    return (round(step * pinion), pinion) if ratio >= 1 else (pinion, round(step * pinion))


def size_drive(
    drive: Drive, circuit: Circuit, speed: float, torque: float, safety_factor: float
) -> DriveFigures:
    """For a turbine at this speed in rad/s, and this torque in N·m."""
    efficiency = drive.efficiency or _EFFICIENCIES[drive.type]
    if drive.type == "direct":
        return DriveFigures(type="direct", ratio=1.0, efficiency=efficiency)
    ratio = drive.ratio or _ratio(circuit, drive, speed, efficiency * speed * torque)
    if drive.type == "belt":
        small = drive.pulley_diameter or _SMALL_PULLEY
        diameters = small * max(ratio, 1.0), small / min(ratio, 1.0)
        force = 2 * torque / diameters[0]
        return DriveFigures(
            type="belt",
            ratio=ratio,
            efficiency=efficiency,
            diameters_m=diameters,
            tangential_force_n=force,
            total_force_n=_BELT_PULL * force,
        )
    first, second = drive.teeth or gear_teeth(ratio)
    allowed = strength(MATERIALS["mild-steel"], "along", "running") / safety_factor
    least = (2 * torque / (first * _FACE * _LEWIS * allowed)) ** (1 / 3)
    module = drive.module or next((m for m in _MODULES if m * MM >= least), _MODULES[-1]) * MM
    force = 2 * torque / (module * first)
    return DriveFigures(
        type="gears",
        ratio=first / second,
        efficiency=efficiency,
        teeth=(first, second),
        module_m=module,
        diameters_m=(module * first, module * second),
        tangential_force_n=force,
        radial_force_n=force * math.tan(_PRESSURE_ANGLE),
        total_force_n=force / math.cos(_PRESSURE_ANGLE),
    )


def _ratio(circuit: Circuit, drive: Drive, speed: float, power: float) -> float:
    if drive.teeth:
        return drive.teeth[0] / drive.teeth[1]
    if (wanted := wanted_speed(circuit, power)) is None:
        raise InputError("drive.ratio is missing. Give it, or the generator.speed that it is for.")
    if not _RATIOS[0] <= wanted / speed <= _RATIOS[1]:
        raise InputError(
            f"The generator wants {wanted / RPM:.0f} rpm, and the turbine makes {speed / RPM:.0f}. "
            f"One stage makes from {_RATIOS[0]:g} to {_RATIOS[1]:g} times: change turbine.speed, "
            "or the generator."
        )
    return wanted / speed
