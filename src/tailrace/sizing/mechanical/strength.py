"""What a material may bear under each kind of load, and the verdict on a list of stresses."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tailrace.errors import Notice
from tailrace.results import Load, Strength, StrengthCheck
from tailrace.standards.materials import Material

Direction = Literal["along", "across", "shear along", "shear across", "bearing"]

# Ezeh and Susmel's (2019) design limit for printed PLA at two million cycles, for all plastics.
_PLASTIC_FATIGUE = 0.1
# These three are Tailrace's own allowances.
_PLASTIC_CREEP, _STEEL_FATIGUE, _BEARING = 1 / 3, 0.5, 1.5
_SHEAR = 3**-0.5


@dataclass(frozen=True)
class Stress:
    """`value` is in Pa. `advice` says what would lower it."""

    part: str
    place: str
    load: Load
    material: Material
    direction: Direction
    value: float
    advice: str

    @property
    def strength(self) -> float:
        """In Pa, after the allowance for this load."""
        return strength(self.material, self.direction, self.load)

    @property
    def safety_factor(self) -> float:
        """Strength over working stress."""
        return self.strength / self.value


def strength(material: Material, direction: Direction, load: Load) -> float:
    """In Pa. A running load repeats, water hammer is brief, and the others last.

    >>> round(strength(MATERIALS["abs"], "across", "running") / 1e6, 2)
    0.65
    """
    base = material.across if direction.endswith("across") else material.along
    base *= _SHEAR if direction.startswith("shear") else _BEARING if direction == "bearing" else 1
    if load == "running" and direction != "bearing":
        return base * (_STEEL_FATIGUE if material.is_metal else _PLASTIC_FATIGUE)
    return base * (1.0 if material.is_metal or load == "water hammer" else _PLASTIC_CREEP)


def thicker(first: float, most: float, step: float) -> list[float]:
    """`first`, and then whole steps up to `most`.

    >>> thicker(1.2, 3.1, 1.0)
    [1.2, 2.0, 3.0]
    """
    return [first, *(n * step for n in range(int(first / step + 1e-9) + 1, int(most / step) + 1))]


def strength_figures(required: float, stresses: Sequence[Stress]) -> Strength:
    """A check of each stress against the `required` safety factor."""
    checks = [
        StrengthCheck(
            part=stress.part,
            place=stress.place,
            load=stress.load,
            material=stress.material.name,
            stress_pa=stress.value,
            strength_pa=stress.strength,
            safety_factor=stress.safety_factor,
            holds=stress.safety_factor >= required,
        )
        for stress in stresses
    ]
    return Strength(
        required_safety_factor=required, holds=all(check.holds for check in checks), checks=checks
    )


def strength_notices(required: float, stresses: Sequence[Stress]) -> list[Notice]:
    """One for each part that does not hold, about its worst place."""
    worst = {stress.part: stress for stress in sorted(stresses, key=lambda s: -s.safety_factor)}
    return [
        Notice(
            "too_weak" if stress.material.is_metal else "cannot_be_printed",
            f"The {stress.part} "
            + ("is too weak" if stress.material.is_metal else "cannot be printed strongly enough")
            + f" in {stress.material.name}: its safety factor is {stress.safety_factor:.2g} "
            f"({stress.place}, {stress.load}), not {required:g}. {stress.advice}",
        )
        for stress in worst.values()
        if stress.safety_factor < required
    ]
