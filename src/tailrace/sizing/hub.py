"""How buckets and cups fasten to the hub disc, and the disc to the shaft."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Turbine
from tailrace.errors import InputError
from tailrace.sizing.wheel import how_to_enlarge

_RUNNING_GAP = 1 * MM
_LEAST_LIGAMENT = 1 * MM  # plastic left beside a hole
_SHAFTS = [size * MM for size in (5, 8, 10, 12, 15, 17, 20, 25, 30, 35, 40, 50, 60, 80, 100)]
_SHAFT_SHEAR = 15e6  # Pa: low, to leave room for bending, which is not calculated


@dataclass(frozen=True)
class Bolt:
    """A metric bolt and its nut (ISO 4032), in m."""

    diameter: float
    nut_width: float  # across flats
    nut_height: float

    @property
    def name(self) -> str:
        """Such as M3."""
        return f"M{self.diameter / MM:g}"

    @property
    def nut_corners(self) -> float:
        """The nut's width across its corners."""
        return self.nut_width / math.cos(math.pi / 6)


_BOLTS = [
    Bolt(diameter * MM, width * MM, height * MM)
    for diameter, width, height in (
        (2, 4, 1.6),
        (3, 5.5, 2.4),
        (4, 7, 3.2),
        (5, 8, 4.7),
        (6, 10, 5.2),
        (8, 13, 6.8),
        (10, 16, 8.4),
        (12, 18, 10.8),
        (16, 24, 14.8),
    )
]


@dataclass(frozen=True)
class Hub:
    """A disc with a boss. Each bucket's stem lies on its flat face. Lengths are in m."""

    radius: float
    thickness: float
    stem_thickness: float
    bolt: Bolt
    shaft_diameter: float
    clearance: float

    @property
    def bolt_radius(self) -> float:
        """The circle of bolts."""
        return self.radius - self.bolt.diameter - _LEAST_LIGAMENT

    @property
    def bolt_length(self) -> float:
        """Through stem, disc and nut, rounded up to a millimetre."""
        return math.ceil((self.stem_thickness + self.thickness + self.bolt.nut_height) / MM) * MM

    @property
    def peg_radius(self) -> float:
        """The circle of pegs, which are as thick as the bolts."""
        return self.bolt_radius - 2 * self.bolt.diameter - _LEAST_LIGAMENT

    @property
    def stem_end_radius(self) -> float:
        """Where the stems stop."""
        return self.peg_radius - self.bolt.diameter

    @property
    def set_screw(self) -> Bolt:
        """The screw that holds the boss on the shaft."""
        return next((b for b in _BOLTS[1:] if b.diameter >= self.shaft_diameter / 3), _BOLTS[-1])

    @property
    def boss_radius(self) -> float:
        """Room for the set screw's nut, with plastic on both sides of it."""
        return self.shaft_diameter / 2 + self.set_screw.nut_height + 1.5 * self.set_screw.diameter

    @property
    def boss_length(self) -> float:
        """How far the boss stands out from the disc."""
        return max(self.shaft_diameter, 1.8 * self.set_screw.nut_corners)

    @property
    def size(self) -> tuple[float, float, float]:
        """The box that it needs when it lies on its flat face."""
        return 2 * self.radius, 2 * self.radius, self.thickness + self.boss_length

    def stem_room(self, radius: float, count: int) -> float:
        """The widest that one of `count` stems can be at this radius."""
        return 2 * radius * math.tan(math.pi / count) - 2 * self.clearance

    def holds(self, count: int) -> bool:
        """Whether `count` stems, with their bolts and nuts, fit around the boss."""
        hole = self.bolt.diameter + 2 * self.clearance
        return (
            self.stem_room(self.peg_radius, count) >= hole + _LEAST_LIGAMENT
            and self.stem_room(self.bolt_radius, count)
            >= max(self.bolt.nut_corners, hole + 2 * _LEAST_LIGAMENT)
            and self.peg_radius - hole >= self.boss_radius
        )


def shaft_for(stall_torque: float) -> float:
    """The smallest stock shaft, in m, for a torque in N·m: d = ∛(16T/πτ).

    >>> shaft_for(2.1)  # needs 8.9 mm
    0.01
    """
    needed = (16 * stall_torque / (math.pi * _SHAFT_SHEAR)) ** (1 / 3)
    return next((shaft for shaft in _SHAFTS if shaft >= needed), _SHAFTS[-1])


def hub_options(
    width: float, root_radius: float, shaft_diameter: float, clearance: float
) -> list[Hub]:
    """Hubs for bowls of this width in m: with the bolt that suits, then with the next one down."""
    suited = min(_BOLTS, key=lambda bolt: abs(bolt.diameter - width / 11))
    index = _BOLTS.index(suited)
    return [
        Hub(
            radius=root_radius - _RUNNING_GAP,
            thickness=max(4 * MM, 2 * bolt.diameter),
            stem_thickness=max(4 * MM, 0.27 * width),
            bolt=bolt,
            shaft_diameter=shaft_diameter,
            clearance=clearance,
        )
        for bolt in reversed(_BOLTS[max(index - 1, 0) : index + 1])
    ]


def holding_hub(
    turbine: Turbine, pitch_radius: float, counts: Sequence[int], hubs: Sequence[Hub]
) -> tuple[int, Hub]:
    """The first count of stems that one of the hubs has room for."""
    for count in counts:
        for hub in hubs:
            if hub.holds(count):
                return count, hub
    others = [key for key in ("blade_count", "shaft_diameter") if getattr(turbine, key)]
    raise InputError(
        f"A wheel of {2 * pitch_radius / MM:.0f} mm has no room for {counts[-1]} bolted stems "
        f"around a shaft of {hubs[0].shaft_diameter / MM:g} mm. {how_to_enlarge(turbine)}"
        + "".join(f" Or lower turbine.{key}." for key in others)
    )
