"""Flat-blade and V-blade runners: joins their sizing, parts and cases."""

import math
from typing import TYPE_CHECKING, Any

from tailrace.design.model import Design, Turbine
from tailrace.errors import Notice
from tailrace.options import CfdOptions
from tailrace.results import PaddleFigures
from tailrace.sizing.flat_blade import outer_diameters, size_flat_blades
from tailrace.sizing.nozzle import Jets
from tailrace.sizing.paddle import PaddleWheel
from tailrace.workflows.jet_wheel import JetWheelPlant

if TYPE_CHECKING:
    from tailrace.cases.passage import Passage
    from tailrace.geometry.flat_patterns import Pattern
    from tailrace.geometry.solids import Part

_INCLUDED_ANGLE = math.radians(90)
_ROUGH = Notice(
    "rough_formula",
    "The formula knows neither the blades' shape nor what spills past their tips, and can be a "
    'quarter out either way. "tailrace run" computes the torque.',
)


class FlatBladePlant(JetWheelPlant[PaddleWheel]):
    """A nozzle and a runner of flat plates."""

    USUAL_JET_RATIOS = (5, 30)
    diameters = staticmethod(outer_diameters)

    @staticmethod
    def size_runner(design: Design, turbine: Turbine, jets: Jets, diameter: float) -> PaddleWheel:
        """The runner of this outer diameter."""
        return size_flat_blades(design, turbine, jets, diameter, math.pi)

    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again."""
        wheel = self.runner
        return {
            "outer_diameter": wheel.outer_diameter,
            "hub_ratio": round(wheel.drum_diameter / wheel.outer_diameter, 12),
            "width": wheel.paddle.width,
            "blade_thickness": wheel.paddle.thickness,
        }

    def turbine_figures(self) -> PaddleFigures:
        """The runner's part of the sizing."""
        return paddle_figures(self.runner, self.wheel_figures())

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        return super().notices() + ([_ROUGH] if self.curve.source == "formula" else [])

    def runner_parts(self) -> "list[Part]":
        """Runner and cover."""
        from tailrace.geometry.paddle_wheel import paddle_parts

        return paddle_parts(self.runner)

    def patterns(self) -> "list[Pattern]":
        """The same runner in sheet metal."""
        from tailrace.geometry.flat_patterns import paddle_patterns

        return paddle_patterns(self.runner)

    def passage(self, options: CfdOptions) -> "Passage":
        """Three blades between the drum and the discs."""
        from tailrace.cases.paddle import paddle_passage

        return paddle_passage(self.runner, self.jets, options)


class VBladePlant(FlatBladePlant):
    """The same, with each plate folded into a V that opens towards the jet."""

    @staticmethod
    def size_runner(design: Design, turbine: Turbine, jets: Jets, diameter: float) -> PaddleWheel:
        """The runner of this outer diameter."""
        angle = turbine.included_angle or _INCLUDED_ANGLE
        return size_flat_blades(design, turbine, jets, diameter, angle)

    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again."""
        return super().dimensions() | {"included_angle": self.runner.paddle.included_angle}


def paddle_figures(wheel: PaddleWheel, common: dict[str, Any]) -> PaddleFigures:
    """A paddle wheel's own figures, beside those of every wheel."""
    return PaddleFigures(
        **common,
        hub_diameter_m=wheel.drum_diameter,
        width_m=wheel.paddle.width,
        blade_depth_m=wheel.blade_depth,
        blade_thickness_m=wheel.paddle.thickness,
        twist_deg=math.degrees(wheel.paddle.twist),
        included_angle_deg=math.degrees(wheel.paddle.included_angle),
    )
