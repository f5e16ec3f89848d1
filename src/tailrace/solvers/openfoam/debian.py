"""Unpacks Debian's OpenFOAM packages into a folder, with no root and no change to the system.

apt runs on a private state folder and checks each package against Debian's signed index.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path

from tailrace.errors import InputError, SolverError
from tailrace.solvers.conda.environments import work_folder
from tailrace.solvers.files import locked
from tailrace.solvers.processes import run_watched
from tailrace.solvers.progress import Progress, silent

_KEYRINGS = Path("/usr/share/keyrings")
_PACKAGES = ("openfoam", "openmpi-bin")
_MIRROR = re.compile(r"[a-z+]+:/[^\s\[\]#\"]+")


def configured_mirrors() -> list[str]:
    """The addresses in this machine's apt sources that may carry Debian's main archive."""
    _require_apt()
    layout = "$(REPO_URI) $(RELEASE) $(COMPONENT)"
    command = ["apt-get", "indextargets", "--no-release-info", "--format", layout]
    listing = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    rows = [row for row in map(str.split, listing.splitlines()) if len(row) == 3]
    # Security, update and backport suites have a hyphen, and may live elsewhere.
    mirrors = [uri for uri, suite, component in rows if component == "main" and "-" not in suite]
    return sorted(dict.fromkeys(mirrors), key=lambda uri: "debian" not in uri)


def unpack(release: str, mirror: str, target: Path, progress: Progress = silent) -> None:
    """Makes `target` appear whole, or not at all. Downloads are kept until it has."""
    if not _MIRROR.fullmatch(mirror):
        raise InputError(f'--mirror "{mirror}" is not the address of a Debian archive.')
    _require_apt()
    work = work_folder(target)
    waiting = "Waiting for another tailrace setup"
    with locked(target.with_name(f".{target.name}.lock"), lambda: progress(waiting, None)) as lock:
        if target.exists():
            shutil.rmtree(work, ignore_errors=True)  # an interruption may have left it
            return
        progress(f"Downloading OpenFOAM from Debian {release}", None)
        packages = _download(release, mirror, work, lock)
        tree = work / "tree"
        shutil.rmtree(tree, ignore_errors=True)
        for done, package in enumerate(packages):
            progress(f"Unpacking OpenFOAM from Debian {release}", done / len(packages))
            _run(["dpkg-deb", "--extract", str(package), str(tree)], lock)
        tree.rename(target)
        shutil.rmtree(work)


def _download(release: str, mirror: str, work: Path, lock: int | None) -> list[Path]:
    for folder in ("lists/partial", "archives/partial", "empty"):
        (work / folder).mkdir(parents=True, exist_ok=True)
    (work / "status").touch()  # nothing counts as installed, so every library comes along
    source = f"deb [signed-by={_keyring()}] {mirror} {release} main\n"
    (work / "sources.list").write_text(source, "utf-8")
    # The machine's proxy settings stay; its hooks, pins and leniency towards signatures do not.
    (work / "apt.conf").write_text(
        "#clear APT::Update;\n#clear DPkg;\n#clear APT::Default-Release;\n", "utf-8"
    )
    options = {
        "Dir::State": work,
        "Dir::State::Lists": work / "lists",
        "Dir::State::status": work / "status",
        "Dir::Cache": work,
        "Dir::Cache::Archives": work / "archives",
        "Dir::Log": work,
        "Dir::Etc::SourceList": work / "sources.list",
        "Dir::Etc::SourceParts": work / "empty",
        "Dir::Etc::Preferences": work / "empty" / "none",
        "Dir::Etc::PreferencesParts": work / "empty",
        "Acquire::Languages": "none",
        "Acquire::Retries": "2",
        "Acquire::AllowInsecureRepositories": "false",
        "APT::Get::AllowUnauthenticated": "false",
        "APT::Install-Recommends": "false",
        "APT::Sandbox::User": "root",  # apt's own user may not reach into a home folder
        "Debug::NoLocking": "true",
    }
    apt = ["apt-get", "-qq", "-c", str(work / "apt.conf")]
    apt += [f"-o{name}={value}" for name, value in options.items()]
    _run([*apt, "update", "--error-on=any"], lock)
    # An earlier try may have fetched versions that the mirror has since replaced.
    _run([*apt, "autoclean"], lock)
    _run([*apt, "install", "--download-only", "--yes", *_PACKAGES], lock)
    return sorted((work / "archives").glob("*.deb"))


def _keyring() -> Path:
    for suffix in ("gpg", "pgp"):
        if (keyring := _KEYRINGS / f"debian-archive-keyring.{suffix}").exists():
            return keyring
    raise SolverError("Debian's signing keys are missing. Install debian-archive-keyring.")


def _require_apt() -> None:
    if not (shutil.which("apt-get") and shutil.which("dpkg-deb")):
        raise SolverError("Debian's build needs apt-get and dpkg-deb, which this machine lacks.")


def _run(command: list[str], lock: int | None) -> None:
    finished = run_watched(command, lock=lock, environment={**os.environ, "LC_ALL": "C"})
    if finished.status != 0:
        lines = finished.output.strip().splitlines()
        errors = [line for line in lines if line.startswith("E:")] or lines[-2:]
        raise SolverError(f"{command[0]} failed: {' '.join(errors[:2])}")
