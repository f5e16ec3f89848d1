"""The figures and warnings of a generator at its operating point, and of the load on it."""

import numpy as np

from tailrace.constants import RPM
from tailrace.errors import Notice
from tailrace.results import DriveFigures, GeneratorFigures, LoadFigures, Source
from tailrace.sizing.power.circuit import (
    Circuit,
    Demand,
    demand,
    held_speed,
    synchronous_speed,
    wanted_speed,
)
from tailrace.sizing.power.dynamo import Dynamo
from tailrace.sizing.power.operating import (
    OperatingPoint,
    ShaftCurve,
    drawn_current,
    starting_torque,
)

_AMPLE_POWER_RATIO = 1.25  # delivered over required power; less gets a warning
_MISMATCH_SHARE = 0.85  # of the turbine's best power; less gets a warning


def load_figures(circuit: Circuit, delivered: float, source: Source) -> LoadFigures | None:
    """What the load asks and gets, from the `delivered` power P in W.

    A battery charges from empty at I = P/V, up to its limit, in capacity/I, with no loss.
    """
    if circuit.load is None and circuit.battery is None:
        return None
    asked, battery, current = demand(circuit), circuit.battery, None
    if battery is not None:
        current = min(delivered / battery.voltage, battery.charge_limit)
    return LoadFigures(
        source=source,
        peak_power_w=asked.peak if asked else None,
        daily_energy_j=asked.daily_energy if asked else None,
        required_power_w=asked.steady if asked else None,
        delivered_power_w=delivered,
        battery_charge_current_a=current,
        battery_charge_time_s=battery.capacity / current if battery and current else None,
    )


def margin_notices(asked: Demand, delivered: float) -> list[Notice]:
    """Warns where the load is only just met, by figures that leave out a real turbine's losses."""
    if not 0.995 < delivered / asked.steady < _AMPLE_POWER_RATIO:
        return []
    message = (
        f"The load is met with {delivered / asked.steady - 1:z.0%} to spare, and a real turbine "
        "will give less than this. Ask for a third more, or put what you expect in [losses]."
    )
    return [Notice("no_margin", message)]


def generator_figures(
    circuit: Circuit, drive: DriveFigures, curve: ShaftCurve, point: OperatingPoint, source: Source
) -> GeneratorFigures | None:
    """The generator's speed, output and dump load at its operating point.

    Its open-circuit voltage goes with its speed, up to runaway. The dump load takes the whole
    output P at the load's voltage V, so R = V²/P.
    """
    if (generator := circuit.generator) is None:
        return None
    runaway, voltage, asked = curve.speeds[-1] * drive.ratio, generator.voltage, []
    rated = held_speed(generator) or generator.speed
    peak = voltage * runaway / rated if voltage and rated else None
    if generator.has_rectifier:
        dynamo = Dynamo.of(generator)
        peak, voltage = dynamo.constant * runaway, point.voltage
        if drawn := drawn_current(circuit, dynamo):
            speeds = np.linspace(0, runaway, 41)
            torques = dynamo.torque(drawn(speeds)) * drive.ratio / drive.efficiency
            asked = list(zip((speeds / drive.ratio / RPM).tolist(), torques.tolist(), strict=True))
    output = point.delivered + point.losses.get("regulator", 0.0)
    bus, dumped = voltage, output
    if (battery := circuit.battery) is not None:
        bus, dumped = battery.voltage, point.delivered
        if battery.regulator == "linear":
            bus += battery.dropout
            dumped *= bus / battery.voltage
    synchronous = synchronous_speed(generator)
    return GeneratorFigures(
        source=source,
        type=generator.type,
        starts=point.speed > 0,
        turbine_speed_rpm=point.speed / RPM,
        turbine_torque_nm=point.torque,
        speed_rpm=point.speed * drive.ratio / RPM,
        synchronous_speed_rpm=synchronous and synchronous / RPM,
        voltage_v=voltage,
        current_a=point.current,
        output_power_w=output,
        runaway_voltage_v=peak,
        dump_load_w=dumped,
        dump_load_ohm=bus**2 / dumped if bus and dumped else None,
        load_curve=asked,
    )


def generator_notices(
    circuit: Circuit, drive: DriveFigures, curve: ShaftCurve, point: OperatingPoint
) -> list[Notice]:
    """Warns of a generator that does not start, does not suit, or is overloaded."""
    if (generator := circuit.generator) is None:
        return []
    stall = curve.torques[0] * drive.efficiency / drive.ratio
    if not point.speed:
        message = (
            f"The turbine cannot start the generator: it gives {stall:.3g} N·m at rest, and "
            f"{starting_torque(generator):.3g} are needed. Use a larger wheel, or a lower ratio."
        )
        return [Notice("cannot_start", message)]
    notices, best, battery = [], float((curve.speeds * curve.torques).max()), circuit.battery
    if point.speed * point.torque < _MISMATCH_SHARE * best:
        message = (
            f"The generator holds the turbine at {point.speed / RPM:.0f} rpm, where it gives "
            f"{point.speed * point.torque:.3g} W of its best {best:.3g} W."
        )
        wanted = wanted_speed(circuit, drive.efficiency * best)
        is_limited = battery is not None and point.current == battery.charge_limit
        if wanted and not is_limited:
            message += f" A drive.ratio of {wanted / curve.design_speed:.2g} would suit it."
        notices.append(Notice("generator_mismatch", message))
    if point.current and generator.rated_current and point.current > generator.rated_current:
        message = (
            f"The generator carries {point.current:.3g} A, and is rated for "
            f"{generator.rated_current:.3g} A. It will overheat."
        )
        notices.append(Notice("generator_overloaded", message))
    if battery is not None and battery.regulator == "linear" and generator.has_rectifier:
        needed = float(Dynamo.of(generator).torque(np.array(battery.charge_limit)))
        if stall < needed:
            message = (
                f"The turbine cannot start against the charging current: "
                f"{battery.charge_limit:.3g} A takes {needed:.3g} N·m, and it gives {stall:.3g} at "
                "rest. It will turn slowly, and charge with less."
            )
            notices.append(Notice("cannot_start", message))
    return notices
