"""`doctor` and `setup`: which OpenFOAM is fit to use, and getting one that is."""

import shutil
from collections.abc import Iterator
from contextlib import suppress

from tailrace.errors import InputError, Notice, SolverError
from tailrace.results import Diagnosis, InstallationRecord
from tailrace.solvers.openfoam import debian as debian_archive
from tailrace.solvers.openfoam.fitness import examine, find_working_openfoam
from tailrace.solvers.openfoam.installation import (
    find_installations,
    installation_at,
    private_folder,
)
from tailrace.solvers.progress import Progress, silent

# Debian 11's build is sound. Debian 13's computes rightly, but has no function objects.
_RELEASES = {"11": "bullseye", "13": "trixie"}


def doctor() -> Diagnosis:
    """Finds each OpenFOAM installation, and tests it on a case with an exact answer.

    Returns what each can do, and which one Tailrace will use. If none is fit, `ok` is false and a
    warning says why; nothing is raised.
    """
    records = []
    with suppress(SolverError):  # a wrong TAILRACE_OPENFOAM is reported below
        for installation in find_installations():
            verdict = examine(installation)
            records.append(
                InstallationRecord(
                    path=str(installation.path),
                    version=verdict.version,
                    arithmetic_ok=verdict.arithmetic_ok,
                    function_objects_ok=verdict.function_objects_ok,
                    problem=verdict.problem,
                )
            )
    try:
        selected = str(find_working_openfoam().installation.path)
    except SolverError as error:
        warnings = [Notice("no_openfoam", str(error))]
        return Diagnosis(ok=False, selected=None, installations=records, warnings=warnings)
    return Diagnosis(ok=True, selected=selected, installations=records)


def setup(
    *, mirror: str | None = None, debian: str | None = None, progress: Progress = silent
) -> Diagnosis:
    """Downloads Debian's OpenFOAM, unpacks it into the user's cache folder, and tests it.

    It takes Debian 11's build, or else Debian 13's; `debian`, "11" or "13", allows only that one.
    `mirror` is the address of a Debian archive, by default apt's. Returns what `doctor` then finds.
    Raises SolverError if no build can be had that works.
    """
    if debian is not None and debian not in _RELEASES:
        raise InputError(f'--debian "{debian}" must be 11 or 13.')
    failures = []
    for number, address in _sources([debian] if debian else [*_RELEASES], mirror):
        target = private_folder() / _RELEASES[number]
        present = installation_at(target)
        if present is None or not examine(present).arithmetic_ok:
            shutil.rmtree(target, ignore_errors=True)  # damaged, if it is there at all
        try:
            debian_archive.unpack(_RELEASES[number], address, target, progress)
        except SolverError as error:
            failures.append(f"Debian {number}'s build could not be had from {address}: {error}")
            continue
        progress("Testing OpenFOAM", None)
        unpacked = installation_at(target)
        problem = "holds no interFoam" if unpacked is None else examine(unpacked).problem
        if problem is None:
            diagnosis = doctor()
            notices = [Notice("build_unavailable", failure) for failure in failures]
            return diagnosis.model_copy(update={"warnings": notices + diagnosis.warnings})
        failures.append(f"Debian {number}'s build {problem}.")
    raise SolverError("\n".join([*failures, "Give the address of a Debian archive with --mirror."]))


def _sources(numbers: list[str], mirror: str | None) -> Iterator[tuple[str, str]]:
    mirrors = [mirror] if mirror else debian_archive.configured_mirrors()
    return ((number, address) for number in numbers for address in mirrors)
