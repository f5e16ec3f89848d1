"""Finds OpenFOAM installations, and writes the shell lines that select each one."""

import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

from tailrace.errors import SolverError
from tailrace.solvers.files import cache_folder

VARIABLE = "TAILRACE_OPENFOAM"
_USUAL_PLACES = (
    ("/usr/lib/openfoam", "openfoam*"),
    ("/opt", "[Oo]pen[Ff][Oo][Aa][Mm]*"),
    ("/opt/OpenFOAM", "OpenFOAM-*"),
    ("~/OpenFOAM", "OpenFOAM-*"),
)


@dataclass(frozen=True)
class Installation:
    """An OpenFOAM on disk. `activation` is the bash that lets a case's Allrun start it."""

    path: Path
    activation: str


def private_folder() -> Path:
    """Where `tailrace setup` unpacks its copies, one folder for each Debian release."""
    return cache_folder() / "openfoam"


def find_installations() -> list[Installation]:
    """Lists the installations, the preferred first. TAILRACE_OPENFOAM, if set, is the only one."""
    if named := os.environ.get(VARIABLE):
        installation = installation_at(Path(named).expanduser())
        if installation is None:
            raise SolverError(
                f"{VARIABLE} is {named}, which is neither an OpenFOAM prefix nor its bashrc. "
                'Correct it, or unset it and run "tailrace setup".'
            )
        return [installation]

    places = [Path(project)] if (project := os.environ.get("WM_PROJECT_DIR")) else []
    for program in ("interFoam", "foamRun"):
        if on_path := shutil.which(program):
            folder = Path(on_path).resolve().parent
            # An openfoam.com build keeps its programs in platforms/NAME/bin.
            is_platform = folder.parent.parent.name == "platforms"
            places.append(folder.parents[2] if is_platform else folder.parent)
    for parent, pattern in _USUAL_PLACES:
        places += sorted(Path(parent).expanduser().glob(pattern), reverse=True)
    places += sorted(private_folder().glob("[!.]*"))
    found = filter(None, map(installation_at, places))
    return list({installation.path: installation for installation in found}.values())


def installation_at(place: Path) -> Installation | None:
    """The installation at a prefix, a bashrc or an unpacked Debian tree, if there is one."""
    place = place.resolve()
    bashrc = place if place.is_file() else place / "etc" / "bashrc"
    # Debian's bashrc does not work, so its layout is recognised first.
    project = bashrc.parent.parent
    packaged = project.parent.parent if project.parts[-2:] == ("share", "openfoam") else place
    for prefix in (packaged, packaged / "usr"):
        if (prefix / "bin" / "interFoam").is_file():
            return _at_prefix(prefix)
    if bashrc.is_file():
        return Installation(bashrc, f". {_quote(bashrc)}\n")
    return None


def _at_prefix(prefix: Path) -> Installation:
    lines = [f"foam_bin={_quote(prefix / 'bin')}/", f"export FOAM_LIBBIN={_quote(prefix / 'lib')}"]
    if (prefix / "share" / "openfoam" / "etc").is_dir():
        lines.append(f"export WM_PROJECT_DIR={_quote(prefix / 'share' / 'openfoam')}")
    root = prefix.parent
    loaders = [*prefix.glob("lib/*-linux-*/ld-linux*"), *root.glob("lib/*-linux-*/ld-linux*")]
    if prefix.name == "usr" and root != Path("/") and loaders:
        return Installation(root, "\n".join(lines + _own_libraries(root, loaders[0])) + "\n")
    return Installation(prefix, "\n".join(lines) + "\n")


def _own_libraries(root: Path, loader: Path) -> list[str]:
    """An unpacked tree runs on its own loader, C library and MPI, whatever the host has."""
    usr = root / "usr"
    libraries = usr / "lib" / loader.parent.name
    search = ":".join(map(str, (usr / "lib", libraries, loader.parent)))
    mpi = {
        "OPAL_PREFIX": usr,
        "OPAL_LIBDIR": libraries / "openmpi" / "lib",
        "PMIX_INSTALL_PREFIX": libraries / "pmix2",
        "PMIX_PREFIX": libraries / "pmix2",
        "PMIX_MCA_mca_base_component_path": libraries / "pmix2" / "lib" / "pmix",
        "PRTE_PREFIX": usr,
    }
    # Open MPI 5's mpirun would start prterun on the host's loader, so prterun is called directly.
    prterun = usr / "bin" / "prterun"
    launcher = (
        f"{_quote(prterun)} --personality ompi"
        if prterun.exists()
        else _quote(usr / "bin" / "orterun")
    )
    return [
        f"foam_loader=({_quote(loader)} --library-path {shlex.quote(search)})",
        *(f"export {name}={_quote(value)}" for name, value in mpi.items()),
        f'foam_mpirun=("${{foam_loader[@]}}" {launcher})',
    ]


def _quote(path: Path) -> str:
    return shlex.quote(str(path))
