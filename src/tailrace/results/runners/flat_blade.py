"""The figures of a flat-blade runner, which the other paddle wheels have too."""

from tailrace.results.runners.common import WheelFigures


class PaddleFigures(WheelFigures):
    """A flat-blade or V-blade runner, or a stream wheel. `width_m` is between the discs."""

    hub_diameter_m: float
    width_m: float
    blade_depth_m: float
    blade_thickness_m: float
    twist_deg: float
    included_angle_deg: float


FIGURES = PaddleFigures
