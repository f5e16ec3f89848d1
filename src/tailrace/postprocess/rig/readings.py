"""A table of readings as columns of SI numbers."""

import math
import re
from array import array
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from tailrace.errors import InputError, Notice
from tailrace.postprocess.foam.foam_files import Array, Labels
from tailrace.postprocess.rig.columns import RIG, Column, Vocabulary
from tailrace.reading.table_files import Row, table_rows, text_of
from tailrace.reading.table_numbers import Numbers
from tailrace.reading.text_files import shortened
from tailrace.reading.units import unit_scale

MOST_ROWS = 1_200_000
_MOST_LEVELS, _MOST_LABELS, _MOST_TIMINGS = 250, 12, 10
_BLANKS = {"", "-", "--", "\N{EN DASH}", "\N{EM DASH}", "na", "n/a", "#n/a", "nan", "null", "none"}
_SUMMARY = re.compile(
    r"(mean|average|avg|total|sum|std|min|max)\b\D*|#(?![a-z/0]+[!?]|n/a).*", re.IGNORECASE
)
_WITH_UNIT = re.compile(r"([-+\d.,]+(?:[eE][-+]?\d+)?)\s*(?![eE][-+]?\d)([^\d\s.,].*)")


@dataclass(frozen=True)
class Label:
    """A column that is no known quantity, with few enough values to be a factor of the test."""

    levels: list[str]
    codes: Labels


@dataclass(frozen=True)
class Readings:
    """A table's columns in SI units, with NaN for an empty cell.

    `rows` numbers them as a spreadsheet does, and `timings` has a row for each column of times.
    """

    rows: Labels
    values: dict[str, Array]
    timings: Array
    labels: dict[str, Label]
    columns: dict[str, str]
    notices: list[Notice]


def read_readings(
    path: Path, mapping: Mapping[str, str], sheet: str | None = None, known: Vocabulary = RIG
) -> Readings:
    """Reads a table. Raises InputError, with row and column, for anything that is ambiguous."""
    try:
        names = known.mapped_names(mapping)
        with table_rows(
            path, lambda row: sum(known.is_named(c, names) for c in row), sheet
        ) as rows:
            return _read(rows, names, known)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def _read(rows: Iterator[Row], names: Mapping[str, tuple[str, str]], known: Vocabulary) -> Readings:
    (first, heading), second = next(rows, (1, [])), next(rows, (0, []))
    headings, below = [*map(text_of, heading)], [*map(text_of, second[1])]
    has_units = _is_unit_row(below, known)
    columns = _columns(first, headings, below if has_units else [], names, known)
    taken = {column.index for column in columns}
    others = [i for i, text in enumerate(headings) if text and i not in taken][:_MOST_LABELS]
    labels: dict[int, tuple[dict[str, int], array[int]]] = {i: ({}, array("B")) for i in others}
    stores, row_numbers = [array("d") for _ in columns], array("q")
    numbers, skipped, width = Numbers(), [], len(headings)

    for number, cells in rows if has_units or not second[0] else chain([second], rows):
        lead = cells[0]
        if isinstance(lead, str) and not lead[:1].isdigit() and _is_remark(cells, headings):
            skipped.append(number)
            continue
        if len(cells) < width:
            cells += [None] * (width - len(cells))
        elif len(cells) > width and any(map(text_of, cells[width:])):
            raise InputError(
                f"row {number} has more cells than the heading. If it has decimal commas, put "
                "semicolons between the cells."
            )
        for column, store in zip(columns, stores, strict=True):
            store.append(_cell_in_si(cells[column.index], column, number, numbers))
        for index, (levels, codes) in list(labels.items()):
            code = levels.setdefault(text_of(cells[index]), len(levels))
            if code >= _MOST_LEVELS:
                del labels[index]
            else:
                codes.append(code)
        row_numbers.append(number)
        if len(row_numbers) > MOST_ROWS:
            raise InputError(f"has over {MOST_ROWS:,} rows, the limit. Split it, or thin it.")
    if not row_numbers:
        raise InputError(f"has no readings under its heading, row {first}.")
    numbers.check()

    found = [(c.quantity, np.asarray(store)) for c, store in zip(columns, stores, strict=True)]
    return Readings(
        rows=np.asarray(row_numbers),
        values={quantity: values for quantity, values in found if quantity != "time"},
        timings=np.array([values for quantity, values in found if quantity == "time"]),
        labels={
            headings[i]: Label([*levels], np.asarray(codes))
            for i, (levels, codes) in labels.items()
        },
        columns={column.heading: column.quantity for column in columns},
        notices=_notices(skipped, [headings[index] for index in others], known),
    )


def _is_unit_row(cells: list[str], known: Vocabulary) -> bool:
    has_number = any(Numbers().read(cell, (0, "")) is not None for cell in cells)
    return not has_number and any(map(known.is_unit, cells))


def _columns(
    row: int,
    headings: list[str],
    units: list[str],
    names: Mapping[str, tuple[str, str]],
    known: Vocabulary,
) -> list[Column]:
    present = {known.name_and_unit(heading)[0] for heading in headings}
    if absent := [name for name in names if name not in present]:
        raise InputError(f'has no column "{shortened(absent[0])}" in its heading, row {row}.')
    units = units + [""] * len(headings)
    try:
        found = [known.column_for(i, text, units[i], names) for i, text in enumerate(headings)]
    except InputError as error:
        raise InputError(f"row {row}, {error}") from None
    columns = [column for column in found if column is not None]
    if not columns:
        raise InputError(f"has no heading that Tailrace knows. {known.advice()}")
    for column in columns:
        alike = [other.heading for other in columns if other.quantity == column.quantity]
        if len(alike) > (_MOST_TIMINGS if column.quantity == "time" else 1):
            raise InputError(
                f'row {row}: the columns "{shortened(alike[0])}" and "{shortened(alike[1])}" are '
                f'both {column.quantity}. Remove one, or pass over it with --column "ignore=NAME".'
            )
    return columns


def _is_remark(cells: list[object], headings: list[str]) -> bool:
    """Whether a row is a note, a row of totals, or the heading again."""
    texts = [text for text in map(text_of, cells) if text]
    is_note = len(texts) == 1 < len(headings) and not re.match(r"[-+.,]?\d", texts[0])
    return is_note or bool(_SUMMARY.fullmatch(texts[0])) or texts == [*filter(None, headings)]


def _cell_in_si(cell: object, column: Column, row: int, numbers: Numbers) -> float:
    place, scale = (row, column.heading), column.scale
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        amount: float | None = float(cell)
    else:
        amount = numbers.read(cell, place) if isinstance(cell, str) else None
    if amount is not None and scale is not None:
        return amount * scale

    text, dimension = text_of(cell), column.dimension
    if text.lower() in _BLANKS:
        return math.nan
    cause = f'has no unit. Put one in the heading, as "{column.heading} [{dimension.usual_unit}]".'
    if amount is None:
        cause, found = "is not a number.", _WITH_UNIT.fullmatch(text)
        if found and (amount := numbers.read(found[1], place)) is not None:
            try:
                return amount * unit_scale(found[2], dimension)
            except ValueError as error:
                cause = str(error)
    raise InputError(
        f'row {row}, column "{shortened(column.heading)}": "{shortened(text)}" {cause}'
    )


def _notices(skipped: list[int], others: list[str], known: Vocabulary) -> list[Notice]:
    notices = []
    if skipped:
        listed = ", ".join(map(str, skipped[:10])) + (" and more" if len(skipped) > 10 else "")
        message = f"These rows are notes, totals or headings, and were left out: {listed}."
        notices.append(Notice("rows_skipped", message))
    if measured := [shortened(heading) for heading in others if known.name_and_unit(heading)[1]]:
        message = (
            f"These columns have units but no name that Tailrace knows, and are only labels: "
            f"{', '.join(measured)}. {known.advice()}"
        )
        notices.append(Notice("columns_unused", message))
    return notices
