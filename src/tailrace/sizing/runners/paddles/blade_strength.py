"""The blades of a paddle wheel as plates, and the least thickness at which they hold.

The runner prints standing, so a blade's bending between the discs pulls its layers apart.
"""

import math
from dataclasses import replace
from typing import TypeVar

from tailrace.constants import MM, WATER_DENSITY
from tailrace.results import Load
from tailrace.sizing.mechanical.construction import Construction
from tailrace.sizing.mechanical.strength import Stress, thickness_steps
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel
from tailrace.sizing.runners.wheel import Inflow
from tailrace.standards.materials import Material

_Wheel = TypeVar("_Wheel", bound=PaddleWheel)
_POINT_LOAD = 1.008  # σt²/F at the edge of a long clamped plate, loaded in its middle (Roark)
_ADVICE = (
    'Cut it from sheet, with kit.runner_material = "mild-steel". If turbine.blade_thickness is '
    "given, raise it or leave it out."
)


def paddle_stresses(
    wheel: PaddleWheel, jets: Inflow, material: Material, is_sheet: bool
) -> list[Stress]:
    """The stresses in Pa in the blades, running, stalled and at runaway, and in the discs.

    One blade of span L and thickness t takes a whole jet, F = ρQ(V - u)(1 + sin(sweep)). A round
    jet gives σ = 1.008F/t², as on a long clamped plate (Roark). A flat stream of depth h gives
    σ = FL/2ht², as on a clamped beam. Neither counts for more than a clamped strip with the
    stagnation pressure ½ρ(V - u)² all over it.

    A blade of depth d and density ρm also bends edgeways under its own spin, by ρm·u²L²/2Rd. The
    discs are taken as thin rings at runaway, with ρm times the square of their rim's speed.
    """
    paddle = wheel.paddle
    span, turning = paddle.width / math.cos(paddle.sweep), 1 + math.sin(paddle.sweep)
    shape = span / (2 * min(jets.diameter, wheel.blade_depth)) if is_sheet else _POINT_LOAD
    is_creased = paddle.width / 2 * math.tan(paddle.sweep) >= 2 * paddle.thickness
    panel = span / 2 if is_creased else span  # so deep a crease holds each wing on its own
    flow = WATER_DENSITY * jets.supply.flow / jets.count
    speeds: dict[Load, float] = {
        "running": wheel.speed * wheel.pitch_radius,
        "stall": 0.0,
        "runaway": jets.velocity,
    }
    stresses = []
    for load, speed in speeds.items():
        slip = jets.velocity - speed
        bending = min(shape * turning * flow * slip, WATER_DENSITY * slip**2 / 2 * panel**2 / 2)
        spin = material.density * speed**2 / wheel.pitch_radius
        value = bending / paddle.thickness**2 + spin * span**2 / (2 * wheel.blade_depth)
        stresses.append(Stress("runner", "blades", load, material, "across", value, _ADVICE))
    rim = material.density * (jets.velocity * wheel.tip_radius / wheel.pitch_radius) ** 2
    return [*stresses, Stress("runner", "discs", "runaway", material, "along", rim, _ADVICE)]


def with_strong_blades(wheel: _Wheel, jets: Inflow, construction: Construction) -> _Wheel:
    """The wheel with blades as thick as they need to be, and as there is room for."""
    thicknesses = thickness_steps(wheel.paddle.thickness, 50 * MM, 0.5 * MM)
    options = (replace(wheel, paddle=replace(wheel.paddle, thickness=t)) for t in thicknesses)
    return construction.first_that_holds(
        (option for option in options if option == wheel or option.has_room()),
        lambda option: (
            s for s in option.stresses(jets, construction.runner_material) if s.place == "blades"
        ),
    )
