"""The printed body around the nozzle's bore: its walls, and its socket or flange."""

from dataclasses import dataclass

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.sizing.bore import Bore, Point
from tailrace.sizing.pipe import outer_diameter, socket_length

_LIP = 1.6 * MM
_THINNEST_WALL = 3 * MM
_WALL_RATIO = 0.1  # of the bore
_FLANGE_MARGIN = 14 * MM


@dataclass(frozen=True)
class NozzleBody:
    """A bore with its connection. Lengths are in m; `pipe_outer_diameter` is None for a tank."""

    bore: Bore
    pipe_outer_diameter: float | None
    clearance: float

    @property
    def wall(self) -> float:
        """Thickness at the bore's entry and around the socket."""
        return max(
            _THINNEST_WALL, _WALL_RATIO * (self.bore.pipe_diameter or self.bore.exit_diameter)
        )

    def outline(self) -> list[Point]:
        """The closed half section as (x, radius), with the exit at x = 0."""
        wetted, wall = self.bore.wall(), self.wall
        start, entry = wetted[0]
        if self.pipe_outer_diameter is None:
            outer, rim = entry + wall, self.flange_radius
            face = start + (min(wall, -start / 2) if self._is_long else wall)
            joint = [(face, outer), (face, rim), (start, rim)]
        else:
            socket = self.pipe_outer_diameter / 2 + self.clearance
            mouth, outer = start - self.socket_depth, socket + wall
            face = start + (min(wall, -start / 2) if self._is_long else wall)
            joint = [(face, outer), (mouth, outer), (mouth, socket), (start, socket)]
        lip = wetted[-1][1]
        if not self._is_long:  # a plate, bevelled behind so that the jet springs from a sharp edge
            return [*wetted, (face, lip + 0.9 * face), *joint]
        # The outside is convex, and stands off every point of the bore.
        around = [(x, radius + wall) for x, radius in wetted if face < x < -2 * wall]
        return [*wetted, *_upper_hull([(0.0, lip + _LIP), *around[::-1], joint[0]]), *joint[1:]]

    @property
    def _is_long(self) -> bool:
        return self.bore.length >= self.wall

    @property
    def guide_length(self) -> float:
        """Of the spider that holds a spear's stem, before the entry."""
        return 0.0 if self.bore.spear is None else max(6 * MM, self.bore.exit_diameter)

    @property
    def socket_depth(self) -> float:
        """For the pipe, and any guide that it holds in."""
        return socket_length(self.pipe_outer_diameter or 0.0) + self.guide_length

    @property
    def flange_radius(self) -> float:
        """Of a tank nozzle's flange."""
        return self.flange_bolt_radius + _FLANGE_MARGIN / 2

    @property
    def flange_bolt_radius(self) -> float:
        """The circle of the four bolts that hold a tank nozzle."""
        return self.bore.entry_diameter / 2 + self.wall + _FLANGE_MARGIN / 2

    @property
    def size(self) -> tuple[float, float, float]:
        """The box that it needs when it stands on its inlet."""
        along, radii = zip(*self.outline(), strict=True)
        return 2 * max(radii), 2 * max(radii), max(along) - min(along)


def size_nozzle_body(design: Design, bore: Bore) -> NozzleBody:
    """With a socket for the pipe, if there is one."""
    outer = None if bore.pipe_diameter is None else outer_diameter(design, bore.pipe_diameter)
    return NozzleBody(bore, outer, design.printer.clearance)


def _upper_hull(points: list[Point]) -> list[Point]:
    """Of points that run upstream, those that a string stretched over them touches."""
    hull: list[Point] = []
    for x, radius in points:
        while len(hull) > 1:
            (x0, r0), (x1, r1) = hull[-2:]
            if (x1 - x0) * (radius - r0) - (r1 - r0) * (x - x0) > 1e-12:
                break
            hull.pop()
        hull.append((x, radius))
    return hull
