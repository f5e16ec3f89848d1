"""A stream wheel: a paddle wheel in a flat stream as wide as itself, from a rectangular spout."""

import math
from dataclasses import dataclass, replace

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.model import Design, Turbine
from tailrace.errors import InputError
from tailrace.sizing.mechanical.bed import check_fits_bed
from tailrace.sizing.mechanical.port import FLANGE_INSET, FLANGE_MARGIN, WHEEL_GAP, Aim, Port
from tailrace.sizing.mechanical.shaft import shaft_for
from tailrace.sizing.mechanical.strength import Stress, filament, first_that_holds, thicker
from tailrace.sizing.runners import jet_capture
from tailrace.sizing.runners.paddles.blade_strength import strong_paddles
from tailrace.sizing.runners.paddles.paddle_wheel import Paddle, PaddleWheel, check_paddle_wheel
from tailrace.sizing.runners.wheel import (
    MOST_BLADES,
    Inflow,
    check_jet_ratio,
    growing,
    how_to_enlarge,
    running_speed,
    stall_torque_bound,
)
from tailrace.sizing.water.hammer import nozzle_pressures, wall_stresses
from tailrace.sizing.water.supply import Supply, spouting_velocity, supply_at_flow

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
    wall: float = 0.0  # the spout's thickness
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
        return self.flare + self.wall + FLANGE_MARGIN

    @property
    def port(self) -> Port:
        """What its holder takes."""
        body, flange, (y, z) = (
            (self.diameter / 2 + margin, self.width / 2 + margin)
            for margin in (self.flare + self.wall, self.flange, self.flange - FLANGE_INSET)
        )
        bolts = (y, z), (-y, z), (-y, -z), (y, -z)
        return Port(body, self.wall - self.length, self.wall, flange, bolts, is_round=False)

    def aim(self, wheel: PaddleWheel) -> Aim:
        """As near as the spout's body and its flange clear the wheel."""
        reach, top = wheel.outer_radius + WHEEL_GAP, wheel.pitch_radius - self.diameter / 2
        standoff = max(
            math.sqrt(reach**2 - max(top - height, 0.0) ** 2) - setback
            for height, setback in ((self.wall + self.flare, 0.0), (self.flange, self.diameter))
        )
        return Aim(wheel.pitch_radius, standoff)

    def stresses(self, design: Design) -> list[Stress]:
        """Its widest wall under the whole head. A wall so short is stiffer than this allows."""
        span = min(max(self.width, self.diameter), self.length)
        pressures = nozzle_pressures(design, self.supply, None)
        return wall_stresses("spout", span, self.wall, pressures, filament(design))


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
    for key in ("discharge_coefficient", "pipe_outer_diameter", "joint"):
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
    given, usual = design.nozzle.wall_thickness, max(3 * MM, 0.05 * sheet.diameter)
    walls = [given] if given else thicker(usual, 4 * usual, 0.5 * MM)
    sheet = first_that_holds(
        design, [replace(sheet, wall=wall) for wall in walls], lambda s: s.stresses(design)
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
        shaft=shaft_for(design, turbine, stall_torque_bound(sheet, radius) / 2),
        clearance=design.printer.clearance,
    )
    wheel = strong_paddles(design, turbine, wheel, sheet, is_sheet=True)
    check_paddle_wheel(design, turbine, wheel, "pitch_diameter", "turbine.blade_depth")
    return wheel
