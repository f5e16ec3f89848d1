"""Reads a design file as people save it, and words what is wrong with it."""

import codecs
import difflib
import json
import os
import re
import tomllib
import typing
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import tomli_w
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from tailrace.design.model import FORMAT_VERSION, Design
from tailrace.errors import InputError

SIZE_LIMIT = 1_000_000
_MOST_ERRORS, _LONGEST_ECHO = 8, 60
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def load_design(path: str | os.PathLike[str], settings: Iterable[str] = ()) -> Design:
    """Reads a design file. Each setting, such as `turbine.speed=700 rpm`, replaces a key of it."""
    path = Path(path)
    try:
        table = _parse(_decode(_read(path)))
        for setting in settings:
            _apply(table, setting)
        return _validate(table)
    except InputError as error:
        lines = (f"{path.name}: {line}" for line in str(error).splitlines())
        raise InputError("\n".join(lines)) from None


def design_text(design: Design) -> str:
    """The design as a file that reads back the same."""
    unused = {"bucket"} - design.model_fields_set  # it would give a lone nozzle a runner
    return tomli_w.dumps(design.model_dump(exclude_none=True, exclude=unused))


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            content = stream.read(SIZE_LIMIT + 1)
    except OSError as error:
        raise InputError(f"cannot be read at {path}: {error.strerror}.") from None
    if len(content) > SIZE_LIMIT:
        raise InputError("is over 1 MB, the limit for a design file.")
    return content


def _decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in content[:2]:  # UTF-16 with no mark
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"line {line} is not UTF-8 or UTF-16 text, and a code page cannot be told from its "
            "bytes. Save the file as UTF-8."
        ) from None
    return re.sub(r"\r+\n|\r", "\n", text).rstrip("\x1a\0")


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError("is nested too deeply to be a design file.") from None
    except ValueError as error:
        message = f"is not valid TOML: {error}."
        if place := re.search(r"at line (\d+)", message):
            line = text.split("\n")[int(place[1]) - 1].strip()
            message += f" The line is: {_shortened(line)}"
            if re.search("[\u201c\u201d\u2018\u2019]", line):
                message += '\nuse straight quotes ("), not curly ones.'
            elif "\N{NO-BREAK SPACE}" in line:
                message += "\nthe ? is a no-break space: type an ordinary one in its place."
            elif re.search(r"=\s*[\d.]+\s*[^\s\d#.]|=\s*[A-Za-z]", line):
                message += '\nput text and values with units in quotes, as in "1.2 l/s".'
        raise InputError(message) from None


def _apply(table: dict[str, Any], setting: str) -> None:
    key, equals, text = (part.strip() for part in setting.partition("="))
    if not equals or not all(key.split(".")):
        raise InputError(f'--set {_shortened(setting)} must look like turbine.speed="700 rpm".')
    *parents, name = key.split(".")
    for parent in parents:
        table = table.setdefault(parent, {})
        if not isinstance(table, dict):
            raise InputError(f"--set {key}: {parent} is a value, not a table.")
    try:
        table[name] = tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):  # the shell has taken the quotes off
        table[name] = text
    if key == "name" and not isinstance(table[name], str):
        table[name] = text


def _validate(table: dict[str, Any]) -> Design:
    version = table.get("format_version", FORMAT_VERSION)
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise InputError(
            f"format_version = {version} is from a newer Tailrace; this one reads up to "
            f"{FORMAT_VERSION}. Upgrade Tailrace."
        )
    try:
        return Design.model_validate(table)
    except ValidationError as error:
        # A misspelt key also leaves the right one missing, so it comes first.
        faults = sorted(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        raise InputError("\n".join(dict.fromkeys(map(_explain, faults[:_MOST_ERRORS])))) from None


def _explain(fault: ErrorDetails) -> str:
    key = ".".join(part for part in fault["loc"] if isinstance(part, str))
    kind, given = fault["type"], fault["input"]
    if kind == "extra_forbidden":
        return f"{_shortened(key)} is not a known key.{_suggestion(key)}"
    if key == "printer.bed" and kind != "value_error":
        return 'printer.bed must be three lengths, such as ["220 mm", "220 mm", "250 mm"].'
    if kind == "missing":
        return f"{key} is missing."
    if kind == "model_type":
        return f"{key} must be a table, written as [{key}]."
    if kind == "value_error" and not key:
        return str(fault["ctx"]["error"])
    if kind == "value_error" and isinstance(given, dict) and key in Design.model_fields:
        return f"[{key}] {fault['ctx']['error']}"
    causes = {"int_from_float": "must be a whole number.", "string_type": "must be text in quotes."}
    if kind == "value_error":
        cause = str(fault["ctx"]["error"])
    elif kind == "literal_error":
        cause = f"is not supported. It must be {fault['ctx']['expected']}."
    else:
        cause = causes.get(kind, f"is wrong: {fault['msg']}.")
    return f"{key} = {_shortened(json.dumps(given, ensure_ascii=False, default=str))} {cause}"


def _suggestion(key: str) -> str:
    known = list(_keys(Design))
    table, _, name = key[:_LONGEST_ECHO].lower().rpartition(".")
    siblings = [other.rpartition(".")[2] for other in known if other.rpartition(".")[0] == table]
    # A key under the wrong table is likelier than a misspelling, unless that is a close one.
    nearest = (
        [
            f"{table}.{near}".lstrip(".")
            for near in difflib.get_close_matches(name, siblings, 1, 0.8)
        ]
        or [other for other in known if other.rpartition(".")[2] == name]
        or [
            f"{table}.{near}".lstrip(".")
            for near in difflib.get_close_matches(name, siblings, 1, 0.5)
        ]
    )
    return (
        f" Did you mean {nearest[0]}?" if nearest else f" The keys here are {', '.join(siblings)}."
    )


def _keys(model: type[BaseModel], prefix: str = "") -> Iterable[str]:
    for name, field in model.model_fields.items():
        yield prefix + name
        for option in (field.annotation, *typing.get_args(field.annotation)):
            if isinstance(option, type) and issubclass(option, BaseModel):
                yield from _keys(option, f"{name}.")


def _shortened(text: str) -> str:
    printable = "".join(c if c.isprintable() else "?" for c in text[:_LONGEST_ECHO])
    return printable + ("..." if len(text) > _LONGEST_ECHO else "")
