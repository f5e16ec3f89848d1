"""One blade of a runner on its own, and where the rest of the runner holds it."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from tailrace.constants import MM
from tailrace.geometry.core.solids import Part
from tailrace.sizing.runners.bowls.hub import Hub


@dataclass(frozen=True)
class Clamp:
    """A blade is clamped inside this radius, and at this distance either side of z = 0. In mm."""

    radius: float = 0.0
    half_width: float = math.inf

    def holds(self, points: NDArray[np.float64]) -> NDArray[np.bool_]:
        """Whether each of these points is clamped."""
        inside = np.hypot(points[:, 0], points[:, 1]) <= self.radius + 1e-4
        return inside | (np.abs(points[:, 2]) >= self.half_width - 1e-4)


@dataclass(frozen=True)
class ClampedBlade:
    """The name of the blade's part, its solid in mm at the angle zero, and where it is held."""

    part: str
    solid: cq.Shape
    clamp: Clamp


def clamped_bowl(bowl: Part, hub: Hub) -> ClampedBlade:
    """A printed bucket or cup with its stem, held inside its bolt."""
    inside = (hub.bolt_radius - hub.bolt.diameter / 2) / MM
    return ClampedBlade(bowl.name, bowl.solid.moved(bowl.locations[0]), Clamp(radius=inside))
