"""A stream wheel: a paddle wheel in a flat stream as wide as itself, from a rectangular spout."""

import math
from dataclasses import dataclass, replace

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.sizing import jet_capture
from tailrace.sizing.bed import check_fits_bed
from tailrace.sizing.hub import shaft_for
from tailrace.sizing.paddle import Paddle, PaddleWheel, check_paddle_wheel
from tailrace.sizing.site import Supply, spouting_velocity, supply_at_flow
from tailrace.sizing.wheel import (
    MOST_BLADES,
    Inflow,
    check_jet_ratio,
    growing,
    how_to_enlarge,
    running_speed,
    stall_torque_bound,
)

SPEED_RATIO = 0.4  # the best for a wheel of ten stream depths
JET_RATIOS = (10, 9, 8, 7, 6, *growing(10), 5, 4)
_VELOCITY_COEFFICIENT = 0.97
_ASPECT = 3.0  # the stream's width over its depth
_SHALLOWEST = 3 * MM
_BLADE_DEPTH, _OVERLAP = 2.0, 0.1  # in stream depths; the tips reach the second past the water
_PITCH = 1.3  # in stream depths
_DRUM_RATIO = 0.65  # of the circle of the blades' roots
_FEWEST, _LOWEST_JET_RATIO = 12, 2.5
_THINNEST_BLADE, _BLADE_RATIO = 2 * MM, 0.06


@dataclass(frozen=True)
class Sheet:
    """The stream, which fills the spout's straight end. Lengths are in m."""

    supply: Supply
    velocity_coefficient: float
    width: float
    count: int = 1

    @property
    def velocity(self) -> float:
        """V = Cv·√(2gH), in m/s."""
        return self.velocity_coefficient * spouting_velocity(self.supply.net_head)

    @property
    def diameter(self) -> float:
        """The stream's depth, which stands where a round jet has its diameter."""
        return self.supply.flow / (self.velocity * self.width)

    @property
    def wall(self) -> float:
        """The spout's thickness."""
        return max(3 * MM, 0.05 * self.diameter)

    @property
    def flare(self) -> float:
        """The radius of the spout's rounded mouth, which keeps the stream from contracting."""
        return 0.6 * min(self.diameter, self.width)

    @property
    def length(self) -> float:
        """From the spout's flange to its exit."""
        return self.flare + self.diameter + 2 * self.wall

    @property
    def flange(self) -> float:
        """How far the flange reaches past the exit's sides."""
        return self.flare + self.wall + 14 * MM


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
        """T = ρ·b·d·(V - u)²·R on a blade of b by d, but on no more water than the wheel gets."""
        slip = max(jets.velocity - speed * self.pitch_radius, 0.0)
        swept = WATER_DENSITY * self.paddle.width * self.blade_depth * slip
        return min(swept, self.caught_mass(jets, speed)) * slip * self.pitch_radius

    def flung_torque(self, jets: Inflow) -> float:
        """The torque at its speed if all the water leaves from the tips, in N·m."""
        return max(super().torque(jets, self.speed), 0.0)


def size_sheet(design: Design, turbine: Turbine) -> Sheet:
    """The stream that carries the site's flow."""
    if design.site.flow is None:
        raise InputError('site.flow is missing. Give it, as "20 l/s".')
    for key in ("discharge_coefficient", "pipe_outer_diameter"):
        if getattr(design.nozzle, key) is not None:
            raise InputError(f"nozzle.{key} does not apply to a stream wheel. Leave it out.")
    if isinstance(design.nozzle.inlet, float):
        raise InputError("nozzle.inlet cannot be a pipe: a stream wheel's spout bolts to a wall.")
    supply = supply_at_flow(design, design.site.flow)
    sheet = Sheet(supply, design.nozzle.velocity_coefficient or _VELOCITY_COEFFICIENT, 1.0)
    width = turbine.width or math.ceil(math.sqrt(_ASPECT * sheet.diameter) / MM) * MM
    sheet = replace(sheet, width=width)
    if sheet.diameter < _SHALLOWEST:
        raise InputError(
            f"{'turbine.width' if turbine.width else 'site.flow'} makes a stream only "
            f"{sheet.diameter / MM:.2f} mm deep; {_SHALLOWEST / MM:g} mm is the least. "
            "With so little water, use a runner with a round jet."
        )
    size = width + 2 * sheet.flange, sheet.diameter + 2 * sheet.flange, sheet.length
    check_fits_bed("spout", size, design.printer, "Lower turbine.width or site.flow.")
    return sheet


def size_stream_wheel(
    design: Design, turbine: Turbine, sheet: Sheet, pitch_diameter: float
) -> StreamWheel:
    """The wheel whose pitch circle touches the middle of the stream."""
    radius, depth = pitch_diameter / 2, sheet.diameter
    check_jet_ratio(turbine, sheet, pitch_diameter, _LOWEST_JET_RATIO)
    blade = turbine.blade_depth or _BLADE_DEPTH * depth
    if blade < depth:
        raise InputError(
            f"turbine.blade_depth = {blade / MM:g} mm is less than the stream's depth of "
            f"{depth / MM:.3g} mm, so water would pass over. Raise it, or turbine.width."
        )
    tip = radius + depth / 2 + min(_OVERLAP * depth, (blade - depth) / 2)
    if blade >= tip:
        raise InputError(
            f"Blades {blade / MM:.0f} mm deep would reach the shaft. {how_to_enlarge(turbine)} "
            "Or lower turbine.blade_depth."
        )
    count = min(max(round(math.pi * pitch_diameter / (_PITCH * depth)), _FEWEST), MOST_BLADES)
    ratio = turbine.speed_ratio or (radius / tip) ** 2 / 2
    thickness = max(_THINNEST_BLADE, math.ceil(_BLADE_RATIO * depth / MM) * MM)
    wheel = StreamWheel(
        pitch_diameter=pitch_diameter,
        speed=running_speed(turbine, sheet, radius, ratio),
        count=turbine.blade_count or count,
        outer_diameter=2 * tip,
        root_diameter=2 * (tip - blade),
        drum_diameter=2 * _DRUM_RATIO * (tip - blade),
        paddle=Paddle(sheet.width, turbine.blade_thickness or thickness),
        shaft=turbine.shaft_diameter or shaft_for(stall_torque_bound(sheet, radius) / 2),
        clearance=design.printer.clearance,
    )
    check_paddle_wheel(design, turbine, wheel, "pitch_diameter", "turbine.blade_depth")
    return wheel
