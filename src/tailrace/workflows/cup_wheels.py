"""The spoon wheel and the Turgo turbine: joins their sizing, parts and cases."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, TypeVar

from tailrace.design.model import Turbine
from tailrace.options import CfdOptions
from tailrace.results import CupFigures, CupWheelFigures
from tailrace.sizing import spoon, turgo
from tailrace.sizing.cup_wheel import CupWheel
from tailrace.sizing.nozzle import Jets
from tailrace.sizing.wheel import pitch_diameters
from tailrace.workflows.jet_wheel import JetWheelPlant

if TYPE_CHECKING:
    from tailrace.cases.passage import Passage
    from tailrace.geometry.solids import Part

_Cups = TypeVar("_Cups", bound=CupWheel)


class _CupPlant(JetWheelPlant[_Cups]):
    def dimensions(self) -> dict[str, float]:
        cup = self.runner.cup
        return {
            "pitch_diameter": self.runner.pitch_diameter,
            "cup_width": cup.inside.width,
            "cup_length": cup.inside.length,
            "blade_thickness": cup.wall,
        }

    def turbine_figures(self) -> CupWheelFigures:
        cup, hub = self.runner.cup, self.runner.hub
        return CupWheelFigures(
            **self.wheel_figures(),
            set_screw=hub.set_screw.name,
            jet_angle_deg=math.degrees(self.runner.jet_angle),
            cup=CupFigures(
                width_m=cup.inside.width,
                length_m=cup.inside.length,
                depth_m=cup.inside.depth,
                wall_thickness_m=cup.wall,
                tilt_deg=math.degrees(cup.tilt),
                bolt=hub.bolt.name,
                bolt_length_m=hub.bolt_length,
            ),
        )

    def runner_parts(self) -> "list[Part]":
        from tailrace.geometry.cups import cup_parts

        return cup_parts(self.runner)


class SpoonPlant(_CupPlant[spoon.SpoonWheel]):
    """A nozzle and a wheel of spoons."""

    USUAL_JET_RATIOS = (10, 30)
    size_runner = staticmethod(spoon.size_spoon_wheel)

    @staticmethod
    def diameters(turbine: Turbine, jets: Jets) -> Iterable[float]:
        """Pitch diameters."""
        return pitch_diameters(turbine, jets, spoon.SPEED_RATIO, spoon.JET_RATIOS)

    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again."""
        return super().dimensions() | {"cup_depth": self.runner.cup.inside.depth}

    def passage(self, options: CfdOptions) -> "Passage":
        """Three half spoons."""
        from tailrace.cases.cups import spoon_passage

        return spoon_passage(self.runner, self.jets, options)


class TurgoPlant(_CupPlant[turgo.TurgoWheel]):
    """Nozzles above a Turgo runner."""

    USUAL_JET_RATIOS = (8, 30)
    MOST_JETS = 4
    size_runner = staticmethod(turgo.size_turgo)

    @staticmethod
    def diameters(turbine: Turbine, jets: Jets) -> Iterable[float]:
        """Pitch diameters."""
        ratio = turgo.best_speed_ratio(turbine.jet_angle)
        return pitch_diameters(turbine, jets, ratio, turgo.JET_RATIOS)

    def dimensions(self) -> dict[str, float]:
        """The keys of [turbine] that give this runner again."""
        return super().dimensions() | {"jet_angle": self.runner.jet_angle}

    def nozzles(self) -> "list[Part]":
        """Each dips onto the cups' inlet edges."""
        from tailrace.geometry.nozzle import dipping_nozzles

        return dipping_nozzles(self.nozzle, self.jets.count, self.runner)

    def passage(self, options: CfdOptions) -> "Passage":
        """Three whole cups."""
        from tailrace.cases.cups import turgo_passage

        return turgo_passage(self.runner, self.jets, options)
