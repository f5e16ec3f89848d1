"""The figures of a Pelton runner."""

from tailrace.results.base import Figures
from tailrace.results.runners.common import WheelFigures


class BucketFigures(Figures):
    """A Pelton bucket, measured inside."""

    width_m: float
    length_m: float
    depth_m: float
    notch_width_m: float
    wall_thickness_m: float
    splitter_angle_deg: float
    exit_angle_deg: float
    tilt_deg: float
    stem_thickness_m: float
    bolt: str
    bolt_length_m: float  # the least that passes stem, disc and nut


class PeltonFigures(WheelFigures):
    """A Pelton runner."""

    set_screw: str
    bucket: BucketFigures


FIGURES = PeltonFigures
