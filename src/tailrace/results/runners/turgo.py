"""The figures of a Turgo runner, which a spoon wheel has too."""

from pydantic import Field

from tailrace.results.base import Figures
from tailrace.results.runners.common import WheelFigures


class CupFigures(Figures):
    """A spoon or a Turgo cup."""

    width_m: float = Field(description="Inside width, across the runner's radius.")
    length_m: float = Field(description="Inside length, along the runner's radius.")
    depth_m: float = Field(description="Inside depth.")
    wall_thickness_m: float = Field(description="Thickness of the cup's wall.")
    tilt_deg: float = Field(description="Angle by which the cup is turned about its length.")
    stem_thickness_m: float = Field(description="Thickness of the stem, along the shaft.")
    bolt: str = Field(description="Metric size of the stem's bolt, such as M3.")
    bolt_length_m: float = Field(description="Least length that passes through stem, disc and nut.")


class CupWheelFigures(WheelFigures):
    """A spoon wheel or a Turgo runner."""

    set_screw: str = Field(description="Metric size of the hub's set screw, such as M3.")
    jet_angle_deg: float = Field(description="Angle between the jet and the runner's plane.")
    cup: CupFigures = Field(description="Dimensions of one cup.")


FIGURES = CupWheelFigures
