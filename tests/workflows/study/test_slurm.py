"""The Slurm executor, on a real cluster of one node that takes two tasks to an array."""

import json
import subprocess

import pytest
from slurm_cluster import slurm_cluster, wait_for
from small_search import search
from small_study import COARSE, cones, finished, solvers_in, table
from support import CONES, cli, cli_json, debian_build

import tailrace

pytestmark = [pytest.mark.programs, pytest.mark.xdist_group("slurm")]


@pytest.fixture(scope="module", autouse=True)
def cluster():
    with slurm_cluster(array_size=2) as variables, pytest.MonkeyPatch.context() as patch:
        for name, value in variables.items():
            patch.setenv(name, value)
        yield


def squeue(columns):
    return subprocess.check_output(["squeue", "-hr", "-o", columns], text=True).splitlines()


def test_both_executors_give_the_same_table(tmp_path):
    """With a module to load, arrays to split, a throttle, and a path that a shell would mangle."""
    folder, design = tmp_path / "my $(touch x) study", cones(20, 40, 170)
    fake_modules = f'module() {{ echo "$*" >> {tmp_path}/loaded; }}'
    settings = {"partition": "short", "time": "5 min", "memory": "1 GB", "throttle": 1}
    cluster = tailrace.load_cluster(None, settings | {"setup": [fake_modules], "modules": ["a/1"]})

    submitted = tailrace.submit_study(design, folder, cluster, COARSE)
    assert len(submitted.job_ids) == 2
    assert set(squeue("%P %l %m")) == {"short 5:00 1G"}
    assert tailrace.submit_study(design, folder, cluster, COARSE).job_ids == submitted.job_ids
    assert wait_for(lambda: solvers_in(folder))
    assert squeue("%T").count("RUNNING") == 1

    result = tailrace.study(design, folder, COARSE, cluster=cluster)
    assert (result.computed + result.reused, result.failed) == (3, 1)
    assert (tmp_path / "loaded").read_text() == "load a/1\n" * 3
    tailrace.study(design, tmp_path / "local", COARSE)
    assert table(folder) == table(tmp_path / "local")


def test_a_cancelled_study_is_finished_by_the_same_command(tmp_path):
    design, cluster = cones(20, 40), tailrace.Cluster(throttle=1)
    tailrace.submit_study(design, tmp_path, cluster, COARSE)
    wait_for(lambda: solvers_in(tmp_path))
    assert tailrace.collect_study(tmp_path).cases[1].status == "pending"
    wait_for(lambda: finished(tmp_path) and solvers_in(tmp_path))
    tailrace.cancel_study(tmp_path)
    assert not squeue("%i")
    assert not solvers_in(tmp_path)

    status = cli_json("study", tmp_path, "--status")
    assert (status["done"], status["missing"], status["job_ids"]) == (1, 1, [])
    collected = cli("study", CONES, "-o", tmp_path, "--collect", "--json")
    assert collected.returncode == 3
    assert "cancelled" in json.loads(collected.stdout)["cases"][1]["cause"]

    before = finished(tmp_path)
    two_ranks = tailrace.Cluster(ranks=2)
    result = tailrace.study(design, tmp_path, COARSE, cluster=two_ranks)
    assert (result.computed, result.reused, result.failed) == (1, 1, 0)
    assert before.items() < finished(tmp_path).items()
    assert "nProcs : 2" in (tmp_path / result.cases[1].case_dir / "log.interFoam").read_text()


def test_a_node_with_a_faulty_openfoam_solves_nothing(tmp_path):
    faulty = f"export TAILRACE_OPENFOAM={debian_build('bookworm')}"
    (tmp_path / "cluster.toml").write_text(f'setup = ["{faulty}"]\ncases_per_task = 6')
    done = cli("study", CONES, "--cluster", "cluster.toml", "--json", cwd=tmp_path)
    assert done.returncode == 3
    assert all("wrong velocities" in case["cause"] for case in json.loads(done.stdout)["cases"])
    assert not (tmp_path / "out/cases").exists()


def test_a_refused_submission_gives_slurms_reason(tmp_path):
    done = cli("study", CONES, "--executor", "slurm", "--partition", "nowhere", cwd=tmp_path)
    assert done.returncode == 3
    assert "invalid partition" in done.stderr.lower()


def test_a_search_runs_on_the_cluster_and_a_local_one_reuses_it(tmp_path):
    there = search(tmp_path, budget=2, cluster=tailrace.Cluster(throttle=2))
    assert there.computed >= 3
    assert all(trial.converged for trial in there.trials)
    here = search(tmp_path, budget=2)
    assert (here.computed, here.trials, here.after) == (0, there.trials, there.after)
