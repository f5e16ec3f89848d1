"""The pump that returns the spent water to the top."""

import math

from tailrace.constants import ATMOSPHERE, GRAVITY, VAPOUR_PRESSURE, WATER_DENSITY
from tailrace.design.water import Pump
from tailrace.errors import Notice
from tailrace.results import PumpFigures
from tailrace.sizing.water.penstock import Pipe
from tailrace.sizing.water.standard_pipe import standard_bore
from tailrace.standards.pipes import ENTRANCES

_HIGHEST_VELOCITY = 1.5  # m/s, at most, in a pipe that is left to be sized
_EXIT_LOSS = 1.0  # K where the pipe ends: all of the velocity head is lost
_LEAST_SUCTION_MARGIN = 0.5  # m over the pump's required NPSH; less gets a warning


def air_pressure(altitude: float) -> float:
    """Pressure in Pa of the standard atmosphere: p = p0·(1 - 2.25577e-5·z)^5.25588.

    The altitude z is in m, and is from -400 to 6000 in a design.

    >>> round(air_pressure(2000), -2)  # the standard atmosphere's table has 79.5 kPa
    79500.0
    """
    return float(ATMOSPHERE * (1 - 2.25577e-5 * altitude) ** 5.25588)


def pump_figures(pump: Pump, head: float, flow: float, delivered: float) -> PumpFigures:
    """The head, power and suction margin of a pump that returns a flow in m³/s.

    By the energy balance, its head H is the lift, from the sump to `head` m above the nozzle, plus
    both pipes' losses. It takes P = ρgQH/η, to set against the plant's `delivered` W. The available
    NPSH is (p - pv)/ρg less the suction lift and loss, with the vapour pressure pv at 20 °C.

    >>> pump = Pump(pipe_diameter="50 mm", pipe_length="9 m", efficiency=0.6)
    >>> figures = pump_figures(pump, head=10, flow=0.003927, delivered=0)  # 2 m/s
    >>> round(figures.head_m, 1)  # 10 + (0.018 * 10 / 0.050 + 0.5 + 1) * 0.204 = 11.04
    11.0
    >>> round(figures.input_power_w)  # 9810 * 0.003927 * 11.04 / 0.6
    709
    """
    lift, weight = head + pump.sump_depth, WATER_DENSITY * GRAVITY
    bore = pump.pipe_diameter or standard_bore(math.sqrt(4 * flow / (math.pi * _HIGHEST_VELOCITY)))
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
    """Warns that the loop loses power, and of a pump that is too small or may cavitate."""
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
    if figures.suction_margin_m < _LEAST_SUCTION_MARGIN:
        message = (
            f"The pump has {figures.npsh_available_m:.2g} m of suction head, and needs "
            f"{pump.npsh_required:.2g} m: it may cavitate. Lower pump.suction_lift."
        )
        notices.append(Notice("pump_cavitates", message))
    return notices
