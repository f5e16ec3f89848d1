"""Flat-blade and V-blade runners: joins their sizing, parts and cases."""

import math
from typing import TYPE_CHECKING

from tailrace.design.model import Design, Turbine
from tailrace.design.options import CfdOptions
from tailrace.errors import Notice
from tailrace.sizing.nozzle.jets import Jets
from tailrace.sizing.runners.flat_blade import outer_diameters, size_flat_blades
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel
from tailrace.workflows.plants.jet_wheel import JetWheelPlant
from tailrace.workflows.plants.paddles import PaddlePlant

if TYPE_CHECKING:
    from tailrace.cases.runners.passage import Passage

_INCLUDED_ANGLE = math.radians(90)
_ROUGH = Notice(
    "rough_formula",
    "The formula knows neither the blades' shape nor what spills past their tips, and can be a "
    'quarter out either way. "tailrace run" computes the torque.',
)


class FlatBladePlant(JetWheelPlant[PaddleWheel], PaddlePlant[PaddleWheel]):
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

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        return super().notices() + ([_ROUGH] if self.curve.source == "formula" else [])

    def passage(self, options: CfdOptions) -> "Passage":
        """Three blades between the drum and the discs."""
        from tailrace.cases.runners.paddle import paddle_passage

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
