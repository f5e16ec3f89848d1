"""Everything around a cross-flow runner's section: discs, bearings, housing and pipe."""

import math
from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.errors import InputError
from tailrace.sizing.bed import check_fits_bed
from tailrace.sizing.crossflow import Crossflow
from tailrace.sizing.crossflow_section import Point
from tailrace.sizing.pipe import outer_diameter, standard_bore, supply_pipe

_LONGEST_SPAN = 50  # of a blade between two discs, in thicknesses
_PIPE_AREA_RATIO = 2.5  # over the throat's area, where no pipe is given
LUG_RADIUS = 6 * MM
# Deep-groove ball bearings (ISO 15) by bore in mm: name, outside diameter and width.
_BEARINGS = {
    5: ("625", 16, 5),
    8: ("608", 22, 7),
    10: ("6000", 26, 8),
    12: ("6001", 28, 8),
    15: ("6002", 32, 9),
    17: ("6003", 35, 10),
    20: ("6004", 42, 12),
    25: ("6005", 47, 12),
    30: ("6006", 55, 13),
    35: ("6007", 62, 14),
    40: ("6008", 68, 15),
    50: ("6010", 80, 16),
    60: ("6012", 95, 18),
    80: ("6016", 125, 22),
    100: ("6020", 150, 24),
}


@dataclass(frozen=True)
class Casing:
    """Lengths are in m. z is along the shaft, from the middle of the runner."""

    turbine: Crossflow
    bearing: str
    bearing_diameter: float
    bearing_width: float
    pipe_diameter: float
    pipe_outer_diameter: float
    clearance: float

    @property
    def wall(self) -> float:
        """The thickness of the end discs, the nozzle's walls and the side plates."""
        return max(4 * MM, 0.05 * self.turbine.section.outer_diameter)

    @property
    def middle_discs(self) -> int:
        """Enough that no blade spans more than fifty of its thicknesses."""
        span = _LONGEST_SPAN * self.turbine.section.blade_thickness
        return math.ceil(self.turbine.width / span) - 1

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
    shaft = turbine.section.shaft_diameter / MM
    if abs(shaft - round(shaft)) > 1e-6 or round(shaft) not in _BEARINGS:
        raise InputError(
            f"turbine.shaft_diameter = {shaft:g} mm fits no stock bearing. "
            f"Use one of {', '.join(map(str, _BEARINGS))} mm."
        )
    if design.nozzle.inlet == "tank":
        raise InputError('nozzle.inlet = "tank" does not apply to a cross-flow turbine.')
    name, outside, width = _BEARINGS[round(shaft)]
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
    casing = Casing(
        turbine,
        name,
        outside * MM,
        width * MM,
        pipe,
        outer_diameter(design, pipe),
        design.printer.clearance,
    )
    side, floor, roof = casing.room
    size = 2 * (side + LUG_RADIUS), roof - floor + 2 * LUG_RADIUS, 2 * casing.half_width
    advice = "Give a smaller turbine.outer_diameter, or less site.flow."
    check_fits_bed("housing", size, design.printer, advice)
    return casing
