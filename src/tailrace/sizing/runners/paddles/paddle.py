"""One blade of a paddle wheel.

Its frame has its origin on the shaft. x is the way that the blade travels, -y is along its radius,
and z is along the shaft. Its section is the same at every y.
"""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Paddle:
    """Two plane wings that meet in a crease at z = 0. A V opens towards the jet."""

    width: float
    thickness: float
    twist: float = 0.0  # about the radius; positive when the edge at +z leads
    included_angle: float = math.pi

    @property
    def sweep(self) -> float:
        """The angle in rad by which each wing is folded back from a flat plate."""
        return (math.pi - self.included_angle) / 2

    def lean(self, z: float) -> float:
        """The angle from the shaft's direction of the wing on this side; dx/dz is its tangent."""
        return self.twist - math.copysign(self.sweep, z)

    @property
    def crease(self) -> float:
        """The x of the crease, which puts the two edges either side of a radius."""
        return self.width / 4 * (math.tan(self.lean(-1)) - math.tan(self.lean(1)))

    def face(self, z: float) -> float:
        """The x of the wetted face at this z."""
        return self.crease + z * math.tan(self.lean(z))

    def section(self, low: float, high: float) -> list[tuple[float, float]]:
        """The outline as (x, z) between two levels: up the wetted face, and down the back."""
        mitre = self.thickness / math.cos(self.sweep)
        ridge = self.crease + mitre * math.cos(self.twist), -mitre * math.sin(self.twist)
        top, bottom = (
            (self.face(z) + self.thickness / math.cos(self.lean(z)), z) for z in (high, low)
        )
        crease, back = ([(self.crease, 0.0)], [ridge]) if self.sweep else ([], [])
        return [(self.face(low), low), *crease, (self.face(high), high), top, *back, bottom]

    @property
    def reach(self) -> tuple[float, float]:
        """The least and the greatest x between the discs."""
        offsets = [x for x, _ in self.section(-self.width / 2, self.width / 2)]
        return min(offsets), max(offsets)
