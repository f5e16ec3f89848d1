import os

import numpy as np
import pytest

from tailrace import SolverError
from tailrace.postprocess.foam.foam_files import read_field
from tailrace.postprocess.foam.series import Series, read_table
from tailrace.postprocess.metrics.checks import Check, Evaluation


def field(values):
    return (
        b'FoamFile { format binary; arch "LSB;label=32;scalar=64"; }\n'
        b"internalField   nonuniform List<scalar> \n%d\n(%s);\n"
        % (len(values) // 8, values)
        + b"boundaryField\n{\n    wall\n    {\n        type zeroGradient;\n    }\n"
        b"    inlet\n    {\n        inletValue uniform 7;\n        value uniform 2;\n    }\n}\n"
    )


def test_bytes_that_look_like_syntax_are_still_numbers(tmp_path):
    values = b"\n}\n;\n)\n(boundaryField\n    }nonuniform 3\n(  ".ljust(48)
    (tmp_path / "p").write_bytes(field(values))
    read = read_field(tmp_path / "p")
    assert read.internal.tobytes() == values
    assert read.patches == {"inlet": [2]}


def test_a_field_that_is_cut_short_is_an_error(tmp_path):
    (tmp_path / "p").write_bytes(field(bytes(800))[:400])
    with pytest.raises(SolverError, match="cut short"):
        read_field(tmp_path / "p")


def test_tables_join_across_restarts_in_both_layouts(tmp_path):
    for name, text in {
        "0/moment.dat": "# stale\n1 (9 9 9)\n",
        "0/moment_0.dat": "# Time\n1\t(0 0 10)\n2\t(0 0 20)\n3\t(0 0 99)\n",
        "2/moment.dat": "# Time\n3 0 0 30\n4 0 0 40\n5 0 0 5",
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    os.utime(tmp_path / "0/moment.dat", (0, 0))
    assert read_table(tmp_path, "moment")[:, [0, 3]].tolist() == [
        [1, 10],
        [2, 20],
        [3, 30],
        [4, 40],
    ]


def test_a_mean_weighs_uneven_steps_by_their_length():
    times = np.array([0, 0.1, 0.2, 4.0])
    assert Series(times, 2 * times).mean(1, 3) == pytest.approx(4)


def test_a_balance_that_does_not_close_is_a_failure():
    checks = [Check("water", 0.01, 0.02), Check("spin", -0.08, 0.05), Check("drift", np.nan, 1)]
    failures = Evaluation({}, checks).failures("runner")
    assert len(failures) == 2
    assert "spin is 8.0%, over the limit of 5.0%" in failures[0].message
