"""A study's cases from a CSV file: a heading of design keys, and a row of values for each case."""

import csv
import io
import re
from pathlib import Path

from tailrace.design.study import MOST_CASES
from tailrace.errors import InputError
from tailrace.text_files import read_text, shortened

_HEADING = re.compile(r"(?P<key>[\w.]+)\s*(?:[\[(](?P<unit>[^\])]*)[\])])?")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_WITH_COMMA = re.compile(r"[-+]?\d+,\d+(?![\d.,])")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


def read_rows(path: Path) -> list[dict[str, object]]:
    """Each row's values by key. An empty cell leaves the design's own value."""
    try:
        return _rows(read_text(path, 20, "a study's rows"))
    except (InputError, csv.Error) as error:
        raise InputError(f"study.rows: {path.name} {error}") from None


def _rows(text: str) -> list[dict[str, object]]:
    text = re.sub(r"\A(?:\s*\n|#.*\n|sep=.\n)+", lambda lines: "\n" * lines[0].count("\n"), text)
    first = text.lstrip("\n").partition("\n")[0]
    # With one column there is no separator, and a comma can only be inside a number.
    separator = max("\t;,|", key=first.count)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    filled = ([cell.strip() for cell in cells] for cells in reader if "".join(cells).strip())
    headings = [_heading(cell) for cell in next(filled, [])]
    keys = [key for key, _ in headings if key]
    if len(set(keys)) < len(keys):
        raise InputError(f"has two columns for {max(keys, key=keys.count)}.")
    rows: list[dict[str, object]] = []
    for cells in filled:
        row = {}
        for index, cell in enumerate(cells):
            key, unit = headings[index] if index < len(headings) else ("", "")
            if cell and not key:
                raise InputError(f"line {reader.line_num} has a value under no heading.")
            if cell:
                row[key] = _value(cell, unit, f"line {reader.line_num}, {key}")
        rows.append(row)
        if len(rows) > MOST_CASES:
            raise InputError(f"has over {MOST_CASES:,} rows, the limit for a study.")
    if not rows:
        raise InputError("has no rows under its heading.")
    return rows


def _heading(cell: str) -> tuple[str, str]:
    found = _HEADING.fullmatch(cell)
    if cell and found is None:
        raise InputError(
            f'has the heading "{shortened(cell)}". Each must be a key of the design file, with or '
            'without a unit, such as "nozzle.cone_angle [deg]".'
        )
    return (found["key"].lower(), (found["unit"] or "").strip()) if found else ("", "")


def _value(cell: str, unit: str, place: str) -> object:
    if comma := _WITH_COMMA.match(cell):
        if _THOUSANDS.fullmatch(comma[0]):
            raise InputError(
                f'{place}: the comma in "{shortened(cell)}" could mark decimals or thousands. '
                "Write it with a point, or with no mark."
            )
        cell = cell.replace(",", ".", 1)
    if not _NUMBER.fullmatch(cell):
        return cell
    if unit not in ("", "-", "1"):
        return f"{cell} {unit}"
    return int(cell) if cell.lstrip("+-").isdigit() and len(cell) < 16 else float(cell)
