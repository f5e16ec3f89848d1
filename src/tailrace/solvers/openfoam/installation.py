"""Finds OpenFOAM installations, and writes the shell lines that select each one."""

import os
import platform
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

from tailrace.errors import SolverError
from tailrace.solvers.conda.environments import environments_with, has_package, is_whole
from tailrace.solvers.files import cache_folder

VARIABLE = "TAILRACE_OPENFOAM"
VERSION = "2412"  # of the build from conda-forge that `setup` installs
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
    ranks_spin: bool = False  # MPICH's never give up a core while they wait for each other


def private_folder() -> Path:
    """Where `tailrace setup` puts its copies, each in a folder of its own."""
    return cache_folder() / "openfoam"


def pinned_folder() -> Path:
    """Where `tailrace setup` installs conda-forge's build."""
    return private_folder() / f"v{VERSION}"


def find_installations() -> list[Installation]:
    """Lists the installations, the preferred first. TAILRACE_OPENFOAM, if set, is the only one."""
    if platform.system() == "Windows":  # a case's Allrun needs bash and links
        return []
    if named := os.environ.get(VARIABLE):
        installation = installation_at(Path(named).expanduser())
        if installation is None:
            raise SolverError(
                f"{VARIABLE} is {named}, which is neither an OpenFOAM prefix nor its bashrc. "
                'Correct it, or unset it and run "tailrace setup".'
            )
        return [installation]

    places = [Path(project)] if (project := os.environ.get("WM_PROJECT_DIR")) else []
    places += filter(is_whole, [pinned_folder()])
    for program in ("interFoam", "foamRun"):
        if on_path := shutil.which(program):
            folder = Path(on_path).resolve().parent
            # An openfoam.com build keeps its programs in platforms/NAME/bin.
            is_platform = folder.parent.parent.name == "platforms"
            places.append(folder.parents[2] if is_platform else folder.parent)
    for parent, pattern in _USUAL_PLACES:
        places += sorted(Path(parent).expanduser().glob(pattern), reverse=True)
    places += environments_with("openfoam")
    places += filter(is_whole, sorted(private_folder().glob("[!.]*")))
    found = filter(None, map(installation_at, places))
    return list({installation.path: installation for installation in found}.values())


def installation_at(place: Path) -> Installation | None:
    """The installation, if any, at a prefix, conda environment, bashrc or unpacked Debian tree."""
    place = place.resolve()
    bashrc = place if place.is_file() else place / "etc" / "bashrc"
    # Neither conda-forge's bashrc nor Debian's works, so their layouts are recognised first.
    project = bashrc.parent.parent
    packaged = project.parent.parent if project.parts[-2:] == ("share", "openfoam") else place
    if has_package(project, "openfoam") and (project / "bin" / "interFoam").is_file():
        return _in_conda(project)
    for prefix in (packaged, packaged / "usr"):
        if (prefix / "bin" / "interFoam").is_file():
            return _at_prefix(prefix)
    if bashrc.is_file():
        return Installation(bashrc, f". {_quote(bashrc)}\n")
    return None


def _in_conda(prefix: Path) -> Installation:
    """Its programs find their own libraries, so the environment need not be activated."""
    lines = [
        f"foam_bin={_quote(prefix / 'bin')}/",
        f"export WM_PROJECT_DIR={_quote(prefix)}",
        f"export FOAM_LIBBIN={_quote(prefix / 'lib')}",
        # Under Slurm, MPICH would otherwise start the ranks through srun, as tasks of their own.
        f"foam_mpirun=({_quote(prefix / 'bin' / 'mpirun')} -launcher fork -hosts localhost)",
    ]
    # The programs look for MPICH's Pstream in a folder of another name, and take the serial one.
    for pstream in sorted(prefix.glob("lib/*mpi*/libPstream.so"))[:1]:
        lines.append(f"foam_pstream={_quote(pstream.relative_to(prefix))}")
    return Installation(prefix, "\n".join(lines) + "\n", ranks_spin=True)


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
