"""OpenFOAM's file syntax: dictionaries and lists, in ASCII or binary, plain or gzip-compressed.

A binary list is skipped by its stated length, never searched, so no byte in it can mislead the
reader.
"""

import gzip
import re
import zlib
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tailrace.errors import SolverError

Entries = dict[str, Any]  # a value is another Entries, or a list of words and arrays

COMPONENTS = {
    "label": 1,
    "scalar": 1,
    "sphericalTensor": 1,
    "vector": 3,
    "symmTensor": 6,
    "tensor": 9,
}
_LIST_TYPES = {f"List<{kind}>": kind for kind in COMPONENTS}
_STRING, _COMMENT = rb'"(?:\\.|[^"\\])*"', rb"//[^\n]*|/\*.*?\*/"
_BLANK = re.compile(rb"(?:\s+|%b)*" % _COMMENT, re.DOTALL)
_TOKEN = re.compile(
    rb'%b|#\{.*?#\}|[][{}();]|(?:[^][{}();"\s/]|/(?![/*]))+|\Z' % _STRING, re.DOTALL
)
_STRING_OR_COMMENT = re.compile(rb"%b|%b" % (_STRING, _COMMENT), re.DOTALL)
_FLAT_END, _NESTED_END = re.compile(rb"\)"), re.compile(rb"\)\s*\)")
_NO_BRACKETS = bytes.maketrans(b"()", b"  ")


def stored_file(path: Path) -> Path | None:
    """The file, or else its compressed form: the order in which OpenFOAM looks for them."""
    return next((p for p in (path, path.with_name(f"{path.name}.gz")) if p.is_file()), None)


def read_content(path: Path, limit: int = -1) -> bytes:
    """Reads a file or its compressed form, up to `limit` bytes if that is given."""
    if (stored := stored_file(path)) is None:
        raise SolverError(f"OpenFOAM did not write {path}.")
    try:
        with gzip.open(stored) if stored.suffix == ".gz" else stored.open("rb") as file:
            return file.read(limit)
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise SolverError(f"{stored} is cut short, or is not a sound gzip file.") from None


def words(entries: Entries, key: str) -> list[str]:
    """The words of one entry, without brackets or quotes. Empty if there is no such entry."""
    value = entries.get(key)
    items = value if isinstance(value, list) else []
    return [item.strip('"') for item in items if isinstance(item, str) and item not in "()[]"]


class FoamFile:
    """A file that is read from its start to its end. Opening it reads the header."""

    def __init__(self, path: Path, limit: int = -1) -> None:
        self.path = stored_file(path) or path
        self._content, self._position, self._is_binary = read_content(path, limit), 0, False
        if self._required() != "FoamFile" or self._required() != "{":
            raise self.damaged("it has no FoamFile header")
        header = self.entries(closing="}")
        self.class_name = "".join(words(header, "class"))
        self._is_binary = words(header, "format") == ["binary"]
        arch = "".join(words(header, "arch"))
        bits = dict(re.findall(r"(label|scalar)=(32|64)", arch))
        order = ">" if "MSB" in arch else "<"
        self._label = np.dtype(f"{order}i{int(bits.get('label', 32)) // 8}")
        self._scalar = np.dtype(f"{order}f{int(bits.get('scalar', 64)) // 8}")
        if not self._is_binary:  # a comment inside a list would be taken for numbers
            self._content = _STRING_OR_COMMENT.sub(
                lambda found: found[0] if found[0].startswith(b'"') else b" ",
                self._content[self._position :],
            )
            self._position = 0

    def damaged(self, reason: str) -> SolverError:
        """The error for a file that does not hold what it should."""
        return SolverError(f"{self.path} is cut short or damaged: {reason}.")

    def entries(self, closing: str = "") -> Entries:
        """Reads keywords and their values, up to a closing bracket or else the file's end."""
        found: Entries = {}
        while (key := self._required() if closing else self._next()) != closing:
            if key == ";":
                continue
            if key.startswith("#"):  # a directive has one argument and no semicolon
                self._required()
                if self._peek() == "(":
                    self._value(ending=")")
            elif self._peek() == "{":
                self._next()
                found[key.strip('"')] = self.entries(closing="}")
            else:
                found[key.strip('"')] = self._value(ending=";")
        return found

    def listed_entries(self) -> Entries:
        """Reads a list of named dictionaries, as in a mesh's `boundary` file."""
        self._count()
        self._expect("(")
        return self.entries(closing=")")

    def numbers(self, kind: str) -> NDArray[Any]:
        """Reads a list of one of the types in COMPONENTS, with a row for each item."""
        count, width = self._count(), COMPONENTS[kind]
        wanted = np.intp if kind == "label" else np.float64
        if count == 0 and self._peek() not in ("(", "{"):  # binary has no brackets around nothing
            values = np.zeros(0, wanted)
        elif count is not None and self._peek() == "{":
            self._next()
            values = np.tile(self._parsed(self._text_until(re.compile(rb"\}")), wanted), count)
        elif self._is_binary and count is not None:
            stored = self._label if kind == "label" else self._scalar
            values = self._raw(count * width, stored).astype(wanted)
        else:
            values = self._parsed(self._list_text(kind not in ("label", "scalar")), wanted)
        if len(values) != width * (len(values) // width if count is None else count):
            raise self.damaged(f"a list has {len(values) / width:g} items, and states {count}")
        return values.reshape(-1, width) if width > 1 else values

    def label_lists(self) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Reads a list of lists of integers. Returns each one's length, and all their items."""
        count = self._count()
        if self._is_binary:
            self._expect("(")
            lists = [self.numbers("label") for _ in range(count or 0)]
            self._expect(")")
            return np.array([len(one) for one in lists]), np.concatenate([np.arange(0), *lists])
        # No label is negative, so these mark where each list opens and closes.
        text = self._list_text(is_nested=True).replace(b"(", b" -1 ").replace(b")", b" -2 ")
        marked = self._parsed(text, np.intp)
        opens, closes = np.flatnonzero(marked == -1), np.flatnonzero(marked == -2)
        is_whole = len(opens) == len(closes) and count in (None, len(opens))
        if not is_whole or (marked[opens - 1] != closes - opens - 1).any():
            raise self.damaged("a list is not of the length that it states")
        return marked[opens - 1], np.delete(marked, np.r_[opens - 1, opens, closes])

    def _value(self, ending: str) -> list[Any]:
        items: list[Any] = []
        depth = 0
        while True:
            token = self._required()
            depth += (token in ("(", "{")) - (token in (")", "}"))
            if token == ending and depth == 0:
                return items
            if depth < 0:
                raise self.damaged(f"a {token} comes where a {ending} should")
            items.append(self.numbers(_LIST_TYPES[token]) if token in _LIST_TYPES else token)

    def _next(self) -> str:
        """The next word, string or bracket. It is empty at the file's end."""
        blank = _BLANK.match(self._content, self._position)
        found = blank and _TOKEN.match(self._content, blank.end())
        if found is None:
            raise self.damaged("a comment or a string is not closed")
        self._position = found.end()
        return found[0].decode("utf-8", "replace")

    def _peek(self) -> str:
        position, token = self._position, self._next()
        self._position = position
        return token

    def _required(self) -> str:
        if not (token := self._next()):
            raise self.damaged("it ends too soon")
        return token

    def _expect(self, bracket: str) -> None:
        if self._required() != bracket:
            raise self.damaged(f"a list lacks its {bracket}")

    def _count(self) -> int | None:
        """A list's stated length, which ASCII may leave out."""
        return int(self._next()) if self._peek().isdecimal() else None

    def _raw(self, count: int, kind: np.dtype[Any]) -> NDArray[Any]:
        self._expect("(")
        start, end = self._position, self._position + count * kind.itemsize
        if self._content[end : end + 1] != b")":
            raise self.damaged("a binary list is not of the length that it states")
        self._position = end + 1
        return np.frombuffer(self._content, kind, count, start)

    def _list_text(self, is_nested: bool) -> bytes:
        self._expect("(")
        return self._text_until(_NESTED_END if is_nested and self._peek() != ")" else _FLAT_END)

    def _text_until(self, ending: re.Pattern[bytes]) -> bytes:
        if (found := ending.search(self._content, self._position)) is None:
            raise self.damaged("it ends inside a list")
        start, self._position = self._position, found.end()
        return self._content[start : found.end() - 1]

    def _parsed(self, text: bytes, kind: type[Any]) -> NDArray[Any]:
        text = text.translate(_NO_BRACKETS).strip()
        try:
            return np.fromstring(text, kind, sep=" ") if text else np.zeros(0, kind)
        except ValueError:
            raise self.damaged("a list holds something that is not a number") from None
