"""`setup`: gets an OpenFOAM that works, and CalculiX."""

import platform
import shutil
from itertools import product
from pathlib import Path

from tailrace.errors import InputError, Notice, SolverError
from tailrace.results import Diagnosis
from tailrace.solvers import calculix
from tailrace.solvers.conda import installing as conda
from tailrace.solvers.conda.environments import is_whole
from tailrace.solvers.openfoam import debian as debian_archive
from tailrace.solvers.openfoam.fitness import examine, setup_advice
from tailrace.solvers.openfoam.installation import (
    VERSION,
    installation_at,
    pinned_folder,
    private_folder,
)
from tailrace.solvers.progress import Progress, silent
from tailrace.workflows.simulation.doctor import doctor

# Debian 11's build is sound. Debian 13's computes rightly, but has no function objects.
_RELEASES = {"11": "bullseye", "13": "trixie"}


def setup(
    *,
    channel: str | None = None,
    stress: bool = False,
    mirror: str | None = None,
    debian: str | None = None,
    progress: Progress = silent,
) -> Diagnosis:
    """Installs conda-forge's OpenFOAM into the user's cache folder, and tests it.

    If that cannot be had it takes Debian's build, unless `channel` named the source: a conda
    channel's name, address or folder. `debian`, "11" or "13", or `mirror`, the address of a Debian
    archive, asks for Debian's build. `stress` installs CalculiX too. Returns what `doctor` then
    finds. Raises SolverError if no build can be had that works.
    """
    if debian is not None and debian not in _RELEASES:
        raise InputError(f'--debian "{debian}" must be 11 or 13.')
    if channel is not None and not channel.strip():
        raise InputError("--channel is empty. Give a conda channel's name, address or folder.")
    if channel and (debian or mirror) and not stress:
        raise InputError(
            "--channel is for conda's build, and --debian and --mirror are for Debian's. Keep one."
        )
    if platform.system() != "Linux":
        raise SolverError(setup_advice())

    failures: list[str] = []
    works = not (debian or mirror) and _from_conda(channel, failures, progress)
    if not works and (debian or mirror or not channel):
        works = _from_debian([debian] if debian else [*_RELEASES], mirror, failures, progress)
    if not works:
        advice = "Name another conda channel with --channel, or a Debian archive with --mirror."
        raise SolverError("\n".join([*failures, advice]))
    if stress:
        _install_calculix(channel, progress)
    diagnosis = doctor()
    notices = [Notice("build_unavailable", failure) for failure in failures]
    return diagnosis.model_copy(update={"warnings": notices + diagnosis.warnings})


def _from_conda(channel: str | None, failures: list[str], progress: Progress) -> bool:
    """Whether conda-forge's build is now there and works. Any cause is added to `failures`."""
    target = pinned_folder()
    _remove_if_damaged(target)
    try:
        conda.install(f"openfoam={VERSION}", channel, target, progress)
    except SolverError as error:
        failures.append(str(error))
        return False
    if problem := _problem(target, progress):
        failures.append(f"OpenFOAM v{VERSION} {problem}.")
    return problem is None


def _from_debian(
    numbers: list[str], mirror: str | None, failures: list[str], progress: Progress
) -> bool:
    """Whether a build of these releases is now there and works. Causes go into `failures`."""
    try:
        mirrors = [mirror] if mirror else debian_archive.configured_mirrors()
    except SolverError as error:
        failures.append(str(error))
        return False
    for number, address in product(numbers, mirrors):
        target = private_folder() / _RELEASES[number]
        _remove_if_damaged(target)
        try:
            debian_archive.unpack(_RELEASES[number], address, target, progress)
        except SolverError as error:
            failures.append(f"Debian {number}'s build could not be had from {address}: {error}")
            continue
        if (problem := _problem(target, progress)) is None:
            return True
        failures.append(f"Debian {number}'s build {problem}.")
    return False


def _remove_if_damaged(target: Path) -> None:
    """Removes a finished copy that does not work. An unfinished one may be another process's."""
    if is_whole(target) and _problem(target, silent):
        shutil.rmtree(target, ignore_errors=True)


def _problem(target: Path, progress: Progress) -> str | None:
    """Why the copy in this folder is unfit, if it is."""
    progress("Testing OpenFOAM", None)
    installation = installation_at(target)
    return "holds no interFoam" if installation is None else examine(installation).problem


def _install_calculix(channel: str | None, progress: Progress) -> None:
    target = calculix.private_calculix()
    if is_whole(target) and calculix.fault_of(target):
        shutil.rmtree(target, ignore_errors=True)
    conda.install(f"calculix={calculix.VERSION}", channel, target, progress)
    if fault := calculix.fault_of(target):
        raise SolverError(f"CalculiX was installed in {target}, but {fault}.")
