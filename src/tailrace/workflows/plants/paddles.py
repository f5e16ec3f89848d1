"""What wheels of plates between two discs have in common."""

import math
from abc import ABC
from typing import TYPE_CHECKING, ClassVar, TypeVar

from tailrace.constants import MM
from tailrace.results import PaddleFigures
from tailrace.sizing.mechanical.housing import Room, Span
from tailrace.sizing.mechanical.strength import Stress, runner_material
from tailrace.sizing.runners.paddles.blade_strength import paddle_stresses
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel
from tailrace.workflows.plants.wheel import WheelPlant

if TYPE_CHECKING:
    from cadquery import Shape

    from tailrace.cases.stress import Clamp
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.geometry.export.flat_patterns import Pattern

Paddled = TypeVar("Paddled", bound=PaddleWheel)


class PaddlePlant(WheelPlant[Paddled], ABC):
    """`IS_SHEET` if its water is a flat stream, and not a round jet."""

    IS_SHEET: ClassVar[bool] = False

    def turbine_figures(self) -> PaddleFigures:
        """The runner's part of the sizing."""
        wheel = self.runner
        return PaddleFigures(
            **self.wheel_figures(),
            hub_diameter_m=wheel.drum_diameter,
            width_m=wheel.paddle.width,
            blade_depth_m=wheel.blade_depth,
            blade_thickness_m=wheel.paddle.thickness,
            twist_deg=math.degrees(wheel.paddle.twist),
            included_angle_deg=math.degrees(wheel.paddle.included_angle),
        )

    def wheel(self) -> "Assembly":
        """Runner and cover."""
        from tailrace.geometry.runners.paddle_wheel import paddle_wheel

        return paddle_wheel(self.runner)

    def patterns(self) -> "list[Pattern]":
        """The same runner in sheet metal."""
        from tailrace.geometry.export.flat_patterns import paddle_patterns

        return paddle_patterns(self.runner)

    def room(self) -> Room:
        """The water is flung from the tips, so it needs room there and little at the sides."""
        gap = max(10 * MM, self.curve.jets.diameter)
        return Room(self.runner.outer_radius, self.hub()[1], 0.0, gap)

    def hub(self) -> tuple[str, Span, float]:
        """Its tube runs from disc to disc."""
        half = self.runner.size[2] / 2
        return "runner", (-half, half), self.runner.volume

    def runner_stresses(self) -> list[Stress]:
        """In its blades and its discs."""
        material = runner_material(self.design)
        return paddle_stresses(self.runner, self.curve.jets, material, self.IS_SHEET)

    def held_blade(self) -> "tuple[str, Shape, Clamp]":
        """One plate, held by both discs, and by the drum if it reaches that."""
        from tailrace.cases.stress import Clamp
        from tailrace.geometry.runners.paddle_wheel import blade

        wheel = self.runner
        held = Clamp(radius=wheel.drum_radius / MM, half_width=wheel.paddle.width / MM / 2)
        return "runner", blade(wheel, (0.0, 0.0)), held
