"""The figures of a flat-blade runner, which the other paddle wheels have too."""

from pydantic import Field

from tailrace.results.runners.common import WheelFigures


class PaddleFigures(WheelFigures):
    """A flat-blade or V-blade runner, or a stream wheel."""

    hub_diameter_m: float = Field(description="Outside diameter of the drum.")
    width_m: float = Field(description="Width of the blades, between the discs.")
    blade_depth_m: float = Field(description="Depth of a blade from root to tip.")
    blade_thickness_m: float = Field(description="Thickness of a blade.")
    twist_deg: float = Field(description="Angle by which a blade is turned about its radius.")
    included_angle_deg: float = Field(
        description="Angle between a blade's two wings: 180 for a flat blade."
    )


FIGURES = PaddleFigures
