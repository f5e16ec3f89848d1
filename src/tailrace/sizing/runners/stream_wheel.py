"""A stream wheel: a paddle wheel in a flat stream as wide as itself."""

import math
from dataclasses import dataclass

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.fields import DesignKeys
from tailrace.design.runners.stream_wheel import StreamWheelTurbine
from tailrace.errors import InputError, Notice
from tailrace.results import Source
from tailrace.sizing.mechanical.construction import Construction
from tailrace.sizing.mechanical.shaft import shaft_for
from tailrace.sizing.mechanical.strength import Stress
from tailrace.sizing.nozzle.spout import FlatStream
from tailrace.sizing.runners import jet_capture
from tailrace.sizing.runners.paddles.blade_strength import paddle_stresses, with_strong_blades
from tailrace.sizing.runners.paddles.paddle import Paddle
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel, check_paddle_wheel
from tailrace.sizing.runners.wheel import (
    MOST_BLADES,
    Inflow,
    check_jet_ratio,
    how_to_enlarge,
    larger_jet_ratios,
    running_speed,
    stall_torque_bound,
)
from tailrace.standards.materials import Material

SPEED_RATIO = 0.4  # the best for a wheel of ten stream depths
# Pitch diameters in stream depths, in the order that they are tried.
JET_RATIOS = (10, 9, 8, 7, 6, *larger_jet_ratios(10), 5, 4)

_BLADE_DEPTH_RATIO = 2.0  # in stream depths
_TIP_OVERLAP = 0.1  # how far the tips reach past the water, in stream depths
_BLADE_PITCH = 1.3  # from one blade to the next, in stream depths
_DRUM_RATIO = 0.65  # of the circle of the blades' roots
_FEWEST_BLADES = 12
_LOWEST_JET_RATIO = 2.5  # a smaller wheel is refused
_THINNEST_BLADE = 2 * MM
_THICKNESS_RATIO = 0.06  # a blade's thickness, in stream depths


@dataclass(frozen=True)
class StreamWheel(PaddleWheel):
    """Its blades are flat and radial, and stand clear of the drum.

    The stream fills the wheel's width, so without that gap the air between two blades could not
    get out, and would keep the water from coming in.
    """

    def caught_share(self, jets: Inflow, speed: float) -> float:
        """The share of the water that reaches a blade at this speed in rad/s."""
        return jet_capture.caught_share(
            self.pitch_radius,
            self.tip_radius,
            jets.diameter,
            self.count,
            speed / jets.velocity,
            is_round=False,
        )

    def torque(self, jets: Inflow, speed: float) -> float:
        """The torque in N·m at a speed ω in rad/s: T = ρ·b·d·(V - ωR)²·R.

        The formula is that of Alamin, Osman and Ali (2015), for a blade b wide and d deep, but here
        on no more water than the wheel catches. It is hopeful: CFD gives a quarter to a half of it,
        and `notices` warns.

        >>> from tailrace.design.kit import Kit, Printer
        >>> from tailrace.sizing.water.supply import Supply
        >>> sheet = FlatStream(Supply(3.5112, 0.137, 0, 3.5112), 1.0, width=0.15)  # 8.3 m/s
        >>> turbine = StreamWheelTurbine(blade_depth="180 mm", shaft_diameter="25 mm")
        >>> wheel = size_stream_wheel(Construction(Printer(), Kit()), turbine, sheet, 0.36)
        >>> round(wheel.torque(sheet, 23.06), 1)  # their 1929.78 W, over 23.06 rad/s
        83.7
        """
        slip = max(jets.velocity - speed * self.pitch_radius, 0.0)
        swept = WATER_DENSITY * self.paddle.width * self.blade_depth * slip
        return min(swept, self.caught_mass(jets, speed)) * slip * self.pitch_radius

    def flung_torque(self, jets: Inflow) -> float:
        """The running torque in N·m if all the water leaves from the tips: ρQ(VR - ωRₜ²)."""
        return max(super().torque(jets, self.speed), 0.0)

    def stresses(self, jets: Inflow, material: Material) -> list[Stress]:
        """The stresses in its blades and its discs."""
        return paddle_stresses(self, jets, material, is_sheet=True)

    def design_keys(self) -> DesignKeys:
        """The design keys that fix its pitch circle and blades. The speed replaces any ratio."""
        return {
            "turbine.speed_ratio": None,
            "turbine.pitch_diameter": self.pitch_diameter,
            "turbine.width": self.paddle.width,
            "turbine.blade_depth": self.blade_depth,
            "turbine.blade_thickness": self.paddle.thickness,
        }

    def notices(self, jets: Inflow, source: Source) -> list[Notice]:
        """Warns that the formula is a hopeful one, until CFD has set the torque."""
        if source != "formula":
            return []
        message = (
            "The formula lets the water leave at the pitch circle's speed. Flung from the tips, it "
            f"would give only {self.flung_torque(jets):.3g} N·m. "
            '"tailrace run" computes the torque.'
        )
        return [Notice("torque_from_drag", message)]


def size_stream_wheel(
    construction: Construction,
    turbine: StreamWheelTurbine,
    sheet: FlatStream,
    pitch_diameter: float,
) -> StreamWheel:
    """The wheel whose pitch circle touches the middle of the stream."""
    radius, depth = pitch_diameter / 2, sheet.diameter
    check_jet_ratio(turbine, sheet, pitch_diameter, _LOWEST_JET_RATIO)
    blade = turbine.blade_depth or _BLADE_DEPTH_RATIO * depth
    if blade < depth:
        raise InputError(
            f"turbine.blade_depth = {blade / MM:g} mm is less than the stream's depth of "
            f"{depth / MM:.3g} mm, so water would pass over. Raise it, or turbine.width."
        )
    tip = radius + depth / 2 + min(_TIP_OVERLAP * depth, (blade - depth) / 2)
    if blade >= tip:
        raise InputError(
            f"Blades {blade / MM:.0f} mm deep would reach the shaft. {how_to_enlarge(turbine)} "
            "Or lower turbine.blade_depth."
        )
    count = min(
        max(round(math.pi * pitch_diameter / (_BLADE_PITCH * depth)), _FEWEST_BLADES), MOST_BLADES
    )
    ratio = turbine.speed_ratio or (radius / tip) ** 2 / 2
    thickness = max(_THINNEST_BLADE, math.ceil(_THICKNESS_RATIO * depth / MM) * MM)
    wheel = StreamWheel(
        pitch_diameter=pitch_diameter,
        speed=running_speed(turbine, sheet, radius, ratio),
        count=turbine.blade_count or count,
        outer_diameter=2 * tip,
        root_diameter=2 * (tip - blade),
        drum_diameter=2 * _DRUM_RATIO * (tip - blade),
        paddle=Paddle(sheet.width, turbine.blade_thickness or thickness),
        shaft=shaft_for(
            turbine.shaft_diameter, construction.kit, stall_torque_bound(sheet, radius) / 2
        ),
        clearance=construction.printer.clearance,
    )
    if turbine.blade_thickness is None:
        wheel = with_strong_blades(wheel, sheet, construction)
    check_paddle_wheel(construction.printer, turbine, wheel, "turbine.blade_depth")
    return wheel
