"""Builds an axisymmetric blockMesh wedge from quadrilaterals in the plane of x and radius."""

import math
from dataclasses import dataclass, field

from tailrace.cases.case import Vector

_HALF_ANGLE = math.radians(2.5)
# A full circle over the wedge, whose outer side is flat: its area goes as tan, not the angle.
FULL_CIRCLE = math.pi / math.tan(_HALF_ANGLE)

Point = tuple[float, float]


@dataclass(frozen=True)
class Spacing:
    """Cells along one edge, and the last one's size over the first one's."""

    cells: int
    ratio: float

    @classmethod
    def between(cls, length: float, first: float, last: float) -> "Spacing":
        """Cells that grow steadily from about the size `first` to about `last`."""
        mean = first if math.isclose(first, last) else (last - first) / math.log(last / first)
        cells = max(math.ceil(length / mean), 2)
        # A short edge has no room to grow in.
        growth = 1.25 ** (cells - 1)
        return cls(cells, min(max(last / first, 1 / growth), growth))


@dataclass(frozen=True)
class Block:
    """One hex of blockMeshDict."""

    corners: tuple[int, ...]
    divisions: tuple[int, int, int]
    grading: tuple[float, float, int]


@dataclass
class Wedge:
    """The vertices, blocks and patches of blockMeshDict."""

    vertices: list[Vector] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    patches: dict[str, list[tuple[int, ...]]] = field(default_factory=dict)

    @property
    def cells(self) -> int:
        """In all blocks."""
        return sum(math.prod(block.divisions) for block in self.blocks)

    def add(
        self,
        upstream: tuple[Point, Point],
        downstream: tuple[Point, Point],
        along: Spacing,
        across: Spacing,
        **sides: str,
    ) -> None:
        """Adds a block between two (inner, outer) edges. `sides` name the patches around it."""
        points = (upstream[0], downstream[0], downstream[1], upstream[1])
        c = tuple(self._vertex(point, side) for side in (-1, 1) for point in points)
        self.blocks.append(Block(c, (along.cells, across.cells, 1), (along.ratio, across.ratio, 1)))
        faces = {
            "left": (c[0], c[4], c[7], c[3]),
            "right": (c[1], c[2], c[6], c[5]),
            "top": (c[3], c[7], c[6], c[2]),
        }
        named = [("back", (c[0], c[3], c[2], c[1])), ("front", c[4:])]
        for patch, face in named + [(patch, faces[side]) for side, patch in sides.items()]:
            self.patches.setdefault(patch, []).append(face)

    def _vertex(self, point: Point, side: int) -> int:
        x, radius = point
        vertex = (x, radius, side * radius * math.tan(_HALF_ANGLE))
        if vertex not in self.vertices:
            self.vertices.append(vertex)
        return self.vertices.index(vertex)
