"""Everything around a cross-flow runner's section: discs, bearings, housing and pipe."""

import math
from dataclasses import dataclass, replace

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.model import Design
from tailrace.errors import InputError, Notice
from tailrace.sizing.mechanical.bed import check_fits_bed
from tailrace.sizing.mechanical.coupling import grip_notices, size_coupling
from tailrace.sizing.mechanical.shaft import Duty, Shaft, bearing_for
from tailrace.sizing.mechanical.strength import (
    Stress,
    filament,
    first_that_holds,
    runner_material,
    thicker,
)
from tailrace.sizing.nozzle.inlet import standard_bore, supply_pipe
from tailrace.sizing.nozzle.joint import Socket, size_joint
from tailrace.sizing.power.drive import size_drive
from tailrace.sizing.runners.crossflow.blade_strength import arc_section, blade_stresses
from tailrace.sizing.runners.crossflow.section import Point
from tailrace.sizing.runners.crossflow.turbine import Crossflow
from tailrace.sizing.water.hammer import Pressures, nozzle_pressures, wall_stresses
from tailrace.standards.hardware import Bearing, ShaftEnd, bolt_of

_LONGEST_SPAN = 50  # of a blade between two discs, in thicknesses
_PIPE_AREA_RATIO = 2.5  # over the throat's area, where no pipe is given
LUG_RADIUS = 6 * MM
ROD = bolt_of(4 * MM)
SHOULDER = 1.5 * MM  # the lip that a bearing sits on
_SHORTEST_SPAN = 6
_MOST_BLOCKED = 0.1


@dataclass(frozen=True)
class Casing:
    """Lengths are in m. z is along the shaft, from the middle of the runner."""

    turbine: Crossflow
    bearing: Bearing
    joint: Socket
    clearance: float
    pressures: Pressures
    wall: float  # of the end discs, the nozzle and the side plates
    middle_discs: int

    @property
    def seat_depth(self) -> float:
        """From a side plate's inner face to the end of its bearing's seat."""
        return max(SHOULDER + self.bearing.width, self.wall + 1 * MM)

    @property
    def runner_volume(self) -> float:
        """In m³, with every disc taken as whole."""
        section = self.turbine.section
        discs = 2 * self.wall + self.middle_discs * self.middle_disc_thickness
        blades = section.blade_count * arc_section(section)[0] * self.turbine.width
        return math.pi * section.radius**2 * discs + blades

    def shaft(self, design: Design) -> Shaft:
        """The water's force is taken as its whole momentum, turned right back."""
        turbine, face = self.turbine, self.blade_length / 2 + self.wall
        torques = turbine.formula_torque(turbine.speed), turbine.formula_torque(0.0)
        force = 2 * WATER_DENSITY * turbine.supply.flow * turbine.velocity
        mass = self.runner_volume * runner_material(design).density
        pull = size_drive(design, turbine.speed, torques[0]).total_force_n or 0.0
        posts = min(math.hypot(*bolt) for bolt in self.housing_bolts) - LUG_RADIUS
        inner, outer = self.half_width + SHOULDER, self.half_width + self.seat_depth
        return Shaft(
            self.bearing,
            runner=(-face, face),
            bearings=(-inner, inner),
            seats=(-outer, outer),
            coupling=size_coupling(design, self.bearing.bore, torques, posts),
            is_upright=False,
            duty=Duty(turbine.speed, *torques, force, force, mass, pull=pull),
        )

    def notices(self, design: Design) -> list[Notice]:
        """Warns of discs that stand in the water's way, and of a shaft that would work loose."""
        grip = ShaftEnd.flatted(self.bearing.bore), 2 * self.wall
        torque = self.turbine.formula_torque(self.turbine.speed)
        notices = grip_notices(design, "runner", runner_material(design), [grip], torque)
        if (blocked := 1 - self.turbine.width / self.blade_length) > _MOST_BLOCKED:
            message = (
                f"The {self.middle_discs} middle discs that the blades need take {blocked:.0%} of "
                "the runner's width, and no figure here counts their loss. Thicker or steel "
                "blades need fewer."
            )
            notices.append(Notice("many_discs", message))
        return notices

    def nozzle_stresses(self, design: Design) -> list[Stress]:
        """Of the channel's widest wall."""
        span = max(self.blade_length, self.turbine.section.throat)
        return wall_stresses("nozzle", span, self.wall, self.pressures, filament(design))

    def runner_stresses(self, design: Design) -> list[Stress]:
        """Of its blades."""
        return blade_stresses(self.turbine, self.middle_discs, runner_material(design))

    @property
    def middle_disc_thickness(self) -> float:
        """As two blades."""
        return 2 * self.turbine.section.blade_thickness

    @property
    def blade_length(self) -> float:
        """Between the end discs: the water's width, and the middle discs."""
        return self.turbine.width + self.middle_discs * self.middle_disc_thickness

    @property
    def half_width(self) -> float:
        """To the inner face of a side plate."""
        return self.blade_length / 2 + self.wall + self.turbine.section.running_clearance

    @property
    def room(self) -> tuple[float, float, float]:
        """Inside the housing: its half width, its floor and its roof."""
        section = self.turbine.section
        side = 1.35 * section.radius + 2.5 * LUG_RADIUS
        return side, -side, section.throat_top[1] + self.wall + 2 * LUG_RADIUS

    @property
    def housing_bolts(self) -> list[Point]:
        """At its four corners."""
        side, floor, roof = self.room
        return [(x, y) for x in (-side, side) for y in (floor, roof)]

    @property
    def nozzle_bolts(self) -> list[Point]:
        """Above and below the nozzle's channel."""
        section, out = self.turbine.section, self.wall + LUG_RADIUS / 2
        low = 0.9 * section.radius + 1.5 * LUG_RADIUS, section.lower_lip[1] - out
        x, y = section.throat_top
        return [(x + LUG_RADIUS, y + out), low]


def size_casing(design: Design, turbine: Crossflow) -> Casing:
    """Raises InputError for a shaft with no stock bearing, or a turbine larger than the bed."""
    section = turbine.section
    bearing = bearing_for(design, section.shaft_diameter)
    if design.nozzle.inlet == "tank":
        raise InputError('nozzle.inlet = "tank" does not apply to a cross-flow turbine.')
    throat_area = turbine.section.throat * turbine.width
    given = supply_pipe(design)
    if given is not None and math.pi * given[1] ** 2 / 4 < throat_area / 2:
        raise InputError(
            f"{given[0]} = {given[1] / MM:g} mm has under half the area of the nozzle's throat, so "
            "the pipe would hold the flow back. Use a wider pipe."
        )
    pipe = (
        given[1]
        if given
        else standard_bore(math.sqrt(4 * _PIPE_AREA_RATIO * throat_area / math.pi))
    )
    pressures = nozzle_pressures(design, turbine.supply, pipe, can_block=False)
    wall = max(4 * MM, 0.05 * section.outer_diameter)
    casing = Casing(
        turbine, bearing, size_joint(design, pipe), design.printer.clearance, pressures, wall, 0
    )
    casing = _with_strong_walls(design, _with_middle_discs(design, casing))
    side, floor, roof = casing.room
    size = 2 * (side + LUG_RADIUS), roof - floor + 2 * LUG_RADIUS, 2 * casing.half_width
    advice = "Give a smaller turbine.outer_diameter, or less site.flow."
    check_fits_bed("housing", size, design.printer, advice)
    return casing


def _with_middle_discs(design: Design, casing: Casing) -> Casing:
    """Enough for the blades to hold, and that none spans over fifty of its thicknesses."""
    if design.turbine is not None and design.turbine.middle_discs is not None:
        return replace(casing, middle_discs=design.turbine.middle_discs)
    slenderness = casing.turbine.width / casing.turbine.section.blade_thickness
    fewest = math.ceil(slenderness / _LONGEST_SPAN)
    spans = range(fewest, max(math.floor(slenderness / _SHORTEST_SPAN), fewest) + 1)
    options = (replace(casing, middle_discs=count - 1) for count in spans)
    return first_that_holds(design, options, lambda option: option.runner_stresses(design))


def _with_strong_walls(design: Design, casing: Casing) -> Casing:
    given = design.nozzle.wall_thickness
    walls = [given] if given else thicker(casing.wall, 2.5 * casing.wall, 0.5 * MM)
    options = (replace(casing, wall=wall) for wall in walls)
    return first_that_holds(design, options, lambda option: option.nozzle_stresses(design))
