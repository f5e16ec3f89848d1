"""The nozzle's bore, cone and jet."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from tailrace.constants import MM
from tailrace.design.model import Design
from tailrace.errors import InputError, Notice
from tailrace.sizing.penstock import reynolds_number
from tailrace.sizing.pipe import standard_bore, supply_pipe
from tailrace.sizing.site import (
    FLOW_MISMATCH,
    Supply,
    flow_notices,
    spouting_velocity,
    supply_at_flow,
    supply_through,
)

_VELOCITY_COEFFICIENT = 0.97  # 0.96 to 0.98 (Eisenring 1991)
# Castel's cones, then a sharp orifice, by full angle in degrees.
_CONTRACTION = {5.433: 1.0, 13.4: 0.983, 29.967: 0.919, 48.833: 0.861, 180.0: 0.62}
_MOST_CONTRACTION = 1.02  # a jet that fills its bore measures a little over 1
_CONE_ANGLE = math.radians(30)
_CONE_ANGLES = (math.radians(5), math.radians(90))
_TANK_CONE_LENGTH = 2.6  # in exit diameters, as Castel's
_PIPE_RATIO, _NARROWEST_PIPE_RATIO = 3.0, 1.25  # pipe over exit diameter
_EXIT_DIAMETERS = (1 * MM, 200 * MM)
_LOW_REYNOLDS = 3e4


@dataclass(frozen=True)
class Coefficients:
    """Cd and Cv, both against the total head at the inlet."""

    discharge: float
    velocity: float
    source: Literal["formula", "cfd"]

    @property
    def contraction(self) -> float:
        """The jet's area over the exit's."""
        return self.discharge / self.velocity


@dataclass(frozen=True)
class Cone:
    """The passage that the water wets. Lengths are in m; `pipe_diameter` is None for a tank."""

    exit_diameter: float
    length: float
    angle: float  # the full angle
    pipe_diameter: float | None

    @property
    def entry_diameter(self) -> float:
        """Where the cone starts."""
        return self.exit_diameter + 2 * self.length * math.tan(self.angle / 2)

    @property
    def exit_area(self) -> float:
        """In m²."""
        return math.pi * self.exit_diameter**2 / 4

    def wall(self) -> list[tuple[float, float]]:
        """The wall as (x, radius) from entry to exit; the exit is at x = 0."""
        return [(-self.length, self.entry_diameter / 2), (0.0, self.exit_diameter / 2)]


@dataclass(frozen=True)
class Jets:
    """`count` equal nozzles, and the water that they pass together."""

    supply: Supply
    count: int
    cone: Cone
    coefficients: Coefficients

    @property
    def velocity(self) -> float:
        """V = Cv·√(2gH), in m/s."""
        return self.coefficients.velocity * spouting_velocity(self.supply.net_head)

    @property
    def flow_each(self) -> float:
        """One jet's flow in m³/s."""
        return self.supply.flow / self.count

    @property
    def diameter(self) -> float:
        """d = √(4Q/πV), in m, past the contraction."""
        return math.sqrt(4 * self.flow_each / (math.pi * self.velocity))


def size_jets(design: Design, count: int, computed: Coefficients | None = None) -> Jets:
    """Sizes the bore for the design flow; if the bore is fixed, finds the flow that it passes."""
    nozzle = design.nozzle
    if nozzle.exit_diameter is not None:
        cone = _cone(design, nozzle.exit_diameter)
        coefficients = _coefficients(design, cone.angle, computed)
        supply = supply_through(design, count * coefficients.discharge * cone.exit_area)
        return Jets(supply, count, cone, coefficients)
    if design.site.flow is None:
        raise InputError('site.flow is missing. Give it, as "1.2 l/s", or nozzle.exit_diameter.')

    supply = supply_at_flow(design, design.site.flow)
    ideal_area = supply.flow / count / spouting_velocity(supply.net_head)
    angle = nozzle.cone_angle or _CONE_ANGLE
    for _ in range(6):  # with a fixed length, the angle and so Cd move a little with the bore
        coefficients = _coefficients(design, angle, computed)
        cone = _cone(design, math.sqrt(4 * ideal_area / coefficients.discharge / math.pi))
        angle = cone.angle
    return Jets(supply, count, cone, coefficients)


def jet_counts(design: Design, most: int = 6) -> list[int]:
    """The numbers of jets that the design leaves open, fewest first."""
    nozzle, flow = design.nozzle, design.site.flow
    if nozzle.count is not None:
        return [nozzle.count]
    if nozzle.exit_diameter is None:
        return list(range(1, most + 1))
    if flow is None:
        return [1]
    limit = flow * (1 + FLOW_MISMATCH)
    fed = [n for n in range(1, most + 1) if size_jets(design, n).supply.flow <= limit]
    return [max(fed, default=1)]


def jet_notices(design: Design, jets: Jets) -> list[Notice]:
    """Warnings about the nozzle."""
    notices = []
    reynolds = reynolds_number(jets.flow_each, jets.diameter)
    if reynolds < _LOW_REYNOLDS:
        message = (
            f"The jet's Reynolds number is {reynolds:.0f}. Under {_LOW_REYNOLDS:.0f}, friction in "
            "nozzle and buckets takes more than the usual coefficients allow for."
        )
        notices.append(Notice("jet_reynolds", message))
    return notices + flow_notices(design, jets.supply, "nozzle.exit_diameter")


def _coefficients(design: Design, angle: float, computed: Coefficients | None) -> Coefficients:
    given = design.nozzle
    if computed is None:
        contraction = np.interp(math.degrees(angle), [*_CONTRACTION], [*_CONTRACTION.values()])
        velocity = given.velocity_coefficient or max(
            _VELOCITY_COEFFICIENT, given.discharge_coefficient or 0
        )
        discharge = given.discharge_coefficient or velocity * float(contraction)
        if discharge > _MOST_CONTRACTION * velocity:
            raise InputError(
                f"nozzle.discharge_coefficient = {discharge:g} is above "
                f"nozzle.velocity_coefficient = {velocity:g}: the jet would be wider than the exit."
            )
        return Coefficients(discharge, velocity, "formula")
    return Coefficients(
        given.discharge_coefficient or computed.discharge,
        given.velocity_coefficient or computed.velocity,
        "formula" if given.discharge_coefficient and given.velocity_coefficient else "cfd",
    )


def _cone(design: Design, exit_diameter: float) -> Cone:
    if not _EXIT_DIAMETERS[0] <= exit_diameter * (1 + 1e-9) <= _EXIT_DIAMETERS[1] * (1 + 1e-8):
        raise InputError(
            f"site.flow needs a nozzle of {exit_diameter / MM:.3g} mm at this head. Tailrace draws "
            f"nozzles from {_EXIT_DIAMETERS[0] / MM:g} to {_EXIT_DIAMETERS[1] / MM:g} mm."
        )
    length, angle = design.nozzle.length, design.nozzle.cone_angle
    pipe = _pipe_diameter(design, exit_diameter)
    if pipe is None:
        length = length or _TANK_CONE_LENGTH * exit_diameter
        return Cone(exit_diameter, length, angle or _CONE_ANGLE, None)

    narrowing = (pipe - exit_diameter) / 2
    if length is None:
        angle = angle or _CONE_ANGLE
        length = narrowing / math.tan(angle / 2)
    elif angle is None:
        angle = 2 * math.atan(narrowing / length)
        if not _CONE_ANGLES[0] <= angle <= _CONE_ANGLES[1]:
            raise InputError(
                f"nozzle.length = {length / MM:g} mm makes a cone of {math.degrees(angle):.3g}° "
                "from the pipe to the exit. It must be from 5° to 90°."
            )
    elif length * math.tan(angle / 2) > narrowing * (1 + 1e-6):
        raise InputError(
            f"nozzle.length = {length / MM:g} mm at this nozzle.cone_angle opens wider than the "
            f"{pipe / MM:.4g} mm pipe. Shorten it, or leave one of the two out."
        )
    return Cone(exit_diameter, length, angle, pipe)


def _pipe_diameter(design: Design, exit_diameter: float) -> float | None:
    if design.nozzle.inlet == "tank":
        return None
    given = supply_pipe(design)
    if given is None:
        return standard_bore(_PIPE_RATIO * exit_diameter)
    key, pipe = given
    if pipe < _NARROWEST_PIPE_RATIO * exit_diameter:
        raise InputError(
            f"{key} = {pipe / MM:g} mm is too narrow for a nozzle of {exit_diameter / MM:.3g} mm. "
            f"The pipe must be at least {_NARROWEST_PIPE_RATIO:g} times as wide as the exit."
        )
    return pipe
