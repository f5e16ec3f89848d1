"""Finds the time to export in a folder, or says why the folder is no solved case."""

import math
from collections.abc import Sequence
from pathlib import Path

from tailrace.errors import InputError
from tailrace.postprocess.foam.foam_files import read_dictionary, written_times
from tailrace.postprocess.foam.syntax import stored_file, words

_TIME_TOLERANCE = 1e-3  # four digits are enough to name a time
_LISTED = 12
_LOG_END = 500  # bytes


def time_folder(case: Path, time: float | None) -> Path:
    """The folder of a written time in s, or of the latest one."""
    _check_is_case(case)
    times = written_times(case)
    chosen = _pick(times, time)
    # processors4 and the like hold collated output.
    in_pieces = [t for part in case.glob("processor*/") for t in written_times(part)]
    pending = [t for t in in_pieces if t.name not in {folder.name for folder in times}]
    newer = _pick(sorted(pending, key=_seconds), time)
    if newer and (chosen is None or (time is None and _seconds(newer) > _seconds(chosen))):
        earlier = f", or give --time {times[-1].name}" if times else ""
        raise InputError(
            f"{case} is decomposed: the fields at {newer.name} s are only in its processor "
            f"folders. Run reconstructPar in it{earlier}."
        )
    if not times:
        raise InputError(_why_unsolved(case))
    if chosen is None:
        names = _listed([folder.name for folder in times], ", ")
        raise InputError(
            f"--time {time:g} s is not a time that {case} holds. It has {names} s. "
            "Solving with --keep-fields keeps every written time."
        )
    return chosen


def missed_end_time(case: Path) -> float | None:
    """The case's end time in s, if the solver stopped a whole write or more before it."""
    control = read_dictionary(case / "system" / "controlDict")
    if "time" not in "".join(words(control, "writeControl")).lower().replace("timestep", ""):
        return None
    try:
        end, interval = (float(words(control, key)[0]) for key in ("endTime", "writeInterval"))
    except (IndexError, ValueError):
        return None
    return end if _seconds(written_times(case)[-1]) + interval * (1 - 1e-3) < end else None


def was_interrupted(case: Path) -> bool:
    """Whether the solver's log lacks the word that ends a whole run."""
    if not (log := case / "log.interFoam").is_file():
        return False
    with log.open("rb") as file:
        file.seek(max(log.stat().st_size - _LOG_END, 0))
        return b"End" not in file.read().split()


def _seconds(folder: Path) -> float:
    return float(folder.name)


def _pick(times: Sequence[Path], time: float | None) -> Path | None:
    if time is None:
        return times[-1] if times else None
    close = (t for t in times if math.isclose(_seconds(t), time, rel_tol=_TIME_TOLERANCE))
    return min(close, key=lambda folder: abs(_seconds(folder) - time), default=None)


def _is_case(folder: Path) -> bool:
    has_controls = stored_file(folder / "system" / "controlDict") is not None
    return has_controls or (folder / "constant" / "polyMesh").is_dir()


def _check_is_case(case: Path) -> None:
    if not case.exists():
        raise InputError(f"{case} does not exist. Give the folder of a solved case.")
    is_one_piece = case.name.startswith("processor") and _is_case(case.parent)
    if _is_case(case) and not is_one_piece:
        return
    if _is_case(case.parent):
        raise InputError(f"{case} is only a part of a case. Give the case, {case.parent}.")
    if not case.is_dir():
        raise InputError(f"{case} is a file. Give the folder of a solved case.")
    inside = sorted([*case.glob("cases/[!.]*/"), *case.glob("[!.]*/")])
    if cases := [str(folder) for folder in inside if _is_case(folder)]:
        listed = _listed(cases, "\n  ")
        raise InputError(f"{case} is not a case, but it holds some. Give one of these:\n  {listed}")
    if (case / ".tailrace").is_dir() or (case / "result.json").is_file():
        raise InputError(
            f"{case} is an output folder with no case in it. `tailrace simulate` solves one."
        )
    raise InputError(
        f"{case} is not an OpenFOAM case: it has no system/controlDict and no constant/polyMesh."
    )


def _why_unsolved(case: Path) -> str:
    if (log := case / "log.interFoam").exists():
        return f"{case} is not solved: the solver wrote no time after 0. Its log is {log}"
    if stored_file(case / "constant" / "polyMesh" / "faces"):
        return f"{case} is meshed but not solved: it has no time after 0. Run its Allrun."
    return f"{case} is neither meshed nor solved. Run its Allrun."


def _listed(names: Sequence[str], between: str) -> str:
    if len(names) > _LISTED:
        half = _LISTED // 2
        names = [*names[:half], f"({len(names) - _LISTED} more)", *names[-half:]]
    return between.join(names)
