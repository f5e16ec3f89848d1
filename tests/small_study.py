"""A study of very coarse nozzles, for tests of all that surrounds the solver."""

import csv
import subprocess
import sys

import psutil
from support import CONES

import tailrace

COARSE = tailrace.CfdOptions(refinement=0.4)


def cones(*angles, more=()):
    grid = {"nozzle.cone_angle": [f"{angle} deg" for angle in angles], "site.net_head": ["3 m"]}
    settings = [f"study.grid.{key}={values}" for key, values in grid.items()]
    return tailrace.load_design(CONES, [*settings, "nozzle.length=15 mm", *more])


def driver(folder, *angles, before=(), **options):
    """A study as a process. It prints how many it computed; its status counts failures."""
    command = [*before, sys.executable, __file__, folder, *map(str, angles)]
    return subprocess.Popen(command, **options)


def solvers_in(folder):
    """The interFoam processes that are writing there."""
    found = []
    for process in psutil.process_iter(["cmdline", "open_files"]):
        files = (file.path for file in process.info["open_files"] or ())
        if "-case" in (process.info["cmdline"] or ()) and any(
            path.startswith(str(folder)) and path.endswith("log.interFoam") for path in files
        ):
            found.append(process)
    return found


def finished(folder):
    """When each finished case was finished."""
    return {
        path.parent.name: path.stat().st_mtime_ns for path in folder.glob("cases/*/summary.json")
    }


def table(folder, without=("wall_time_s",)):
    with (folder / "results.csv").open(encoding="utf-8-sig", newline="") as stream:
        return [
            {k: v for k, v in row.items() if k not in without} for row in csv.DictReader(stream)
        ]


if __name__ == "__main__":
    result = tailrace.study(cones(*sys.argv[2:]), sys.argv[1], COARSE, jobs=1)
    print(result.computed)
    sys.exit(result.failed)
