"""Flat-blade and V-blade runners: a paddle wheel whose blades' middles meet a round jet."""

import math
from collections.abc import Iterator

from tailrace.constants import MM
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.sizing.mechanical.shaft import shaft_for
from tailrace.sizing.runners.paddles.blade_strength import strong_paddles
from tailrace.sizing.runners.paddles.paddle_wheel import Paddle, PaddleWheel, check_paddle_wheel
from tailrace.sizing.runners.wheel import (
    Inflow,
    check_largest,
    growing,
    how_to_enlarge,
    running_speed,
    stall_torque_bound,
)

_HUB_RATIO, _BLADE_COUNT = 0.55, 11  # the best runner of Edeoja et al. (2022)
_OUTER_RATIOS = (9, 8, 7, *growing(9))  # in jet diameters; theirs were 6 to 11 times the widest
_WIDTH_RATIO, _NARROWEST = 2.4, 12 * MM
_LEAST_ROOM = 1.1  # for the jet, across a blade and along it, in its diameters
_THINNEST_BLADE, _BLADE_RATIO = 2 * MM, 0.1


def outer_diameters(turbine: Turbine, jets: Inflow) -> Iterator[float]:
    """The diameters that the design leaves open, the most usual first."""
    if turbine.outer_diameter is not None:
        yield turbine.outer_diameter
    elif turbine.speed is not None:
        yield _pitch_share(turbine) * jets.velocity / turbine.speed  # where ω = VR/2Rₜ²
    else:
        yield from (math.ceil(ratio * jets.diameter / MM) * MM for ratio in _OUTER_RATIOS)


def size_flat_blades(
    design: Design, turbine: Turbine, jets: Inflow, outer_diameter: float, included_angle: float
) -> PaddleWheel:
    """The runner of this outer diameter. A flat blade's `included_angle` is π."""
    check_largest(turbine, outer_diameter, "outer_diameter")
    jet, share = jets.diameter, _pitch_share(turbine)
    radius, drum = share * outer_diameter / 2, (turbine.hub_ratio or _HUB_RATIO) * outer_diameter
    paddle = Paddle(
        width=turbine.width or math.ceil(max(_WIDTH_RATIO * jet, _NARROWEST) / MM) * MM,
        thickness=turbine.blade_thickness
        or max(_THINNEST_BLADE, math.ceil(_BLADE_RATIO * jet / MM) * MM),
        twist=turbine.twist or 0.0,
        included_angle=included_angle,
    )
    if paddle.width < _LEAST_ROOM * jet:
        raise InputError(
            f"turbine.width = {paddle.width / MM:g} mm is too narrow: the jet of {jet / MM:.3g} mm "
            f"would strike the discs. It needs {_LEAST_ROOM * jet / MM:.1f} mm."
        )
    if (length := (outer_diameter - drum) / 2) < _LEAST_ROOM * jet:
        raise InputError(
            f"Blades {length / MM:.3g} mm long are too short for a jet of {jet / MM:.3g} mm. "
            f"{how_to_enlarge(turbine, 'outer_diameter')} Or lower turbine.hub_ratio."
        )
    wheel = PaddleWheel(
        pitch_diameter=2 * radius,
        speed=running_speed(turbine, jets, radius, share**2 / 2),
        count=turbine.blade_count or _BLADE_COUNT,
        outer_diameter=outer_diameter,
        root_diameter=drum,
        drum_diameter=drum,
        paddle=paddle,
        shaft=shaft_for(design, turbine, stall_torque_bound(jets, radius)),
        clearance=design.printer.clearance,
    )
    wheel = strong_paddles(design, turbine, wheel, jets, is_sheet=False)
    check_paddle_wheel(design, turbine, wheel, "outer_diameter", "raise turbine.hub_ratio")
    return wheel


def _pitch_share(turbine: Turbine) -> float:
    """The pitch diameter over the outer one."""
    return (1 + (turbine.hub_ratio or _HUB_RATIO)) / 2
