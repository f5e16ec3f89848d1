"""The belt or the spur gears to the generator, and the speed that a generator wants."""

import math

import numpy as np

from tailrace.constants import MM, RPM
from tailrace.design.electrical import Drive, Generator
from tailrace.design.model import Design
from tailrace.errors import InputError
from tailrace.results import DriveFigures
from tailrace.sizing.mechanical.strength import strength
from tailrace.sizing.power.dynamo import Dynamo
from tailrace.standards.materials import MATERIALS

_EFFICIENCIES = {"direct": 1.0, "belt": 0.95, "gears": 0.97}
_RATIOS = (0.1, 12.0)  # that one stage can make
_SLIP, _FREQUENCY = 0.04, 2 * math.pi * 50
_PRESSURE_ANGLE = math.radians(20)
_PINIONS = range(18, 31)  # fewer teeth would be undercut
_NEAR = 0.002  # to the ratio that is wanted
_MODULES = (0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)  # mm, ISO 54
_LEWIS, _FACE = 0.3, 10  # the form factor of a small pinion, and the face's width in modules
_SMALL_PULLEY, _BELT_PULL = 63 * MM, 1.5  # the pull is for a tight side five times the slack


def synchronous_speed(generator: Generator) -> float | None:
    """In rad/s: the frequency over the pairs of poles."""
    if generator.type not in ("synchronous", "induction") or generator.poles is None:
        return None
    return (generator.frequency or _FREQUENCY) / (generator.poles / 2)


def held_speed(generator: Generator) -> float | None:
    """That of a generator which its frequency holds. An induction one runs fast by its slip."""
    speed, slip = synchronous_speed(generator), generator.slip or _SLIP
    return speed and speed * (1 + slip * (generator.type == "induction"))


def wanted_speed(design: Design, power: float) -> float | None:
    """In rad/s, at which the generator takes this shaft power in W. None if any will do."""
    generator, battery, load = design.generator, design.battery, design.load
    if generator is None or not generator.has_rectifier or generator.speed:
        return generator.speed or held_speed(generator) if generator else None
    dynamo, speeds = Dynamo.of(generator), np.geomspace(0.5, 30_000 * RPM, 2000)
    if battery is not None and battery.regulator != "mppt":
        volts = battery.voltage + battery.dropout * (battery.regulator == "linear")
        currents = dynamo.current_into(speeds, volts)
    elif load is not None and load.resistance is not None:
        currents = dynamo.current_into(speeds, 0.0, load.resistance)
    else:
        return None
    return float(np.interp(power, np.maximum.accumulate(dynamo.torque(currents) * speeds), speeds))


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


def size_drive(design: Design, speed: float, torque: float) -> DriveFigures:
    """For a turbine at this speed in rad/s, and this torque in N·m."""
    drive = design.drive or Drive()
    efficiency = drive.efficiency or _EFFICIENCIES[drive.type]
    if drive.type == "direct":
        return DriveFigures(type="direct", ratio=1.0, efficiency=efficiency)
    ratio = drive.ratio or _ratio(design, drive, speed, efficiency * speed * torque)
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
    allowed = strength(MATERIALS["mild-steel"], "along", "running") / design.kit.safety_factor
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


def _ratio(design: Design, drive: Drive, speed: float, power: float) -> float:
    if drive.teeth:
        return drive.teeth[0] / drive.teeth[1]
    if (wanted := wanted_speed(design, power)) is None:
        raise InputError("drive.ratio is missing. Give it, or the generator.speed that it is for.")
    if not _RATIOS[0] <= wanted / speed <= _RATIOS[1]:
        raise InputError(
            f"The generator wants {wanted / RPM:.0f} rpm, and the turbine makes {speed / RPM:.0f}. "
            f"One stage makes from {_RATIOS[0]:g} to {_RATIOS[1]:g} times: change turbine.speed, "
            "or the generator."
        )
    return wanted / speed
