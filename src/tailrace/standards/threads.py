"""Pipe threads, as the female half, and hose sizes. Lengths are in m."""

import math
from dataclasses import dataclass

from tailrace.constants import INCH, MM
from tailrace.standards.reading import data


@dataclass(frozen=True)
class Thread:
    """A female pipe thread.

    `pitch_diameter` is at the mouth. Inwards it shrinks by `taper` of the distance.
    """

    name: str
    pitch_diameter: float
    pitch: float
    height: float
    flank_angle: float  # between a flank and the radius
    taper: float
    length: float

    def minor_radius(self, depth: float) -> float:
        """The radius at the crests, this far in from the mouth."""
        return (self.pitch_diameter - self.taper * depth - self.height) / 2


def _bsp(size: str, major: float, per_inch: float, length: float) -> Thread:
    """A parallel thread to ISO 228-1, from sizes in mm: 55°, and 0.640327 pitches high."""
    pitch = INCH / per_inch
    height = 0.640327 * pitch
    angle = math.radians(27.5)
    return Thread(f"G {size}", major * MM - height, pitch, height, angle, 0.0, length * MM + pitch)


def _npt(size: str, outside: float, per_inch: float, hand_tight: float) -> Thread:
    """A taper thread to ASME B1.20.1, from sizes in inches: 60°, 1 in 16, and 0.8 pitches high.

    The pitch diameter at the pipe's end is D - (0.05·D + 1.1)·pitch.
    """
    at_pipe_end = outside - (0.05 * outside + 1.1) / per_inch
    pitch, mouth = INCH / per_inch, (at_pipe_end + hand_tight / 16) * INCH
    length = hand_tight * INCH + 4 * pitch  # a spanner adds up to three turns
    return Thread(f"{size} NPT", mouth, pitch, 0.8 * pitch, math.radians(30), 1 / 16, length)


_JOINTS = data("joints")
THREADS = {
    kind: {row[0]: thread(*row) for row in _JOINTS[kind]["rows"]}
    for kind, thread in (("bsp", _bsp), ("npt", _npt))
}
HOSES: list[float] = [bore * MM for bore in _JOINTS["hose"]["bores"]]
