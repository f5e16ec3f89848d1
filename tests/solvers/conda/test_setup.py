"""`setup` from conda-forge: a real install, and mirrors and proxies on loopback that refuse it."""

import json
import os
import shutil
import signal
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from support import COMMAND, cli, cli_json

import tailrace
from tailrace.solvers.conda.installing import install
from tailrace.solvers.conda.settings import conda_settings


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A user with no settings and an empty cache."""
    for name in [*os.environ]:
        if name.upper().endswith("_PROXY") or name.startswith(("CONDA", "PIXI", "XDG_")):
            monkeypatch.delenv(name)
    monkeypatch.setenv("HOME", str(tmp_path))
    return tmp_path


@pytest.fixture
def server():
    """Its address, and each request that it has refused."""
    requests = []

    class Refusing(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

        do_HEAD = do_CONNECT = do_GET  # noqa: N815

    with ThreadingHTTPServer(("127.0.0.1", 0), Refusing) as listening:
        threading.Thread(target=listening.serve_forever).start()
        yield f"http://127.0.0.1:{listening.server_port}", requests
        listening.shutdown()


@pytest.mark.programs
def test_setup_needs_no_apt_and_finishes_what_a_kill_interrupted(tmp_path):
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in ("bash", "cp", "dirname", "ln", "mktemp", "readlink", "rm"):
        (tools / name).symlink_to(shutil.which(name))
    cache = tmp_path / "my cache"
    variables = {"XDG_CACHE_HOME": str(cache), "TAILRACE_OPENFOAM": "", "PATH": str(tools)}
    private = cache / "tailrace" / "openfoam" / "v2412"
    command = [*COMMAND, "setup"]
    with subprocess.Popen(command, env=os.environ | variables, start_new_session=True) as setup:
        while not (private / "bin" / "interFoam").exists():
            assert setup.poll() is None
            time.sleep(0.01)
        os.killpg(setup.pid, signal.SIGKILL)
    assert str(private) not in cli("doctor", **variables).stdout

    diagnosis = cli_json("setup", **variables)
    [found] = (build for build in diagnosis["installations"] if build["path"] == str(private))
    assert (diagnosis["selected"], diagnosis["warnings"]) == (str(private), [])
    assert (found["version"], found["function_objects_ok"]) == ("v2412", True)
    assert not list(private.parent.glob(".*.work"))
    shutil.rmtree(cache)  # a gigabyte


@pytest.mark.parametrize(
    ("text", "channel"),
    [
        ("", "conda-forge"),
        ("channels: [defaults, conda-forge]", "conda-forge"),
        ("channel_alias: https://mirror.test/conda/", "https://mirror.test/conda/conda-forge"),
        ("channels:\r\n  - https://mirror.test/conda-forge/", "https://mirror.test/conda-forge/"),
        (
            "\ufeffchannel_alias: https://a.test\ncustom_channels:\n  conda-forge: https://b.test/cloud",
            "https://b.test/cloud/conda-forge",
        ),
        ("mirrored_channels: {conda-forge: [https://mirror.test/cf]}", "https://mirror.test/cf"),
    ],
)
def test_the_mirror_is_read_from_condas_settings(home, text, channel):
    (home / ".condarc").write_text(text, encoding="utf-8")
    assert conda_settings().channel == channel


def test_broken_settings_are_named_and_not_passed_over(home):
    (home / ".condarc").write_text("channels: [a\nchannel_alias: b: c")
    with pytest.raises(tailrace.InputError, match=r"\.condarc is not valid YAML at line 2"):
        tailrace.setup()


def test_the_users_mirror_is_the_one_that_is_asked(home, server):
    address, requests = server
    (home / ".condarc").write_text(f"channel_alias: {address}/inside")
    with pytest.raises(tailrace.SolverError, match=f"could not be had from {address}/inside"):
        install("openfoam=2412", None, home / "target")
    assert any(path.startswith("/inside/conda-forge/noarch/") for path in requests)
    assert not (home / "target").exists()


@pytest.mark.parametrize("where", ["variable", "conda", "pixi"])
def test_the_users_proxy_is_followed(home, server, monkeypatch, where):
    proxy, requests = server
    if where == "variable":
        monkeypatch.setenv("HTTP_PROXY", proxy)
    elif where == "conda":
        (home / ".condarc").write_text(f"proxy_servers:\n  http: {proxy}")
    else:
        (home / ".pixi").mkdir()
        (home / ".pixi" / "config.toml").write_text(f'[proxy-config]\nhttp = "{proxy}"')
    # A proxy is asked for the whole address, and a server for the path alone.
    with pytest.raises(tailrace.SolverError, match="could not be had"):
        tailrace.setup(channel=f"{proxy}/behind")
    assert requests and all(path.startswith(f"{proxy}/behind/") for path in requests)


def test_a_named_channel_is_the_only_source_and_its_password_is_not_printed(home, server):
    address, _ = server
    done = cli("setup", "--channel", address.replace("//", "//me:secret@") + "/private", "--json")
    assert done.returncode == 3
    assert f"{address}/private" in done.stderr
    assert "secret" not in done.stdout + done.stderr
    assert "Debian 11" not in done.stderr


def test_a_folder_can_be_the_channel(home):
    for subdir in ("noarch", "linux-64"):
        (home / "my channel" / subdir).mkdir(parents=True)
        (home / "my channel" / subdir / "repodata.json").write_text(json.dumps({"packages": {}}))
    with pytest.raises(tailrace.SolverError, match="No candidates were found for openfoam"):
        tailrace.setup(channel=str(home / "my channel"))


def test_two_sources_at_once_are_refused(home):
    with pytest.raises(tailrace.InputError, match="Keep one"):
        tailrace.setup(channel="conda-forge", debian="11")
