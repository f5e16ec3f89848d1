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
_PLASTIC_CREEP = 1 / 3  # the share of its strength that plastic keeps under a lasting load
_STEEL_FATIGUE = 0.5  # the share of its yield strength that steel keeps under a repeated load
_BEARING_FACTOR = 1.5  # the pressure that a hole's wall takes, over the tensile strength
_SHEAR_FACTOR = 3**-0.5  # shear over tensile strength, by von Mises


@dataclass(frozen=True)
class Stress:
    """A working stress at one place under one load: `value` in Pa, and `advice` to lower it."""

    part: str
    place: str
    load: Load
    material: Material
    direction: Direction
    value: float
    advice: str

    @property
    def strength(self) -> float:
        """The material's strength in Pa, after the allowance for this direction and load."""
        return strength(self.material, self.direction, self.load)

    @property
    def safety_factor(self) -> float:
        """Safety factor: strength over working stress."""
        return self.strength / self.value


def strength(material: Material, direction: Direction, load: Load) -> float:
    """The stress in Pa that a material may bear: its tensile strength times two allowances.

    Shear has 1/√3 of it, and bearing in a hole 1.5 times the lasting strength. A running load
    repeats, and leaves 0.1 in plastic (Ezeh and Susmel 2019) or 0.5 in steel. Water hammer is
    brief, and leaves all. Other loads last, and leave 1/3 in plastic. It is for solid prints at
    room temperature.

    >>> from tailrace.standards.materials import MATERIALS
    >>> round(strength(MATERIALS["abs"], "across", "running") / 1e6, 2)  # 0.1 * 6.5 MPa
    0.65
    """
    base = material.across if direction.endswith("across") else material.along
    base *= (
        _SHEAR_FACTOR
        if direction.startswith("shear")
        else _BEARING_FACTOR
        if direction == "bearing"
        else 1
    )
    if load == "running" and direction != "bearing":
        return base * (_STEEL_FATIGUE if material.is_metal else _PLASTIC_FATIGUE)
    return base * (1.0 if material.is_metal or load == "water hammer" else _PLASTIC_CREEP)


def thickness_steps(first: float, most: float, step: float) -> list[float]:
    """The thicknesses to try: `first`, and then each multiple of `step` above it, up to `most`.

    >>> thickness_steps(1.2, 3.1, 1.0)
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
    """Warns once for each part that does not hold, about its worst place."""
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
