"""The keys that a search may change, and the designs that it may try."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from tailrace.design.model import Design
from tailrace.design.reading import validate
from tailrace.design.variants import Parameters, base_table, varied_table
from tailrace.errors import InputError
from tailrace.results import Sizing
from tailrace.workflows.plants.completing import delivering_plant
from tailrace.workflows.plants.plant import Plant

Point = NDArray[np.float64]  # each key's place in its range, from 0 to 1


@dataclass(frozen=True)
class Variable:
    """A key with its starting value and its range, in `unit`. A whole number has none."""

    key: str
    start: float
    low: float
    high: float
    unit: str = ""

    @classmethod
    def around(cls, key: str, start: float, low: float, high: float, unit: str = "") -> Self:
        """With a range in shares of the start."""
        return cls(key, start, low * start, high * start, unit)

    def value(self, share: float) -> object:
        """As a design file has it."""
        value = self.low + share * (self.high - self.low)
        if self.key.endswith("count"):
            return round(value)
        return f"{value:.4g} {self.unit}" if self.unit else round(value, 2)


def _wheel(turbine: Any, fewest: float = 0.7) -> list[Variable]:
    return [
        Variable.around("turbine.blade_count", turbine.blade_count, fewest, 1.25),
        Variable.around("turbine.speed", turbine.speed_rpm, 0.88, 1.12, "rpm"),
    ]


def _pelton(design: Design, turbine: Any) -> list[Variable]:
    shape = design.bucket
    return [
        Variable("bucket.width_ratio", shape.width_ratio, 2.6, 4.2),
        Variable("bucket.length_ratio", shape.length_ratio, 2.4, 3.8),
        Variable("bucket.depth_ratio", shape.depth_ratio, 0.7, 1.2),
        Variable("bucket.tip_ratio", shape.tip_ratio, 0.7, 1.6),
        Variable("bucket.splitter_drop", shape.splitter_drop, 0.2, 0.55),
        Variable("bucket.notch_width_ratio", shape.notch_width_ratio, 1.05, 1.5),
        Variable("bucket.splitter_angle", math.degrees(shape.splitter_angle), 10, 50, "deg"),
        Variable("bucket.exit_angle", turbine.bucket.exit_angle_deg, 5, 25, "deg"),
        Variable("bucket.tilt", math.degrees(shape.tilt), -15, 20, "deg"),
        *_wheel(turbine),
    ]


def _cups(_: Design, turbine: Any) -> list[Variable]:
    cup = turbine.cup
    last = Variable.around("turbine.cup_depth", 1e3 * cup.depth_m, 0.7, 1.5, "mm")
    if turbine.jet_angle_deg:
        last = Variable("turbine.jet_angle", turbine.jet_angle_deg, 15, 30, "deg")
    return [
        Variable.around("turbine.cup_width", 1e3 * cup.width_m, 0.8, 1.3, "mm"),
        Variable.around("turbine.cup_length", 1e3 * cup.length_m, 0.8, 1.4, "mm"),
        last,
        *_wheel(turbine),
    ]


def _crossflow(_: Design, turbine: Any) -> list[Variable]:
    ratio = turbine.inner_diameter_m / turbine.outer_diameter_m
    return [
        Variable("turbine.attack_angle", turbine.attack_angle_deg, 14, 24, "deg"),
        Variable("turbine.entry_arc", turbine.entry_arc_deg, 60, 120, "deg"),
        Variable("turbine.diameter_ratio", ratio, 0.6, 0.78),
        _wheel(turbine, 0.6)[0],
        Variable.around("turbine.speed", turbine.speed_rpm, 0.9, 1.25, "rpm"),
    ]


def _nozzle(nozzle: Any) -> list[Variable]:
    bore, length = 1e3 * nozzle.exit_diameter_m, 1e3 * nozzle.length_m
    land = Variable("nozzle.land_length", 0.0, 0.0, bore, "mm")
    stretched = Variable("nozzle.length", length, 0.4 * length, 2 * length, "mm")
    return {
        "conical": [Variable("nozzle.cone_angle", nozzle.cone_angle_deg, 10, 80, "deg"), land],
        "bellmouth": [stretched, land],
        "spline": [stretched, land],
        "spear": [
            Variable("nozzle.cone_angle", nozzle.cone_angle_deg, 60, 90, "deg"),
            Variable("nozzle.spear_angle", 50, 35, 65, "deg"),
        ],
    }.get(nozzle.type, [])


# Each type's variables, and the diameter that stays as it was sized.
_RUNNERS: dict[str, tuple[Callable[[Design, Any], list[Variable]], str]] = {
    "pelton": (_pelton, "pitch_diameter"),
    "turgo": (_cups, "pitch_diameter"),
    "spoon": (_cups, "pitch_diameter"),
    "crossflow": (_crossflow, "outer_diameter"),
    "flat-blade": (lambda _, turbine: _wheel(turbine, 0.45), "outer_diameter"),
    "v-blade": (lambda _, turbine: _wheel(turbine, 0.45), "outer_diameter"),
    "stream-wheel": (lambda _, turbine: _wheel(turbine), "pitch_diameter"),
}


@dataclass(frozen=True)
class Space:
    """The base design as a file's table, with its variables and its own sizing."""

    base: dict[str, Any]
    variables: Sequence[Variable]
    sizing: Sizing

    @classmethod
    def of(cls, plant: Plant, case: str) -> Self:
        """Whatever the design gives is kept. Refuses one that leaves nothing to change."""
        design, sizing = plant.design, plant.sizing()
        if case == "nozzle" or sizing.turbine is None:
            variables = _nozzle(sizing.nozzle)
        else:
            listed, diameter = _RUNNERS[sizing.turbine.type]
            variables = listed(plant.resolved(), sizing.turbine)
            design = design.changed(
                "turbine", **{diameter: getattr(sizing.turbine, f"{diameter}_m")}
            )
        if sizing.nozzle.count > 1 or "nozzle" in plant.cases():
            design = design.changed("nozzle", count=sizing.nozzle.count)
        base = base_table(design)
        given = {
            f"{name}.{key}"
            for name, table in base.items()
            if isinstance(table, dict)
            for key in table
        }
        given |= {"turbine.speed"} if "turbine.speed_ratio" in given else set()
        if not (free := [variable for variable in variables if variable.key not in given]):
            keys = ", ".join(variable.key for variable in variables)
            advice = f"Leave out some of {keys}." if keys else "An orifice has no shape to change."
            raise InputError(f"optimize keeps what a design gives, and has nothing left. {advice}")
        return cls(base, free, sizing)

    @property
    def start(self) -> Point:
        """The base design, or the nearest to it inside the ranges."""
        return np.clip([(v.start - v.low) / (v.high - v.low) for v in self.variables], 0, 1)

    def parameters(self, point: Point) -> Parameters:
        """Its keys and values."""
        return {
            v.key: v.value(share) for v, share in zip(self.variables, point.tolist(), strict=True)
        }

    def design(self, parameters: Parameters) -> Design:
        """The base with those keys."""
        return validate(Design, varied_table(self.base, parameters))

    def allowed(self, point: Point) -> Plant | None:
        """Its plant, if that fits the bed and a housing, meets any load, and is no less strong."""
        with suppress(InputError):
            plant = delivering_plant(self.design(self.parameters(point)))
            sizing = plant.sizing()
            has_kit = sizing.kit is not None or self.sizing.kit is None
            if has_kit and _weakest(sizing) >= _weakest(self.sizing):
                return plant
        return None


def _weakest(sizing: Sizing) -> float:
    assert sizing.strength is not None
    factors = (check.safety_factor for check in sizing.strength.checks)
    return min(sizing.strength.required_safety_factor, *factors)
