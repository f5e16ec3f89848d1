"""What the records of the wheels of plates between two discs share."""

import math
from typing import Any

from tailrace.results import PaddleFigures
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel

PADDLE_ROWS = (
    ("Blade thickness", "blade_thickness_m", "mm"),
    ("Twist", "twist_deg", "°"),
    ("Included angle", "included_angle_deg", "°"),
)


def paddle_figures(wheel: PaddleWheel, common: dict[str, Any]) -> PaddleFigures:
    """The wheel's figures, with those of its drum and blades."""
    return PaddleFigures(
        **common,
        hub_diameter_m=wheel.drum_diameter,
        width_m=wheel.paddle.width,
        blade_depth_m=wheel.blade_depth,
        blade_thickness_m=wheel.paddle.thickness,
        twist_deg=math.degrees(wheel.paddle.twist),
        included_angle_deg=math.degrees(wheel.paddle.included_angle),
    )
