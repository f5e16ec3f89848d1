"""Opens the files that a release saved. Both the recording and the tests read them this way."""

import html
import json
import lzma
import re
import shutil
import tomllib
from collections import Counter
from pathlib import Path

import tailrace

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/surface"))


def packed(path):
    return lzma.compress(path.read_bytes(), preset=9 | lzma.PRESET_EXTREME)


def content(path):
    """A large file is kept as NAME.xz."""
    return lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()


def read_json(path):
    return json.loads(content(path))


def opened(folder, scratch):
    """A copy of the folder to work in, as the release left it."""
    copy = shutil.copytree(folder, scratch / folder.name)
    for path in list(copy.rglob("*.xz")):
        path.with_suffix("").write_bytes(content(path))
        path.unlink()
    return copy


def given(path):
    """What is read from a design file's own keys, in one spelling of each unit."""
    design = tailrace.Design.model_validate(tomllib.loads(path.read_text("utf-8")))
    return design.model_dump(mode="json", exclude_unset=True)


def dimensions(sizing):
    """The shape of the parts. Performance is left out, since a later release may correct it."""

    def shape(figures):
        return {
            key: shape(value) if isinstance(value, dict) else value
            for key, value in figures.items()
            if isinstance(value, dict)
            or key in ("type", "count", "blade_count", "middle_discs")
            or (key.endswith(("_m", "_deg")) and key != "jet_diameter_m")
        }

    return {part: sizing[part] and shape(sizing[part]) for part in ("nozzle", "turbine")}


def shown(report):
    """How often a report's tables show each number, and how many pictures it has."""
    page = report.read_text("utf-8")
    cells = html.unescape(" ".join(re.findall(r"<(?:td|dd)\b[^>]*>([^<]*)", page)))
    numbers = Counter(re.findall(r"-?\d[\d,]*\.\d+|-?\d+(?:,\d{3})*", cells))
    return {"numbers": dict(numbers), "pictures": page.count("<img"), "3d": "<canvas" in page}


def lost(old, new, tolerance=0.0, where=""):
    """A line for each key or value of `old` that `new` lacks. `new` may have more keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        gone = [f"{where}.{key} is gone" for key in old if key not in new]
        pairs = [(f"{where}.{key}", old[key], new[key]) for key in old if key in new]
    elif isinstance(old, list) and isinstance(new, list | tuple) and len(old) == len(new):
        gone, pairs = [], [(f"{where}[{n}]", item, new[n]) for n, item in enumerate(old)]
    else:
        are_floats = isinstance(old, float) and isinstance(new, float)
        is_same = abs(new - old) <= tolerance * abs(old) if are_floats else old == new
        return [] if is_same else [f"{where} was {old!r}, and is now {new!r}"]
    return gone + [line for key, one, other in pairs for line in lost(one, other, tolerance, key)]
