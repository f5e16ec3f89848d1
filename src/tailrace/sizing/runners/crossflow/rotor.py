"""A cross-flow runner as it is printed: its section's blades, between discs."""

import math
from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.sizing.runners.crossflow.blade_strength import arc_section
from tailrace.sizing.runners.crossflow.section import Section

_LONGEST_SPAN = 50  # of a blade between two discs, in thicknesses


@dataclass(frozen=True)
class Rotor:
    """A printed runner, in m. `width` is what the water sees, and `clearance` the printer's."""

    section: Section
    width: float
    disc_thickness: float  # of the two at the ends
    middle_discs: int
    clearance: float

    @property
    def middle_disc_thickness(self) -> float:
        """A middle disc is as thick as two blades."""
        return 2 * self.section.blade_thickness

    @property
    def blade_length(self) -> float:
        """The length between the end discs: the water's width, and the middle discs."""
        return self.width + self.middle_discs * self.middle_disc_thickness

    @property
    def half_room(self) -> float:
        """The distance from its middle to a side plate, past an end disc and the clearance."""
        return self.blade_length / 2 + self.disc_thickness + self.section.running_clearance

    @property
    def volume(self) -> float:
        """Its volume in m³, with every disc taken as whole."""
        section = self.section
        discs = 2 * self.disc_thickness + self.middle_discs * self.middle_disc_thickness
        blades = section.blade_count * arc_section(section)[0] * self.width
        return math.pi * section.radius**2 * discs + blades


def usual_rotor(section: Section, width: float, clearance: float) -> Rotor:
    """A rotor with the thinnest end discs, and no blade that spans over fifty thicknesses."""
    spans = math.ceil(width / section.blade_thickness / _LONGEST_SPAN)
    return Rotor(section, width, max(4 * MM, 0.05 * section.outer_diameter), spans - 1, clearance)
