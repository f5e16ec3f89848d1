"""The figures of a Pelton runner."""

from pydantic import Field

from tailrace.results.base import Figures
from tailrace.results.runners.common import WheelFigures


class BucketFigures(Figures):
    """A Pelton bucket."""

    width_m: float = Field(description="Inside width across both bowls.")
    length_m: float = Field(description="Inside length along the runner's radius.")
    depth_m: float = Field(description="Inside depth of the bowls.")
    notch_width_m: float = Field(description="Width of the notch that lets the jet pass.")
    wall_thickness_m: float = Field(description="Thickness of the bowls' wall.")
    splitter_angle_deg: float = Field(description="Angle between the splitter's two faces.")
    exit_angle_deg: float = Field(description="How far the rim falls short of reversing the water.")
    tilt_deg: float = Field(description="Lean from the radius: positive when the tip leads.")
    stem_thickness_m: float = Field(description="Thickness of the stem, along the shaft.")
    bolt: str = Field(description="Metric size of the stem's bolt, such as M3.")
    bolt_length_m: float = Field(description="Least length that passes through stem, disc and nut.")


class PeltonFigures(WheelFigures):
    """A Pelton runner."""

    set_screw: str = Field(description="Metric size of the hub's set screw, such as M3.")
    bucket: BucketFigures = Field(description="Dimensions of one bucket.")


FIGURES = PeltonFigures
