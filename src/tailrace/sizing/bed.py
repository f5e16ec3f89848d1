"""Whether a part fits the printer."""

from tailrace.constants import MM
from tailrace.design.model import Printer
from tailrace.errors import InputError


def check_fits_bed(
    part: str, size: tuple[float, float, float], printer: Printer, advice: str
) -> None:
    """Refuses a part whose box, in m and as it lies for printing, is larger than the bed."""
    if printer.bed is None:
        return
    needed = (*sorted(size[:2]), size[2])
    room = (*sorted(printer.bed[:2]), printer.bed[2])
    if any(side > limit + 1e-9 for side, limit in zip(needed, room, strict=True)):
        box = " x ".join(f"{side / MM:.0f}" for side in size)
        raise InputError(f"printer.bed is too small for the {part}, which is {box} mm. {advice}")
