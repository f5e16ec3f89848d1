"""The spoon wheel and the Turgo turbine: joins their sizing, parts and cases."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

from tailrace.constants import WATER_DENSITY
from tailrace.design.model import Turbine
from tailrace.design.options import CfdOptions
from tailrace.results import CupFigures, CupWheelFigures
from tailrace.sizing.mechanical.housing import Room
from tailrace.sizing.mechanical.port import Aim, dipping_aim
from tailrace.sizing.mechanical.shaft import Duty
from tailrace.sizing.nozzle.jets import Jets
from tailrace.sizing.runners import spoon, turgo
from tailrace.sizing.runners.bowls.cup_wheel import CupWheel
from tailrace.sizing.runners.wheel import pitch_diameters
from tailrace.workflows.plants.stemmed import StemmedPlant

if TYPE_CHECKING:
    from tailrace.cases.runners.passage import Passage
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.solvers.particles.model import JetOnWheel

_Cups = TypeVar("_Cups", bound=CupWheel)


class _CupPlant(StemmedPlant[_Cups]):
    def dimensions(self) -> dict[str, float]:
        cup = self.runner.cup
        return super().dimensions() | {
            "cup_width": cup.inside.width,
            "cup_length": cup.inside.length,
            "blade_thickness": cup.wall,
        }

    def turbine_figures(self) -> CupWheelFigures:
        cup, hub = self.runner.cup, self.runner.hub
        return CupWheelFigures(
            **self.wheel_figures(),
            set_screw=hub.boss.screw.name,
            jet_angle_deg=math.degrees(self.runner.jet_angle),
            cup=CupFigures(
                width_m=cup.inside.width,
                length_m=cup.inside.length,
                depth_m=cup.inside.depth,
                wall_thickness_m=cup.wall,
                tilt_deg=math.degrees(cup.tilt),
                stem_thickness_m=hub.stem_thickness,
                bolt=hub.bolt.name,
                bolt_length_m=hub.bolt_length,
            ),
        )

    def encounter(self) -> "JetOnWheel":
        from tailrace.geometry.runners.bowl_surfaces import cup_bowl
        from tailrace.solvers.particles.model import JetOnWheel

        wheel, jet = self.runner, self.jets.diameter
        motion = wheel.pitch_radius / jet, wheel.count, wheel.speed_ratio(self.jets)
        return JetOnWheel(cup_bowl(wheel, jet), *motion, wheel.jet_angle, wheel.aim_level / jet)

    def wheel(self) -> "Assembly":
        from tailrace.geometry.runners.cups import cup_wheel

        return cup_wheel(self.runner)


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
        from tailrace.cases.runners.cups import spoon_passage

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

    def closest_aim(self) -> Aim:
        """It dips onto the cups' inlet edges, clear of them and of the bolts' heads."""
        wheel, hub = self.runner, self.runner.hub
        highest = max(wheel.cup.outside.width / 2, hub.stem_thickness / 2 + hub.bolt.diameter)
        return dipping_aim(
            self.nozzle.envelope(), wheel.pitch_radius, wheel.aim_level, wheel.jet_angle, highest
        )

    def room(self) -> Room:
        """All the water leaves below."""
        room = super().room()
        return replace(
            room, levels=(room.levels[0] - self.jets.diameter, room.levels[1]), width=0.0
        )

    def duty(self) -> Duty:
        """The jets press the wheel down too."""
        thrust = WATER_DENSITY * self.jets.supply.flow * self.jets.velocity
        return replace(super().duty(), thrust=thrust * math.sin(self.runner.jet_angle))

    def passage(self, options: CfdOptions) -> "Passage":
        """Three whole cups."""
        from tailrace.cases.runners.cups import turgo_passage

        return turgo_passage(self.runner, self.jets, options)
