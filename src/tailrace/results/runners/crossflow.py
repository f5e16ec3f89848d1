"""The figures of a cross-flow runner."""

from tailrace.results.runners.common import TurbineFigures


class CrossflowFigures(TurbineFigures):
    """A cross-flow runner. `width_m` leaves out the middle discs."""

    inner_diameter_m: float
    width_m: float
    blade_radius_m: float
    blade_thickness_m: float
    blade_angle_deg: float
    blade_arc_deg: float
    attack_angle_deg: float
    entry_arc_deg: float
    running_clearance_m: float
    middle_discs: int
    bearing: str


FIGURES = CrossflowFigures
