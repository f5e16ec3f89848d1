"""What parts are made of, in SI units."""

from dataclasses import dataclass

from tailrace.standards.reading import data


@dataclass(frozen=True)
class Material:
    """A material, with its tensile strengths in Pa along and across a print's layers."""

    name: str
    along: float
    across: float
    modulus: float
    density: float
    is_metal: bool

    @property
    def poisson_ratio(self) -> float:
        """Poisson's ratio, taken as the usual value for steel or for a plastic."""
        return 0.3 if self.is_metal else 0.36


MATERIALS = {
    name: Material(
        name,
        entry["along"] * 1e6,
        entry["across"] * 1e6,
        entry["modulus"] * 1e6,
        entry["density"],
        entry.get("metal", False),
    )
    for name, entry in data("materials").items()
}
