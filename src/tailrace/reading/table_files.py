"""Reads users' tables row by row: CSV, TSV and xlsx, in the encodings that people save them in."""

import codecs
import csv
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from tailrace.errors import InputError
from tailrace.reading.text_files import marked_encoding, shortened

MEGABYTES = 150
_HEADING_WITHIN = 60  # rows
_LONGEST_LINE = 100_000
_SEPARATORS = ",;\t|"

Row = tuple[int, list[Any]]
"""Its number as a spreadsheet shows it, and its cells: text, or a workbook's own values."""

HeadingScore = Callable[[list[str]], int]
"""How many of these cells are names of columns."""


@contextmanager
def table_rows(
    path: Path, score: HeadingScore, sheet: str | None = None
) -> Iterator[Iterator[Row]]:
    """Yields a table's rows that are not blank, from the heading on.

    A refusal is worded to follow the file's name.
    """
    try:
        if not path.is_file():
            raise InputError(f"cannot be read at {path}: there is no such file.")
        if path.stat().st_size > MEGABYTES * 10**6:
            raise InputError(
                f"is over {MEGABYTES} MB, the limit for a table. Split it, or thin it."
            )
        with path.open("rb") as stream:
            start = stream.read(8)
    except OSError as error:
        raise InputError(f"cannot be read at {path}: {error.strerror}.") from None
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an old or a locked Excel file. Save it as xlsx or CSV.")
    if sheet is not None and not start.startswith(b"PK\x03\x04"):
        raise InputError("is text, so it has no --sheet.")
    reader = _workbook_rows if start.startswith(b"PK\x03\x04") else _text_rows
    with closing(reader(path, score, sheet)) as rows:
        yield rows


def text_of(cell: object) -> str:
    """A cell as text: trimmed, with single plain spaces."""
    return "" if cell is None else " ".join(str(cell).replace("\ufeff", "").split())


def _heading(rows: Iterator[Row], score: HeadingScore) -> tuple[int, int]:
    """The score and the number of the first row that is most like a heading."""
    scored = ((score([*map(text_of, cells)]), -n) for n, cells in islice(rows, _HEADING_WITHIN))
    best, number = max(scored, default=(0, 0))
    return best, -number


def _non_blank(rows: Iterator[Row], first: int = 0) -> Iterator[Row]:
    return (row for row in rows if row[0] >= first and any(map(text_of, row[1])))


def _text_rows(path: Path, score: HeadingScore, _sheet: str | None) -> Any:
    encoding = _encoding(path)

    def rows(separator: str) -> Iterator[Row]:
        with path.open(encoding=encoding, errors="replace", newline="") as stream:
            lines = iter(lambda: stream.readline(_LONGEST_LINE).replace("\x1a", ""), "")
            reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
            try:
                yield from enumerate(reader, 1)
            except csv.Error as error:
                raise InputError(
                    f"line {reader.line_num} is not part of a table: {error}."
                ) from None

    found = {separator: _heading(_non_blank(rows(separator)), score) for separator in _SEPARATORS}
    # A lone column has no separator, and then its commas are inside its numbers.
    separator = max("\t;|,", key=lambda separator: found[separator][0])
    yield from _non_blank(rows(separator), found[separator][1])


def _encoding(path: Path) -> str:
    """The file's encoding. cp1252 stands for all Windows code pages, whose numbers are alike."""
    with path.open("rb") as stream:
        encoding = marked_encoding(stream.read(4))
        stream.seek(0)
        decoder = codecs.getincrementaldecoder(encoding)()
        try:
            while chunk := stream.read(1 << 20):
                decoder.decode(chunk)
        except UnicodeError:
            return "cp1252" if encoding == "utf-8-sig" else encoding
    return encoding


def _workbook_rows(path: Path, score: HeadingScore, wanted: str | None) -> Any:
    import openpyxl

    def rows(sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()  # some programs state a wrong size
        return ((n, list(cells)) for n, cells in enumerate(sheet.iter_rows(values_only=True), 1))

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MEGABYTES * 10**6:
                raise InputError(f"unpacks to over {MEGABYTES} MB, the limit. Save it as CSV.")
        with path.open("rb") as stream, warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
            sheets = {s.title: s for s in book.worksheets if wanted in (None, s.title)}
            found = {
                name: _heading(_non_blank(rows(sheet)), score) for name, sheet in sheets.items()
            }
            best = max((points for points, _ in found.values()), default=0)
            likely = [name for name, (points, _) in found.items() if points >= min(best, 2)]
            if len(likely) != 1 and (best or not likely):
                names = ", ".join(map(shortened, likely or book.sheetnames))
                raise InputError(f"has the sheets {names}. Choose one with --sheet.")
            yield from _non_blank(rows(sheets[likely[0]]), found[likely[0]][1])
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in zip, in XML, or anywhere in openpyxl
        cause = re.sub(r"\s+", " ", str(error))[:100]
        raise InputError(f"is damaged, or is not an xlsx workbook ({cause}).") from None
