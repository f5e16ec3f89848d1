"""The figures of a Turgo runner, which a spoon wheel has too."""

from tailrace.results.base import Figures
from tailrace.results.runners.common import WheelFigures


class CupFigures(Figures):
    """A spoon or a Turgo cup, measured inside."""

    width_m: float
    length_m: float
    depth_m: float
    wall_thickness_m: float
    tilt_deg: float
    stem_thickness_m: float
    bolt: str
    bolt_length_m: float


class CupWheelFigures(WheelFigures):
    """A spoon wheel or a Turgo runner."""

    set_screw: str
    jet_angle_deg: float  # to the wheel's plane
    cup: CupFigures


FIGURES = CupWheelFigures
