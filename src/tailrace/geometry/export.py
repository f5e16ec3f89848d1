"""Checks parts, alone and together, and turns them into STEP and STL files in memory."""

import itertools
import tempfile
from dataclasses import dataclass
from pathlib import Path

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from tailrace.constants import MM
from tailrace.design.model import Printer
from tailrace.errors import InputError
from tailrace.geometry.solids import Part
from tailrace.geometry.triangles import mesh_fault, stl_bytes, triangulate
from tailrace.sizing.bed import check_fits_bed

_TOUCHING = 1e-3  # mm³ that two parts may share where their faces meet


@dataclass(frozen=True)
class PartFiles:
    """One checked part. `placements` are 3 x 4 matrices, in mm, from its files to the assembly."""

    name: str
    stl: bytes
    step: bytes
    volume: float  # m³
    size: tuple[float, float, float]  # m
    placements: list[list[list[float]]]


def export_part(part: Part, printer: Printer) -> PartFiles:
    """Refuses a part that does not fit the bed, or whose STL would not be sound."""
    box, volume = part.solid.BoundingBox(), part.solid.Volume(tol=1e-6)
    size = box.xlen * MM, box.ylen * MM, box.zlen * MM
    check_fits_bed(part.name, size, printer, f"Change {part.keys}.")
    for coarseness in (1.0, 0.3):  # the chords of a thin, wide shell can take too much of it
        triangles = triangulate(part.solid, coarseness)
        if not (fault := mesh_fault(triangles, volume)):
            break
    else:
        raise InputError(f"The {part.name} cannot be built: its STL {fault}. Change {part.keys}.")
    step = _step_bytes(cq.Assembly(part.solid, name=part.name))
    placements = [_matrix(location).tolist() for location in part.locations]
    return PartFiles(part.name, stl_bytes(triangles), step, volume * MM**3, size, placements)


def export_assembly(parts: list[Part]) -> bytes:
    """A STEP file of every copy in its place. Refuses parts that overlap."""
    check_no_overlap(parts)
    assembly = cq.Assembly(name="turbine")
    for part in parts:
        for number, location in enumerate(part.locations, start=1):
            assembly.add(part.solid, name=f"{part.name}-{number}", loc=location)
    return _step_bytes(assembly)


def check_no_overlap(parts: list[Part]) -> None:
    """Copies of a part are spaced evenly, so its first stands for all of them."""
    for first, second in itertools.combinations_with_replacement(parts, 2):
        placed = first.solid.moved(first.locations[0])
        others = second.locations[1:2] if first is second else second.locations
        for location in others:
            other = second.solid.moved(location)
            if _boxes_meet(placed, other) and placed.intersect(other).Volume() > _TOUCHING:
                raise InputError(
                    f"The {first.name} and the {'next ' if first is second else ''}{second.name} "
                    f"overlap. Change the runner's diameter, or {first.keys}."
                )


def _boxes_meet(first: cq.Shape, second: cq.Shape) -> bool:
    a, b = first.BoundingBox(), second.BoundingBox()
    lows = np.maximum((a.xmin, a.ymin, a.zmin), (b.xmin, b.ymin, b.zmin))
    return bool((lows < np.minimum((a.xmax, a.ymax, a.zmax), (b.xmax, b.ymax, b.zmax))).all())


def _matrix(location: cq.Location) -> NDArray[np.float64]:
    transform = location.wrapped.Transformation()
    rows = [[transform.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)]
    return np.asarray(np.round(rows, 9) + 0.0)


def _step_bytes(assembly: cq.Assembly) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "part.step")
        assembly.export(str(path))
        return path.read_bytes()
