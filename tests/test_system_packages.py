"""The script that `make demo` runs first, on a machine with no apt-get."""

import subprocess
import sys

from support import ROOT


def check(tmp_path, python=sys.executable):
    command = ["/bin/bash", ROOT / "scripts" / "system-packages", "run"]
    variables = {"PATH": str(tmp_path), "PYTHON": str(python)}
    return subprocess.run(command, env=variables, capture_output=True, text=True)


def test_it_asks_for_nothing_where_the_libraries_are_there(tmp_path):
    done = check(tmp_path)
    assert (done.returncode, done.stderr) == (0, "")


def test_it_names_a_missing_library_for_debian_and_for_fedora(tmp_path):
    python = tmp_path / "python"
    python.write_text(f'#!/bin/bash\n[ "$3" != libGLU.so.1 ] && exec "{sys.executable}" "$@"')
    python.chmod(0o755)
    done = check(tmp_path, python)
    assert done.returncode == 1
    assert "apt-get install libglu1-mesa\n" in done.stderr
    assert "dnf install mesa-libGLU\n" in done.stderr
