"""Where conda environments are: Tailrace's own, and the user's."""

import os
import sys
from contextlib import suppress
from pathlib import Path

_ROOTS = (
    *("~/.conda", "~/miniforge3", "~/mambaforge", "~/miniconda3", "~/anaconda3", "/opt/conda"),
    *("~/micromamba", "~/.local/share/mamba"),
)


def work_folder(target: Path) -> Path:
    """Holds the downloads while `target` is installed. As long as it is there, that is not whole.

    A conda package has its prefix written into it, so it cannot be put elsewhere and then moved.
    """
    return target.with_name(f".{target.name}.work")


def is_whole(target: Path) -> bool:
    """Whether an install into this folder has finished."""
    return target.is_dir() and not work_folder(target).exists()


def has_package(prefix: Path, package: str) -> bool:
    """Whether this is a conda environment that holds the package."""
    return any(prefix.glob(f"conda-meta/{package}-[0-9]*.json"))


def environments_with(package: str) -> list[Path]:
    """The user's environments that hold a package, whether or not they are activated."""
    places = [os.environ.get("CONDA_PREFIX", ""), sys.prefix]
    with suppress(OSError, UnicodeError):  # conda and mamba list each one that they make
        places += Path("~/.conda/environments.txt").expanduser().read_text("utf-8").splitlines()
    prefixes = [Path(place) for place in places if place.strip()]
    for root in filter(None, (os.environ.get("MAMBA_ROOT_PREFIX"), *_ROOTS)):
        prefixes += [Path(root).expanduser(), *sorted(Path(root).expanduser().glob("envs/*"))]
    found = []
    for prefix in dict.fromkeys(prefixes):
        with suppress(OSError):  # on a shared machine, some may be closed to this user
            found += [prefix] * has_package(prefix, package)
    return found
