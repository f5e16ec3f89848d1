"""What all runners in a free jet have in common: a pitch circle, a speed and a number of blades."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

from tailrace.constants import MM, WATER_DENSITY
from tailrace.design.model import Turbine
from tailrace.errors import InputError
from tailrace.sizing.runners import jet_capture
from tailrace.sizing.water.supply import Supply

MOST_BLADES = 120
_MOST_JETS_ON_A_LEVEL_SHAFT = 2
_FASTEST_SPEED_RATIO, _LARGEST = 0.8, 3.0


class Inflow(Protocol):
    """The water that strikes a wheel: round jets, or one flat sheet."""

    @property
    def supply(self) -> Supply:
        """The head and the whole flow."""

    @property
    def count(self) -> int:
        """The number of jets."""

    @property
    def velocity(self) -> float:
        """In m/s."""

    @property
    def diameter(self) -> float:
        """The water's thickness in m, along the wheel's radius."""


@dataclass(frozen=True)
class Wheel(ABC):
    """Lengths are in m, angles in rad and the speed in rad/s."""

    pitch_diameter: float
    speed: float
    count: int

    @property
    def pitch_radius(self) -> float:
        """From the shaft's axis to the jet's."""
        return self.pitch_diameter / 2

    @property
    def pitch_angle(self) -> float:
        """From one blade to the next."""
        return 2 * math.pi / self.count

    @property
    @abstractmethod
    def tip_radius(self) -> float:
        """The circle of the edges that cut the jet."""

    @property
    def outer_radius(self) -> float:
        """The circle that holds the whole runner."""
        return self.tip_radius

    @property
    @abstractmethod
    def shaft_diameter(self) -> float:
        """The shaft that it is drawn for."""

    @property
    @abstractmethod
    def best_speed_ratio(self) -> float:
        """The blades' speed over the jet's at which this kind of wheel does best."""

    @abstractmethod
    def torque(self, jets: Inflow, speed: float) -> float:
        """In N·m at a speed in rad/s, by momentum, with the losses usual for its kind."""

    def is_upright(self, jet_count: int) -> bool:
        """Whether its shaft must stand, so that the spent water falls clear."""
        return jet_count > _MOST_JETS_ON_A_LEVEL_SHAFT

    def speed_ratio(self, jets: Inflow) -> float:
        """The blades' speed on the pitch circle over the jet's."""
        return self.speed * self.pitch_radius / jets.velocity

    def caught_share(self, jets: Inflow, speed: float) -> float:
        """The share of the water that reaches a blade at this speed in rad/s."""
        return jet_capture.caught_share(
            self.pitch_radius, self.tip_radius, jets.diameter, self.count, speed / jets.velocity
        )

    def caught_mass(self, jets: Inflow, speed: float) -> float:
        """In kg/s."""
        return WATER_DENSITY * jets.supply.flow * self.caught_share(jets, speed)


def jet_power(jets: Inflow) -> float:
    """½ρQV² in W."""
    return WATER_DENSITY * jets.supply.flow * jets.velocity**2 / 2


def stall_torque_bound(jets: Inflow, pitch_radius: float) -> float:
    """2ρQVR in N·m: no wheel held still takes more."""
    return 2 * WATER_DENSITY * jets.supply.flow * jets.velocity * pitch_radius


def jet_angles(count: int, is_upright: bool) -> list[float]:
    """Where the jets meet the wheel, in rad. On a level shaft, two are a right angle apart."""
    spacing = math.pi / 2 if count == 2 and not is_upright else 2 * math.pi / count
    return [-index * spacing for index in range(count)]


def growing(first: float) -> list[float]:
    """Jet ratios above the usual one, for wheels that need more room than it gives."""
    return [first * 1.06**step for step in range(1, 40)]


def pitch_diameters(
    turbine: Turbine, jets: Inflow, speed_ratio: float, jet_ratios: Iterable[float]
) -> Iterator[float]:
    """The pitch diameters that the design leaves open, the most usual first."""
    if turbine.pitch_diameter is not None:
        yield turbine.pitch_diameter
    elif turbine.speed is not None:
        yield 2 * speed_ratio * jets.velocity / turbine.speed
    else:
        yield from (math.ceil(ratio * jets.diameter / MM) * MM for ratio in jet_ratios)


def running_speed(turbine: Turbine, jets: Inflow, pitch_radius: float, speed_ratio: float) -> float:
    """As given, or else at this ratio to the jet's speed. In rad/s."""
    speed = turbine.speed or speed_ratio * jets.velocity / pitch_radius
    if speed * pitch_radius > _FASTEST_SPEED_RATIO * jets.velocity:
        raise InputError(
            f"turbine.speed moves the blades at {speed * pitch_radius / jets.velocity:.0%} of the "
            "jet's speed, so the jet cannot drive them. Lower it, or the runner's diameter."
        )
    return speed


def check_jet_ratio(turbine: Turbine, jets: Inflow, pitch_diameter: float, lowest: float) -> None:
    """Refuses a wheel of fewer than `lowest` jet diameters, or one too large to build."""
    check_largest(turbine, pitch_diameter, "pitch_diameter")
    if pitch_diameter < lowest * jets.diameter:
        raise InputError(
            f"A wheel of {pitch_diameter / MM:.0f} mm is too small for a jet of "
            f"{jets.diameter / MM:.3g} mm: it needs at least {lowest:g} jet diameters. "
            + how_to_enlarge(turbine)
        )


def check_largest(turbine: Turbine, diameter: float, key: str) -> None:
    """Refuses a sized diameter that could not be given as `key`."""
    if diameter > _LARGEST * (1 + 1e-9):
        raise InputError(
            f"The wheel would be {diameter:.3g} m across; {_LARGEST:g} m is the most. "
            + how_to_shrink(turbine, key)
        )


def how_to_enlarge(turbine: Turbine, key: str = "pitch_diameter") -> str:
    """The advice for a wheel that is too small."""
    if getattr(turbine, key) is None and turbine.speed is not None:
        return "Lower turbine.speed, which makes the wheel larger."
    return f"Raise turbine.{key}."


def how_to_shrink(turbine: Turbine, key: str = "pitch_diameter") -> str:
    """The advice for a wheel that is too large."""
    if getattr(turbine, key) is None and turbine.speed is not None:
        return "Raise turbine.speed, which makes the wheel smaller."
    return f"Lower turbine.{key} or site.flow."
