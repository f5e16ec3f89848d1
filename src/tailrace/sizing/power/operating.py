"""The operating point: where the turbine's torque meets what its generator asks."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from tailrace.design.electrical import Battery, Generator
from tailrace.results import DriveFigures
from tailrace.sizing.power.circuit import Circuit, held_speed
from tailrace.sizing.power.dynamo import Array, Dynamo
from tailrace.sizing.roots import find_root

_GENERATOR_EFFICIENCY = 0.8  # unless one is given; Alamin, Osman and Ali (2015) take the same
_SPEED_SAMPLES = 400  # from rest to runaway, in the search for the operating point


@dataclass(frozen=True)
class ShaftCurve:
    """The turbine's torques in N·m at rising speeds in rad/s, and its design speed."""

    speeds: Array
    torques: Array
    design_speed: float

    def torque(self, speed: Array | float) -> Array:
        """The torque in N·m at a speed in rad/s, by interpolation. It is zero past runaway."""
        return np.asarray(np.interp(speed, self.speeds, self.torques, right=0.0))

    def scaled(self, head: float, opening: float) -> "ShaftCurve":
        """The curve under a share h of its net head, with a share a of its nozzles' area.

        By similarity at the same efficiency, speeds go with √h and torques with h·a.
        """
        pace = head**0.5
        return ShaftCurve(
            pace * self.speeds, head * opening * self.torques, pace * self.design_speed
        )


@dataclass(frozen=True)
class OperatingPoint:
    """An operating point: the turbine's speed in rad/s and torque in N·m, and the W delivered.

    `losses` are in W by stage, from the shaft on.
    """

    speed: float
    torque: float
    delivered: float
    losses: dict[str, float] = field(default_factory=dict)
    voltage: float | None = None  # after the rectifier
    current: float | None = None


def operating_point(circuit: Circuit, drive: DriveFigures, curve: ShaftCurve) -> OperatingPoint:
    """Where the turbine runs with this drive and circuit, and what it then delivers.

    With no generator, it runs at its design speed and delivers the shaft's power. It stands still
    if its stall torque cannot start the generator.
    """
    generator, speed = circuit.generator, curve.design_speed
    if generator is None:
        return _at_fixed_speed(drive, curve, speed, 1.0)
    if curve.torques[0] * drive.efficiency / drive.ratio <= starting_torque(generator):
        return OperatingPoint(0.0, float(curve.torques[0]), 0.0)
    if generator.has_rectifier:
        point = _with_rectifier(circuit, Dynamo.of(generator), drive, curve)
    else:
        wanted = held_speed(generator) or generator.speed
        speed = speed if wanted is None else wanted / drive.ratio
        point = _at_fixed_speed(drive, curve, speed, generator.efficiency or _GENERATOR_EFFICIENCY)
    return point if circuit.battery is None else _after_regulator(point, circuit.battery)


def starting_torque(generator: Generator) -> float:
    """The torque in N·m that the generator needs at its own shaft to start."""
    if generator.has_rectifier:
        return Dynamo.of(generator).starting_torque
    return generator.starting_torque or 0.0


def drawn_current(circuit: Circuit, dynamo: Dynamo) -> Callable[[Array], Array] | None:
    """The load's current in A, as a function of the generator's speed in rad/s.

    It is None where the load adapts itself to take the most power.
    """
    battery, ohms = circuit.battery, circuit.load.resistance if circuit.load else None
    if battery is None:
        return None if ohms is None else lambda speed: dynamo.current_into(speed, 0.0, ohms)
    if battery.regulator == "none":
        return lambda speed: dynamo.current_into(speed, battery.voltage)
    if battery.regulator == "linear":
        least = battery.voltage + battery.dropout
        return lambda speed: np.minimum(dynamo.current_into(speed, least), battery.charge_limit)
    return None


def _at_fixed_speed(
    drive: DriveFigures, curve: ShaftCurve, speed: float, efficiency: float
) -> OperatingPoint:
    """The point at a set speed, for a generator of a fixed efficiency: P = ηd·ηg·Tω."""
    speed = min(speed, float(curve.speeds[-1]))
    torque = float(curve.torque(speed))
    driven = drive.efficiency * torque * speed
    losses = {"drive": torque * speed - driven, "generator": (1 - efficiency) * driven}
    return OperatingPoint(speed, torque, efficiency * driven, losses)


def _with_rectifier(
    circuit: Circuit, dynamo: Dynamo, drive: DriveFigures, curve: ShaftCurve
) -> OperatingPoint:
    """The point at which a dynamo takes all of the turbine's torque.

    A load that adapts itself takes the speed that gives it most. The generator loses drag·ω + I²R,
    and the rectifier 2Vd·I.
    """

    def offered(speed: Array) -> Array:
        return curve.torque(speed / drive.ratio) * drive.efficiency / drive.ratio

    speeds = np.linspace(0, curve.speeds[-1] * drive.ratio * (1 + 1e-9), _SPEED_SAMPLES)
    if drawn := drawn_current(circuit, dynamo):

        def spare(speed: Array) -> Array:
            return offered(speed) - dynamo.torque(drawn(speed))

        past = int(np.argmax(spare(speeds) <= 0))  # the first crossing, as it speeds up from rest
        speed = find_root(lambda s: float(spare(np.array(s))), speeds[past - 1], speeds[past])
        current = float(drawn(np.array(speed)))
    else:
        currents = dynamo.current_for(offered(speeds))
        volts, least = (
            dynamo.voltage(speeds, currents),
            circuit.battery.voltage if circuit.battery else 0,
        )
        powers = np.where(volts > least, volts * currents, 0.0)
        speed, current = float(speeds[powers.argmax()]), float(currents[powers.argmax()])
        if not powers.any():
            speed, current = (
                find_root(lambda s: float(offered(np.array(s))) - dynamo.drag, 0, speeds[-1]),
                0.0,
            )
    voltage = max(float(dynamo.voltage(np.array(speed), np.array(current))), 0.0)
    torque = float(curve.torque(speed / drive.ratio))
    losses = {
        "drive": (1 - drive.efficiency) * torque * speed / drive.ratio,
        "generator": dynamo.drag * speed + current**2 * dynamo.resistance,
        "rectifier": dynamo.diodes * current,
    }
    return OperatingPoint(speed / drive.ratio, torque, voltage * current, losses, voltage, current)


def _after_regulator(point: OperatingPoint, battery: Battery) -> OperatingPoint:
    """The point after the battery's regulator. A linear one passes V·I, and burns the rest."""
    kept = point.delivered * (battery.regulator_efficiency if battery.regulator == "mppt" else 1)
    if battery.regulator == "linear":
        current = (
            point.delivered / (battery.voltage + battery.dropout)
            if point.current is None
            else point.current
        )
        kept = battery.voltage * min(current, battery.charge_limit)
    return replace(
        point, delivered=kept, losses=point.losses | {"regulator": point.delivered - kept}
    )
