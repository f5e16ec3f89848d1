"""Reads OpenFOAM's binary mesh and field files into arrays.

Lists are skipped by their stated length, never searched, so no byte in them can mislead the reader.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tailrace.errors import SolverError

Array = NDArray[np.float64]
Labels = NDArray[np.intp]

TIME_NAME = re.compile(r"\d+\.?\d*(e[-+]?\d+)?")
_COMPONENTS = {b"scalar": 1, b"vector": 3, b"symmTensor": 6, b"tensor": 9}
_FIELD_LIST = re.compile(rb"nonuniform\s+(?:List<(\w+)>\s*)?(\d+)\s*(\()?")
_BARE_LIST = re.compile(rb"^(\d+)\s*\(", re.MULTILINE)
_VALUE = r"\b{}\s+(?:list (\d+)|uniform\s+([^;]+));"


@dataclass(frozen=True)
class Field:
    """One field at one time. A uniform value has one row, which broadcasts."""

    internal: Array
    patches: dict[str, Array]  # a patch that stores no value is absent


def read_field(path: Path) -> Field:
    """Reads a volume or surface field, with its values on the patches."""
    content = _read(path)
    scalar = _label_and_scalar_types(content)[1]
    pieces, lists, position = [], list[Array](), 0
    while match := _FIELD_LIST.search(content, position):
        width, count = _COMPONENTS.get(match[1], 1), int(match[2])
        values = _numbers(path, content, match.end(), count * width, scalar).astype(np.float64)
        pieces += [content[position : match.start()], b"list %d" % len(lists)]
        lists.append(values.reshape(count, width) if width > 1 else values)
        position = match.end() + count * width * scalar.itemsize + (1 if match[3] else 0)
    text = b"".join([*pieces, content[position:]]).decode("latin-1")

    def value(keyword: str, within: str) -> Array | None:
        found = re.search(_VALUE.format(keyword), re.sub(r"\s+;", ";", within))
        if found is None:
            return None
        if found[1] is not None:
            return lists[int(found[1])]
        numbers = np.array(found[2].strip("() ").split(), dtype=np.float64)
        return numbers if len(numbers) == 1 else numbers[None, :]

    head, _, boundary = text.partition("boundaryField")
    internal = value("internalField", head)
    if internal is None:
        raise SolverError(f"{path} holds no field.")
    blocks = re.findall(r"^    (\w+)\n    \{(.*?)^    \}", boundary, re.MULTILINE | re.DOTALL)
    values_by_patch = {name: value("value", block) for name, block in blocks}
    return Field(internal, {name: v for name, v in values_by_patch.items() if v is not None})


def read_points(path: Path) -> Array:
    """Reads a mesh's points in m, one to a row."""
    content = _read(path)
    match = _next_list(path, content, 0)
    numbers = _numbers(
        path, content, match.end(), 3 * int(match[1]), _label_and_scalar_types(content)[1]
    )
    return numbers.astype(np.float64).reshape(-1, 3)


def read_labels(path: Path, lists: int = 1) -> list[Labels]:
    """Reads the first lists of integers in a mesh file. `faces` has two: offsets, then points."""
    content, position, found = _read(path), 0, []
    label = _label_and_scalar_types(content)[0]
    for _ in range(lists):
        match = _next_list(path, content, position)
        found.append(_numbers(path, content, match.end(), int(match[1]), label).astype(np.intp))
        position = match.end() + int(match[1]) * label.itemsize
    return found


def read_patches(path: Path) -> dict[str, slice]:
    """Reads the range of each patch's faces from a mesh's `boundary` file."""
    patches = {}
    for name, block in re.findall(r"(\w+)\s*\{([^}]*)\}", _read(path).decode("latin-1")):
        if sizes := re.search(r"nFaces\s+(\d+);\s*startFace\s+(\d+);", block):
            patches[name] = slice(int(sizes[2]), int(sizes[2]) + int(sizes[1]))
    return patches


def written_times(case: Path) -> list[Path]:
    """The folders that the solver wrote, earliest first. The start, 0, is not among them."""
    folders = [path for path in case.iterdir() if TIME_NAME.fullmatch(path.name)]
    return sorted((f for f in folders if float(f.name) > 0), key=lambda f: float(f.name))


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except FileNotFoundError:
        raise SolverError(f"OpenFOAM did not write {path}.") from None


def _label_and_scalar_types(content: bytes) -> tuple[np.dtype[Any], np.dtype[Any]]:
    stated = re.search(rb"label=(\d+);scalar=(\d+)", content[:2000])
    label, scalar = (int(stated[1]), int(stated[2])) if stated else (32, 64)
    return np.dtype(f"i{label // 8}"), np.dtype(f"f{scalar // 8}")


def _next_list(path: Path, content: bytes, position: int) -> re.Match[bytes]:
    match = _BARE_LIST.search(content, position)
    if match is None:
        raise SolverError(f"{path} is cut short.")
    return match


def _numbers(
    path: Path, content: bytes, start: int, count: int, kind: np.dtype[Any]
) -> NDArray[Any]:
    end = start + count * kind.itemsize
    if count and content[end : end + 1] != b")":
        raise SolverError(f"{path} is cut short, or is not in binary format.")
    return np.frombuffer(content, kind, count, start)
