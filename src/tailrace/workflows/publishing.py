"""Writes a finished result into its output folder, and reads one back."""

import json
import os
from importlib.metadata import version
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from tailrace.design.reading import design_text
from tailrace.errors import InputError
from tailrace.results import Reportable, Sizing, openfoam_version_in, sizing_in
from tailrace.workflows import parts
from tailrace.workflows.output import DESIGN, REPORT, RESULT, VERSIONS, OutputFolder
from tailrace.workflows.plant import Plant

_SIZING = ".tailrace/sizing.json"  # a simulation's result does not hold the sizing behind it
_RESOLVED_NOTE = "# The design with all that was sized written in. Copy it before you edit it.\n"


def publish(
    folder: OutputFolder, plant: Plant, result: Reportable, kit: parts.Kit | None = None
) -> None:
    """Parts come before result.json, so that it never names one that is not there."""
    if kit is not None:
        folder.write(kit.files)
        folder.remove_others(parts.FOLDER, kept=kit.files)
    versions = {
        "format_version": 1,
        "tailrace": version("tailrace"),
        "openfoam": openfoam_version_in(result),
    }
    sizing = plant.sizing()
    folder.write(
        {
            DESIGN: (_RESOLVED_NOTE + design_text(plant.resolved())).encode(),
            VERSIONS: _json_bytes(versions),
            _SIZING: sizing.model_dump_json().encode(),
            RESULT: _json_bytes(result.model_dump(mode="json")),
        }
    )
    _write_report(folder, result, sizing)


def report(output: str | os.PathLike[str]) -> Path:
    """Draws an output folder's report again from its files, without solving."""
    folder = OutputFolder(output)
    try:
        content = (folder.path / RESULT).read_bytes()
        result = TypeAdapter[Reportable](Reportable).validate_json(content)
        sizing = sizing_in(result) or Sizing.model_validate_json(
            (folder.path / _SIZING).read_bytes()
        )
    except OSError as error:
        raise InputError(
            f"{error.filename} cannot be read: {error.strerror}. Give a folder that Tailrace wrote."
        ) from None
    except ValidationError as error:
        newer = any(fault["loc"][-1:] == ("format_version",) for fault in error.errors())
        cause = "is from a newer Tailrace" if newer else "is damaged, or is not Tailrace's"
        raise InputError(f"{folder.path / RESULT} {cause}.") from None
    _write_report(folder, result, sizing)
    return folder.path / REPORT


def _write_report(folder: OutputFolder, result: Reportable, sizing: Sizing) -> None:
    from tailrace.workflows.report.page import render_page

    folder.write({REPORT: render_page(result, sizing, folder.path).encode()})


def _json_bytes(value: object) -> bytes:
    return (json.dumps(value, indent=2, ensure_ascii=False) + "\n").encode()
