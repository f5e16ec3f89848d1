"""What the cases of a jet striking a solid have in common."""

import math
from dataclasses import dataclass

# The walls' patches are named here, where reading a case needs no CAD kernel.
WALL = "target"
WALLS = ("leading", "middle", "trailing")
COURANT = 2.5
MESH_STEPS = ("snappyHexMesh", "setFields")


@dataclass(frozen=True)
class JetInflow:
    """A round jet along +x at y = -offset, in m and m/s. At first it reaches to x = `front`."""

    diameter: float
    velocity: float
    offset: float
    edge: float  # the width over which water fades into air
    start: float
    front: float

    @property
    def radius(self) -> float:
        """The middle of the fading edge, set so that the fade adds no water."""
        return math.sqrt(self.diameter**2 / 4 - self.edge**2 / 12)
