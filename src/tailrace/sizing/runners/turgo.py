"""A Turgo runner: the jet comes in over one edge of the cups, and leaves over the other."""

import math
from dataclasses import dataclass, replace

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.fields import DesignKeys
from tailrace.design.runners.turgo import TurgoTurbine
from tailrace.sizing.mechanical.construction import Construction
from tailrace.sizing.mechanical.housing import Room
from tailrace.sizing.mechanical.port import Aim, Point, dipping_aim
from tailrace.sizing.runners.bowls.cup import THINNEST_WALL, Cap, checked_cup
from tailrace.sizing.runners.bowls.cup_wheel import CupWheel, mount_cups
from tailrace.sizing.runners.wheel import (
    MOST_BLADES,
    Inflow,
    check_jet_ratio,
    growing,
    jet_power,
    running_speed,
)

SPEED_RATIO = 0.46  # Cobb and Sharp, Renewable Energy 50 (2013) 959
JET_RATIOS = (10, 9, 8, *growing(10))
ASSUMED_EFFICIENCY = 0.80  # theirs was just over this
_LOWEST_JET_RATIO = 6
_JET_ANGLE = math.radians(20)
_WIDTH_RATIO, _NARROWEST = 2.3, 12 * MM
_LENGTH = 1.3  # over the width
_WALL_RATIO = 0.12
_INCIDENCE = math.radians(3)  # keeps the cup's back out of the water that passes its edge
_EXIT_ANGLE = math.radians(14)
_PITCH = (0.55, 0.9)  # over the cup's width: the usual one, and the widest
_LEAD = 0.3  # in cup widths


@dataclass(frozen=True)
class TurgoWheel(CupWheel):
    """The jet comes from +z."""

    USUAL_JET_RATIOS = (8, 30)

    @property
    def best_speed_ratio(self) -> float:
        """About half the jet's speed along the rim."""
        return best_speed_ratio(self.jet_angle)

    @property
    def inlet_angle(self) -> float:
        """Between the wheel's plane and the wall at the edge where the water enters."""
        return math.pi / 2 - self.cup.inside.side_angle + self.cup.tilt

    @property
    def exit_angle(self) -> float:
        """The same, where it leaves."""
        return math.pi / 2 - self.cup.inside.side_angle - self.cup.tilt

    @property
    def edge_level(self) -> float:
        """The z of the inlet edges."""
        return self.cup.inside.width / 2 * math.cos(self.cup.tilt)

    @property
    def aim_level(self) -> float:
        """The z of the jet's axis where it touches the pitch circle, about where it is turned."""
        return self.edge_level - _LEAD * self.cup.inside.width

    def is_upright(self, jet_count: int) -> bool:
        """The water leaves by the far side, which must be below."""
        return True

    def caught_share(self, jets: Inflow, speed: float) -> float:
        """Water is missed once its path, seen from the cups, is steep enough to pass between."""
        ahead, across = _relative(speed * self.pitch_radius / jets.velocity, self.jet_angle)
        swept = 2 * self.edge_level * ahead / across
        return min(max(swept / (self.pitch_radius * self.pitch_angle), 0.0), 1.0)

    def torque(self, jets: Inflow, speed: float) -> float:
        """T = k·ρQR(V·cos α - u + W·cos β2), where k gives the usual efficiency at best."""
        best = self.best_speed_ratio
        kept = ASSUMED_EFFICIENCY / (2 * best * self._whirl(best))
        whirl = self._whirl(speed * self.pitch_radius / jets.velocity)
        share = self.caught_share(jets, speed)
        return kept * share * 2 * jet_power(jets) / jets.velocity * self.pitch_radius * whirl

    def design_keys(self) -> DesignKeys:
        """Those of any wheel of cups, and the jet's angle."""
        return super().design_keys() | {"turbine.jet_angle": self.jet_angle}

    def aim(self, nozzle_outline: list[Point]) -> Aim:
        """The jet dips onto the cups' inlet edges, from clear of them and of the bolts' heads."""
        hub = self.hub
        highest = max(self.cup.outside.width / 2, hub.stem_thickness / 2 + hub.bolt.diameter)
        return dipping_aim(
            nozzle_outline, self.pitch_radius, self.aim_level, self.jet_angle, highest
        )

    def room(self, jets: Inflow) -> Room:
        """All the water leaves below, so it needs depth there and no width."""
        room = super().room(jets)
        return replace(room, levels=(room.levels[0] - jets.diameter, room.levels[1]), width=0.0)

    def thrust(self, jets: Inflow) -> float:
        """The jets' momentum along the shaft, ρQV·sin α, in N."""
        return WATER_DENSITY * jets.supply.flow * jets.velocity * math.sin(self.jet_angle)

    def _whirl(self, speed_ratio: float) -> float:
        ahead, across = _relative(speed_ratio, self.jet_angle)
        return ahead + math.hypot(ahead, across) * math.cos(self.exit_angle)


def best_speed_ratio(jet_angle: float | None) -> float:
    """The measured 0.46 at 20°, in proportion to the jet's speed along the rim."""
    return SPEED_RATIO * math.cos(jet_angle or _JET_ANGLE) / math.cos(_JET_ANGLE)


def size_turgo(
    construction: Construction, turbine: TurgoTurbine, jets: Inflow, pitch_diameter: float
) -> TurgoWheel:
    """The runner of this pitch diameter. Its inlet edges meet the water as it comes, at best."""
    radius, jet, angle = pitch_diameter / 2, jets.diameter, turbine.jet_angle or _JET_ANGLE
    check_jet_ratio(turbine, jets, pitch_diameter, _LOWEST_JET_RATIO)
    speed = running_speed(turbine, jets, radius, best_speed_ratio(angle))
    ahead, across = _relative(best_speed_ratio(angle), angle)
    inlet = math.atan2(across, ahead) + _INCIDENCE
    half_turn = (math.pi - inlet - _EXIT_ANGLE) / 2
    width = turbine.cup_width or max(_WIDTH_RATIO * jet, _NARROWEST)
    bowl = Cap(width, turbine.cup_length or _LENGTH * width, width / 2 * math.tan(half_turn / 2))
    wall = turbine.blade_thickness or max(THINNEST_WALL, _WALL_RATIO * jet)
    cup = checked_cup(bowl, wall, (inlet - _EXIT_ANGLE) / 2, "turbine.blade_thickness")
    usual, fewest = (
        min(round(math.pi * pitch_diameter / (p * width)), MOST_BLADES) for p in _PITCH
    )
    counts = (
        [turbine.blade_count]
        if turbine.blade_count
        else range(max(usual, 3), max(fewest, 3) - 1, -1)
    )
    count, hub = mount_cups(construction, turbine, jets, radius, speed, cup, counts)
    return TurgoWheel(pitch_diameter, speed, count, hub, cup, jet_angle=angle)


def _relative(speed_ratio: float, jet_angle: float) -> tuple[float, float]:
    """The water's velocity seen from a cup, over the jet's: along the rim, and along the shaft."""
    return math.cos(jet_angle) - speed_ratio, math.sin(jet_angle)
