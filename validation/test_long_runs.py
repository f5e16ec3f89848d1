"""The long runs behind docs/validation.md. `make validate` prints each figure."""

import json
import subprocess
import sys

import pytest
from support import CASTEL, ROOT, STREAM, WEIR, cli_json, debian_build, published, stream

import tailrace

pytestmark = pytest.mark.timeout(7200)
STANDARD = tailrace.CfdOptions(quality="standard")
*NARROW_CONES, WIDEST_CONE = published("castel-cones.csv")
KNOWN_MISS = pytest.mark.xfail(strict=True, reason="Cd is 3.1 % under Castel's")


@pytest.mark.parametrize("row", [*NARROW_CONES, pytest.param(WIDEST_CONE, marks=KNOWN_MISS)])
def test_castels_cones(tmp_path, row):
    angle, _, velocity, discharge = row
    design = tailrace.load_design(CASTEL, [f"nozzle.cone_angle={angle} deg"])
    result = tailrace.simulate(design, "nozzle", tmp_path, STANDARD)
    print(f"Cd {result.discharge_coefficient:.3f} against {discharge}")
    print(f"Cv {result.velocity_coefficient:.3f} against {velocity}")
    assert result.converged
    assert result.discharge_coefficient == pytest.approx(discharge, rel=0.03)


@pytest.mark.parametrize("quality", ["draft", "standard"])
def test_the_flat_plate(tmp_path, quality):
    result = tailrace.simulate(stream(), "plate", tmp_path, tailrace.CfdOptions(quality=quality))
    print(f"force over ρQV {result.force_n / result.jet_momentum_n:.3f}")
    assert result.converged
    assert result.force_n == pytest.approx(result.jet_momentum_n, rel=0.03)


def test_the_default_bucket_on_two_meshes(tmp_path):
    draft = tailrace.simulate(stream(), "runner", tmp_path)
    standard = tailrace.simulate(stream(), "runner", tmp_path, STANDARD)
    for result in (draft, standard):
        print(result.model_dump(exclude={"bucket_torque", "runner_torque", "warnings"}))
        assert result.converged
    assert standard.efficiency >= 0.75
    assert draft.efficiency == pytest.approx(standard.efficiency, abs=0.05)


def test_the_demo_agrees_between_debian_11_and_13(tmp_path):
    powers = {}
    for release in ("bullseye", "trixie"):
        result = cli_json("run", STREAM, "-o", tmp_path, TAILRACE_OPENFOAM=debian_build(release))
        assert all(case["converged"] for case in result["cfd"].values())
        powers[result["cfd"]["runner"]["integrated_from"]] = result["final"]["turbine"][
            "shaft_power_w"
        ]
    print(powers)
    assert powers["fields"] == pytest.approx(powers["function objects"], rel=0.01)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_runs_the_main_job(tmp_path, source):
    """Each goes into a new environment. The git one installs the last commit."""
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    pip, command = tmp_path / "venv/bin/pip", tmp_path / "venv/bin/tailrace"
    package = f"git+file://{ROOT}"
    if source == "wheel":
        subprocess.run([pip, "wheel", "--quiet", "--no-deps", "-w", tmp_path, ROOT], check=True)
        [package] = tmp_path.glob("*.whl")
    subprocess.run([pip, "install", "--quiet", "--no-compile", package], check=True)
    subprocess.run([command, "init", "-o", "site.toml"], check=True, cwd=tmp_path)
    printed = subprocess.check_output([command, "run", "site.toml", "--json"], cwd=tmp_path)
    assert json.loads(printed)["cfd"]["runner"]["converged"]
    assert (tmp_path / "out/report.html").exists()


@pytest.mark.parametrize(("quality", "least"), [("draft", 0.70), ("standard", 0.75)])
def test_the_default_crossflow_turbine(tmp_path, quality, least):
    design, options = tailrace.load_design(WEIR), tailrace.CfdOptions(quality=quality)
    runner = tailrace.run(design, tmp_path, options).cfd.runner
    print(runner.model_dump(exclude={"attack_angles", "runner_torque", "warnings"}))
    assert runner.converged
    assert runner.flow_m3_s == pytest.approx(0.010, rel=0.01)
    assert runner.efficiency >= least
