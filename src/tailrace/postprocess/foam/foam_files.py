"""Reads OpenFOAM's mesh and field files into arrays, in any format that `syntax` reads."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from tailrace.postprocess.foam.syntax import Entries, FoamFile, read_content, stored_file, words

Array = NDArray[np.float64]
Labels = NDArray[np.intp]

TIME_NAME = re.compile(r"\d+\.?\d*(e[-+]?\d+)?")
_HEADER_LIMIT = 8192  # bytes
_NOT_A_FIELD = re.compile(r"\..*|.*(~|_0|\.bak|\.orig|\.old|\.save)")  # _0 is the step before
_CELL_FIELD = re.compile(r"vol\w+Field")


@dataclass(frozen=True)
class Field:
    """One field at one time. A uniform value has one row, which broadcasts."""

    internal: Array
    patches: dict[str, Array]  # a patch that stores no value is absent
    conditions: dict[str, str]  # each patch's type of boundary condition
    dimensions: tuple[str, ...]  # as written: the powers of kg, m, s, K, mol, A and cd


@dataclass(frozen=True)
class Patch:
    """A part of a mesh's boundary: its type, such as wall, and the range of its faces."""

    type: str
    faces: slice


def read_field(path: Path) -> Field:
    """Reads a volume or surface field, with its values on the patches."""
    file = FoamFile(path)
    entries = file.entries()
    if "internalField" not in entries or not isinstance(entries.get("boundaryField"), dict):
        raise file.damaged("it lacks internalField or boundaryField")
    internal = _field_values(file, entries["internalField"])
    blocks = {name: b for name, b in entries["boundaryField"].items() if isinstance(b, dict)}
    patches = {
        name: internal
        if words(block, "value") == ["$internalField"]
        else _field_values(file, block["value"])
        for name, block in blocks.items()
        if "value" in block
    }
    conditions = {name: "".join(words(block, "type")) for name, block in blocks.items()}
    return Field(internal, patches, conditions, tuple(words(entries, "dimensions")))


def cell_field_names(folder: Path) -> list[str]:
    """The fields in a time's folder that have a value in each cell. Fluxes are on faces."""
    names = {path.name.removesuffix(".gz") for path in folder.iterdir() if path.is_file()}
    return [
        name
        for name in sorted(names)
        if not _NOT_A_FIELD.fullmatch(name)
        and _is_foam_file(folder / name)
        and _CELL_FIELD.fullmatch(FoamFile(folder / name, _HEADER_LIMIT).class_name)
    ]


def read_points(path: Path) -> Array:
    """Reads a mesh's points in m, one to a row."""
    return FoamFile(path).numbers("vector")


def read_labels(path: Path) -> Labels:
    """Reads a mesh's list of integers, such as each face's owner."""
    return FoamFile(path).numbers("label")


def read_faces(path: Path) -> tuple[Labels, Labels]:
    """Reads a mesh's faces: where each starts in the list of corners, and that list."""
    file = FoamFile(path)
    if file.class_name == "faceCompactList":
        return file.numbers("label"), file.numbers("label")
    sides, corners = file.label_lists()
    return np.r_[0, np.cumsum(sides)], corners


def read_patches(path: Path) -> dict[str, Patch]:
    """Reads a mesh's `boundary` file."""
    file, patches = FoamFile(path), {}
    for name, block in file.listed_entries().items():
        try:
            start, count = (int(block[key][0]) for key in ("startFace", "nFaces"))
        except (LookupError, TypeError, ValueError):
            raise file.damaged(f"the patch {name} lacks startFace or nFaces") from None
        patches[name] = Patch("".join(words(block, "type")), slice(start, start + count))
    return patches


def read_dictionary(path: Path) -> Entries:
    """Reads a file of settings, with nothing included or expanded. A missing file is empty."""
    return FoamFile(path).entries() if stored_file(path) else {}


def written_times(case: Path) -> list[Path]:
    """The folders that the solver wrote, earliest first. The start, 0, is not among them."""
    folders = [path for path in case.iterdir() if TIME_NAME.fullmatch(path.name) and path.is_dir()]
    return sorted((f for f in folders if float(f.name) > 0), key=lambda f: float(f.name))


def _is_foam_file(path: Path) -> bool:
    """A file that was cut short in its banner counts, so that it is not passed over in silence."""
    start = read_content(path, _HEADER_LIMIT)
    return b"FoamFile" in start or b"/*--".startswith(start[:4])


def _field_values(file: FoamFile, value: object) -> Array:
    match value:
        case ["nonuniform", np.ndarray() as values]:
            return np.asarray(values, np.float64)
        case ["nonuniform", "0", *_]:  # older versions state no type for an empty list
            return np.zeros(0)
        case ["uniform", "(", *parts, ")"] | ["uniform", *parts] if parts:
            try:
                numbers = np.array(parts, dtype=np.float64)
            except ValueError:
                raise file.damaged("a uniform value is not a number") from None
            return numbers if len(numbers) == 1 else numbers[None, :]
    raise file.damaged("a value is neither uniform nor a list of numbers")
