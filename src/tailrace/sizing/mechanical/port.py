"""Where a nozzle stands, and the part of it that a holder grips.

A nozzle's frame has its origin at the exit, and x along the jet.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tailrace.constants import MM
from tailrace.standards.hardware import smallest_bolt

Point = tuple[float, float]  # in m; on a nozzle's outline, x and the radius

WHEEL_GAP = 3 * MM  # the least between a nozzle and the turning wheel
SLEEVE_WALL = 4 * MM  # of the holder's tube around a nozzle
DEPTH_STOP = 1.5 * MM  # the step in a holder's bore that sets the nozzle's depth
FLANGE_MARGIN, FLANGE_INSET = 18 * MM, 7 * MM  # to the rim from the body; to the bolts from the rim
FLANGE_BOLT, CLAMP_BOLT = smallest_bolt(5 * MM), smallest_bolt(4 * MM)


@dataclass(frozen=True)
class Port:
    """A barrel to clamp, or else a body with a `flange`. Pairs are half sizes in y and z, in m.

    The barrel or the flange begins at x = `front`, and runs upstream for `length`.
    """

    body: Point
    front: float
    length: float
    flange: Point | None = None
    bolts: tuple[Point, ...] = ()
    is_round: bool = True

    def sleeve(self, clearance: float) -> Point:
        """The half sizes in m of the outside of the holder's tube."""
        return self.body[0] + clearance + SLEEVE_WALL, self.body[1] + clearance + SLEEVE_WALL


@dataclass(frozen=True)
class Aim:
    """The first jet passes (0, -`radius`, `level`) going along +x, and dips by `angle` rad.

    Its nozzle's exit is `standoff` m before that point.
    """

    radius: float
    standoff: float
    level: float = 0.0
    angle: float = 0.0


def jet_angles(count: int, is_upright: bool) -> list[float]:
    """Where the jets meet the wheel, in rad. On a level shaft, two are a right angle apart."""
    spacing = math.pi / 2 if count == 2 and not is_upright else 2 * math.pi / count
    return [-index * spacing for index in range(count)]


def level_aim(outline: list[Point], pitch_radius: float, outer_radius: float) -> Aim:
    """Places a nozzle of this half section in the wheel's plane, as near as clears the wheel."""
    x, radius = _points_along(outline).T
    height = np.maximum(pitch_radius - radius, 0.0)
    standoff = np.max(x + np.sqrt((outer_radius + WHEEL_GAP) ** 2 - height**2))
    return Aim(pitch_radius, float(standoff))


def dipping_aim(
    outline: list[Point], pitch_radius: float, level: float, angle: float, highest: float
) -> Aim:
    """Places a nozzle above the wheel, as near as clears a wheel that reaches z = `highest`."""
    x, radius = _points_along(outline).T
    rise = highest + WHEEL_GAP - level + radius * math.cos(angle)
    return Aim(pitch_radius, float(np.max(x + rise / math.sin(angle))), level, angle)


def _points_along(outline: list[Point]) -> NDArray[np.float64]:
    """Points at short steps along every edge of a closed outline."""
    corners = np.array(outline)
    return np.linspace(corners, np.roll(corners, 1, axis=0), 50).reshape(-1, 2)
