"""Debian's builds, which `setup` takes when asked, or when conda-forge's cannot be had."""

import hashlib
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from support import COMMAND, cli, cli_json, debian_build

import tailrace
from tailrace.solvers.openfoam import debian

pytestmark = pytest.mark.programs


def test_setup_survives_a_kill_and_leaves_the_systems_packages_alone(tmp_path):
    cache, packages = tmp_path / "my cache", Path("/var/lib/dpkg/status").read_bytes()
    variables = {"XDG_CACHE_HOME": str(cache), "TAILRACE_OPENFOAM": ""}
    command = [*COMMAND, "setup", "--debian", "13"]
    with subprocess.Popen(command, env=os.environ | variables, start_new_session=True) as setup:
        while not list(cache.glob("tailrace/openfoam/.*/tree/usr")):
            assert setup.poll() is None
            time.sleep(0.05)
        os.killpg(setup.pid, signal.SIGKILL)
    assert not list(cache.glob("tailrace/openfoam/[!.]*"))

    found = cli_json("setup", "--debian", "13", **variables)["installations"]
    assert [build["arithmetic_ok"] for build in found if str(cache) in build["path"]] == [True]
    assert not list(cache.glob("tailrace/openfoam/.*.work"))
    assert Path("/var/lib/dpkg/status").read_bytes() == packages


def test_an_unsigned_mirror_is_refused(tmp_path):
    for release in ("bullseye", "trixie"):
        index = tmp_path / "mirror/dists" / release
        index.mkdir(parents=True)
        empty = hashlib.sha256().hexdigest()
        (index / "Release").write_text(f"Suite: {release}\nSHA256:\n {empty} 0 main/Packages\n")
    done = cli("setup", "--mirror", f"file:{tmp_path}/mirror", XDG_CACHE_HOME=tmp_path)
    assert done.returncode == 3
    assert done.stderr.count("is not signed") == 2
    assert not list(tmp_path.glob("tailrace/openfoam/[!.]*"))


def test_debian_13_is_taken_when_no_better_build_can_be_had(tmp_path, monkeypatch):
    trixie = debian_build("trixie")

    def unpack(release, mirror, target, progress):
        if release == "bullseye":
            raise tailrace.SolverError("404 Not Found")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.symlink_to(trixie)

    monkeypatch.setattr(debian, "unpack", unpack)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.delenv("TAILRACE_OPENFOAM", raising=False)
    monkeypatch.setenv("CONDA_CHANNEL_ALIAS", (tmp_path / "no mirror").as_uri())
    diagnosis = tailrace.setup()
    assert diagnosis.ok
    assert str(trixie.resolve()) in [found.path for found in diagnosis.installations]
    assert "openfoam=2412 could not be had" in diagnosis.warnings[0].message
    assert "Debian 11's build could not be had" in diagnosis.warnings[1].message
