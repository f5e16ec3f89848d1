"""The printed body around the nozzle's cone: its walls, and its socket or flange."""

from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.sizing.nozzle import Cone
from tailrace.sizing.pipe import outer_diameter, socket_length

_LIP = 1.6 * MM
_THINNEST_WALL = 3 * MM
_WALL_RATIO = 0.1  # of the bore
_FLANGE_MARGIN = 14 * MM


@dataclass(frozen=True)
class NozzleBody:
    """A cone with its connection. Lengths are in m; `pipe_outer_diameter` is None for a tank."""

    cone: Cone
    pipe_outer_diameter: float | None
    clearance: float

    @property
    def wall(self) -> float:
        """Thickness at the cone's entry and around the socket."""
        return max(
            _THINNEST_WALL, _WALL_RATIO * (self.cone.pipe_diameter or self.cone.exit_diameter)
        )

    def outline(self) -> list[tuple[float, float]]:
        """The closed half section as (x, radius), with the exit at x = 0."""
        wetted = self.cone.wall()
        (start, entry), (_, bore) = wetted[0], wetted[-1]
        if self.pipe_outer_diameter is None:
            flange, face = entry + self.wall + _FLANGE_MARGIN, start + min(self.wall, -start / 2)
            outside = [(face, entry + self.wall), (face, flange), (start, flange)]
        else:
            socket = self.pipe_outer_diameter / 2 + self.clearance
            mouth = start - socket_length(self.pipe_outer_diameter)
            shoulder, outer = start + min(self.wall, -start / 2), socket + self.wall
            outside = [(shoulder, outer), (mouth, outer), (mouth, socket), (start, socket)]
        return [*wetted, (0.0, bore + _LIP), *outside]

    @property
    def flange_bolt_radius(self) -> float:
        """The circle of the four bolts that hold a tank nozzle."""
        return self.cone.entry_diameter / 2 + self.wall + _FLANGE_MARGIN / 2

    @property
    def size(self) -> tuple[float, float, float]:
        """The box that it needs when it stands on its inlet."""
        width = 2 * max(radius for _, radius in self.outline())
        return width, width, -min(x for x, _ in self.outline())


def size_nozzle_body(design: Design, cone: Cone) -> NozzleBody:
    """With a socket for the pipe, if there is one."""
    outer = None if cone.pipe_diameter is None else outer_diameter(design, cone.pipe_diameter)
    return NozzleBody(cone, outer, design.printer.clearance)
