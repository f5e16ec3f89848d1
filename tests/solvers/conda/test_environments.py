"""A user's own conda environment. Tailrace's private copy is one, so it stands in for theirs."""

import os
import subprocess

import pytest
from small_study import cones
from support import CASTEL, COMMAND

import tailrace
from tailrace.solvers.openfoam.installation import find_installations, pinned_folder

pytestmark = pytest.mark.programs
PREFIX = pinned_folder().resolve()


@pytest.mark.parametrize(
    "how", ["named", "by its bashrc", "activated", "listed", "in a usual place"]
)
def test_it_is_found_and_works(tmp_path, monkeypatch, how):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.delenv("TAILRACE_OPENFOAM", raising=False)
    assert PREFIX not in [found.path for found in find_installations()]
    if how in ("named", "by its bashrc"):
        monkeypatch.setenv(
            "TAILRACE_OPENFOAM", str(PREFIX if how == "named" else PREFIX / "etc/bashrc")
        )
    elif how == "activated":
        monkeypatch.setenv("CONDA_PREFIX", str(PREFIX))
        monkeypatch.setenv("WM_PROJECT_DIR", str(PREFIX))
        monkeypatch.setenv("PATH", str(PREFIX / "bin"), prepend=":")
    elif how == "listed":
        (tmp_path / ".conda").mkdir()
        (tmp_path / ".conda" / "environments.txt").write_text(f"/gone\n{PREFIX}\n")
    else:
        (tmp_path / "miniforge3" / "envs").mkdir(parents=True)
        (tmp_path / "miniforge3" / "envs" / "foam").symlink_to(PREFIX)
    [found] = (build for build in tailrace.doctor().installations if build.path == str(PREFIX))
    assert (found.version, found.arithmetic_ok, found.function_objects_ok) == ("v2412", True, True)


def test_a_written_case_runs_on_two_cores_from_a_clean_shell(tmp_path):
    options = tailrace.CfdOptions(refinement=0.4, cores=2)
    written = tailrace.write_case(tailrace.load_design(CASTEL), "nozzle", tmp_path, options)
    case = tmp_path / written.case_dir
    subprocess.run([case / "Allrun"], check=True, env={"PATH": "/usr/bin:/bin"})
    log = (case / "log.interFoam").read_text()
    assert "nProcs : 2" in log and "OPENFOAM=2412" in log
    assert len(list(case.glob("[0-9]*/U"))) > 2


def test_ranks_that_would_share_a_core_are_refused(tmp_path):
    one_core = ["taskset", "-c", str(min(os.sched_getaffinity(0))), *COMMAND]
    arguments = ["simulate", CASTEL, "--case", "nozzle", "--cores", "2", "-o", tmp_path]
    done = subprocess.run([*one_core, *arguments], capture_output=True, text=True)
    assert done.returncode == 2
    assert done.stderr.startswith("--cores 2 needs 2 free cores")
    options = tailrace.CfdOptions(refinement=0.4, cores=2)
    with pytest.raises(tailrace.InputError, match="Lower --cores or --jobs"):
        tailrace.study(cones(*range(1, os.cpu_count() + 2)), tmp_path, options, jobs=os.cpu_count())
