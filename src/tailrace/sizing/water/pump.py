"""The pump that returns the spent water to the top."""

import math

from tailrace.constants import ATMOSPHERE, GRAVITY, VAPOUR_PRESSURE, WATER_DENSITY
from tailrace.design.water import Pump
from tailrace.errors import Notice
from tailrace.results import PumpFigures
from tailrace.sizing.water.penstock import Pipe
from tailrace.sizing.water.standard_pipe import standard_bore
from tailrace.standards.pipes import ENTRANCES

_VELOCITY = 1.5  # m/s, at most, in a pipe that is left to be sized
_EXIT_LOSS = 1.0
_LEAST_MARGIN = 0.5  # m


def air_pressure(altitude: float) -> float:
    """In Pa, in the standard atmosphere.

    >>> round(air_pressure(2000), -2)
    79500.0
    """
    return float(ATMOSPHERE * (1 - 2.25577e-5 * altitude) ** 5.25588)


def pump_figures(pump: Pump, head: float, flow: float, delivered: float) -> PumpFigures:
    """For a flow in m³/s, lifted to `head` m above the nozzle. `delivered` is the plant's, in W."""
    lift, weight = head + pump.sump_depth, WATER_DENSITY * GRAVITY
    bore = pump.pipe_diameter or standard_bore(math.sqrt(4 * flow / (math.pi * _VELOCITY)))
    suction = Pipe(pump.suction_length, bore, loss=ENTRANCES["sharp"] + pump.suction_fittings_loss)
    delivery = Pipe(pump.pipe_length or lift, bore, loss=_EXIT_LOSS + pump.fittings_loss)
    total = lift + suction.head_loss(flow) + delivery.head_loss(flow)
    available = (air_pressure(pump.altitude) - VAPOUR_PRESSURE) / weight
    available -= pump.suction_lift + suction.head_loss(flow)
    power = weight * flow * total
    return PumpFigures(
        flow_m3_s=flow,
        pipe_diameter_m=bore,
        head_m=total,
        hydraulic_power_w=power,
        input_power_w=power / pump.efficiency,
        npsh_available_m=available,
        suction_margin_m=available - pump.npsh_required,
        net_power_w=delivered - power / pump.efficiency,
    )


def pump_notices(pump: Pump, figures: PumpFigures) -> list[Notice]:
    """The first always applies."""
    taken, lost = figures.input_power_w, -figures.net_power_w
    message = (
        f"This loop loses {lost:.4g} W: the pump takes {taken:.4g} W, and the plant gives back "
        f"{taken - lost:.4g} W. It is a test rig, and no source of power."
    )
    notices = [Notice("net_loss", message)]
    if pump.rated_power is not None and pump.rated_power < taken:
        message = (
            f"A pump of {pump.rated_power:.4g} W cannot return {figures.flow_m3_s * 1e3:.3g} l/s "
            f"through {figures.head_m:.3g} m, which takes {taken:.4g} W. The level will fall."
        )
        notices.append(Notice("pump_too_small", message))
    if figures.suction_margin_m < _LEAST_MARGIN:
        message = (
            f"The pump has {figures.npsh_available_m:.2g} m of suction head, and needs "
            f"{pump.npsh_required:.2g} m: it may cavitate. Lower pump.suction_lift."
        )
        notices.append(Notice("pump_cavitates", message))
    return notices
