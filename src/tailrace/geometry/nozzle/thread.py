"""The helical groove of a female pipe thread."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np

from tailrace.constants import MM
from tailrace.sizing.nozzle.joint import Socket, Threaded

_POINTS_PER_TURN = 24
_INTO_BORE = 0.05  # of the pitch, so that the groove crosses the crests' face cleanly


def with_thread(body: cq.Shape, joint: Socket | None, shoulder: cq.Location) -> cq.Shape:
    """Cuts a right-handed thread, if the joint has one. `shoulder` places the joint's frame."""
    if not isinstance(joint, Threaded):
        return body
    return body.cut(_groove(joint).moved(shoulder))


def _groove(joint: Threaded) -> cq.Shape:
    """Draws the helical groove that is cut from the socket.

    Crests and roots are flat, which is as near as a printer comes to either standard's.
    """
    thread, mouth = joint.thread, -joint.barrel_length / MM
    pitch, height = thread.pitch / MM, thread.height / MM
    turns = math.floor(thread.length / thread.pitch) + 1

    def helix(rise: float, side: int, turn: int) -> cq.Edge:
        aside = side * (pitch / 4 - rise * math.tan(thread.flank_angle))
        along = np.linspace(turn, turn + 1, _POINTS_PER_TURN + 1)
        depths, angles = (along - 1) * pitch, 2 * math.pi * along + 1  # off the body's seam
        radii = (
            (thread.pitch_diameter / 2 + joint.clearance) / MM + rise - thread.taper * depths / 2
        )
        points = np.c_[mouth + depths + aside, radii * np.cos(angles), radii * np.sin(angles)]
        return cq.Edge.makeSpline([cq.Vector(*point) for point in points], parameters=[*along])

    low = -height / 2 - _INTO_BORE * pitch / 2
    corners = (low, -1), (height / 2, -1), (height / 2, 1), (low, 1)
    edges = [[helix(*corner, turn) for corner in corners] for turn in range(turns)]
    faces = [
        cq.Face.makeRuledSurface(*pair) for turn in edges for pair in pairwise([*turn, turn[0]])
    ]
    ends = [edge.startPoint() for edge in edges[0]], [edge.endPoint() for edge in edges[-1]]
    faces += [cq.Face.makeFromWires(cq.Wire.makePolygon(end, close=True)) for end in ends]
    return cq.Solid.makeSolid(cq.Shell.makeShell(faces)).fix()
