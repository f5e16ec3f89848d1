"""A sized design's parts as files, all checked before any is written."""

from dataclasses import dataclass

from tailrace.progress import Progress
from tailrace.results import PartRecord, PatternRecord
from tailrace.workflows.plant import Plant

FOLDER = "parts"
ASSEMBLY = f"{FOLDER}/assembly.step"


@dataclass(frozen=True)
class Kit:
    """The parts' records, and their files by path in the output folder."""

    records: list[PartRecord]
    patterns: list[PatternRecord]
    files: dict[str, bytes]


def draw_kit(plant: Plant, progress: Progress) -> Kit:
    """Raises InputError for a part that cannot be built, exceeds the bed or overlaps another."""
    progress("Drawing the parts", None)
    from tailrace.geometry.export import export_assembly, export_part

    parts, records, files = plant.parts(), [], dict[str, bytes]()
    for part in parts:
        exported = export_part(part, plant.design.printer)
        record = PartRecord(
            name=part.name,
            quantity=len(part.locations),
            stl=f"{FOLDER}/{part.name}.stl",
            step=f"{FOLDER}/{part.name}.step",
            volume_m3=exported.volume,
            size_m=exported.size,
            placements_mm=exported.placements,
        )
        records.append(record)
        files |= {record.stl: exported.stl, record.step: exported.step}
    patterns = []
    for pattern in plant.patterns():
        path = f"{FOLDER}/{pattern.name}.dxf"
        files[path] = pattern.dxf
        patterns.append(
            PatternRecord(
                name=pattern.name,
                quantity=pattern.quantity,
                dxf=path,
                thickness_m=pattern.thickness,
            )
        )
    return Kit(records, patterns, files | {ASSEMBLY: export_assembly(parts)})
