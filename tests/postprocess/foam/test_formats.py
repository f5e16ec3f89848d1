"""The ways in which OpenFOAM, or a user's editor, can write the same numbers."""

import gzip

import numpy as np
import pytest

from tailrace import SolverError
from tailrace.postprocess.foam.foam_files import (
    cell_field_names,
    read_dictionary,
    read_faces,
    read_field,
    read_labels,
    read_patches,
    read_points,
)

VELOCITY = b"""
dimensions [0 1 -1 0 0 0 0]; // internalField uniform (9 9 9);
internalField nonuniform List<vector>
2 /* cells (both) */
(
(1 2 3) // 4 (5 6)
(4e-3 -5 6)
)
;
boundaryField {
  #includeEtc "caseDicts/setConstraintTypes"
  short { type calculated; value nonuniform List<vector> 2((1 0 0) (0 1 0)); }
  same { type calculated; value nonuniform List<vector> 3{(7 8 9)}; }
  uncounted { type calculated; value nonuniform List<vector> ((1 1 1)); }
  none { type calculated; value nonuniform List<vector> 0(); }
  old { type calculated; value nonuniform 0(); }
  wall-1.a { type zeroGradient; }
  coded { type exprMixed; valueExpr "a; } // b"; code #{ if (x) { y; } #};
          inner { value uniform (9 9 9); } value uniform (0 0 1); }
  macro { type fixedValue; value $internalField; }
}"""


def written(path, body, kind="dictionary", form="ascii", arch="LSB;label=32;scalar=64"):
    header = f'/*---*/\nFoamFile {{ format {form}; arch "{arch}"; class {kind}; }}\n// * * //\n'
    content = header.encode() + body
    path.write_bytes(gzip.compress(content) if path.suffix == ".gz" else content)
    return path.with_name(path.name.removesuffix(".gz"))


@pytest.mark.parametrize("name", ["U", "U.gz"])
@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
def test_ascii_lists_are_read_in_every_layout(tmp_path, name, newline):
    field = read_field(written(tmp_path / name, VELOCITY.replace(b"\n", newline)))
    assert field.internal.tolist() == [[1, 2, 3], [0.004, -5, 6]]
    assert {patch: values.tolist() for patch, values in field.patches.items()} == {
        "short": [[1, 0, 0], [0, 1, 0]],
        "same": [[7, 8, 9]] * 3,
        "uncounted": [[1, 1, 1]],
        "none": [],
        "old": [],
        "coded": [[0, 0, 1]],
        "macro": field.internal.tolist(),
    }
    assert field.conditions["wall-1.a"] == "zeroGradient"


@pytest.mark.parametrize("name", ["U", "U.gz"])
def test_a_file_that_is_cut_anywhere_is_refused(tmp_path, name):
    path = written(tmp_path / name, VELOCITY)
    whole = (tmp_path / name).read_bytes()
    for length in range(len(whole)):
        (tmp_path / name).write_bytes(whole[:length])
        with pytest.raises(SolverError, match="cut short"):
            read_field(path)


@pytest.mark.parametrize("body", [b"3(1 2)", b"1(1 2)", b"2(1 x)", b"2(1 2.5)"])
def test_a_list_that_is_not_as_stated_is_refused(tmp_path, body):
    with pytest.raises(SolverError, match="damaged"):
        read_labels(written(tmp_path / "owner", body))


def raw(*labels):
    return b"%d\n(%b)\n" % (len(labels), np.array(labels, "<i4").tobytes())


@pytest.mark.parametrize(
    ("kind", "form", "body"),
    [
        ("faceList", "ascii", b"2\n(\n3(0 1 2)\n\n4\n(\n2\n1\n41\n4\n)\n)\n"),
        ("faceList", "binary", b"2\n(\n%b%b)" % (raw(0, 1, 2), raw(2, 1, 41, 4))),
        ("faceCompactList", "ascii", b"3(0 3 7)\n7(0 1 2 2 1 41 4)"),
        ("faceCompactList", "binary", raw(0, 3, 7) + raw(0, 1, 2, 2, 1, 41, 4)),
    ],
)
def test_faces_are_read_from_both_kinds_of_list(tmp_path, kind, form, body):
    offsets, corners = read_faces(written(tmp_path / "faces", body, kind, form))
    assert (offsets.tolist(), corners.tolist()) == ([0, 3, 7], [0, 1, 2, 2, 1, 41, 4])


def test_a_uniform_list_is_repeated(tmp_path):
    assert read_labels(written(tmp_path / "owner", b"6{0}")).tolist() == [0] * 6


def test_binary_numbers_follow_the_headers_size_and_byte_order(tmp_path):
    body = b"1\n(%b)" % np.array([1, 2.5, -3], ">f4").tobytes()
    path = written(tmp_path / "points.gz", body, form="binary", arch="MSB;label=64;scalar=32")
    assert read_points(path).tolist() == [[1, 2.5, -3]]


def test_a_patch_is_read_whatever_the_order_of_its_keys(tmp_path):
    body = b"1(a-b { startFace 7; inGroups List<word> 1(wall); type wall; nFaces 2; })"
    [(name, patch)] = read_patches(written(tmp_path / "boundary", body)).items()
    assert (name, patch.type, patch.faces) == ("a-b", "wall", slice(7, 9))


def test_directives_in_a_dictionary_are_passed_over(tmp_path):
    body = b'#include "a"\nb #eval{ 2*3 };\nf { #includeFunc mag(U)\n #includeFunc Q\n }\nend 2;'
    assert read_dictionary(written(tmp_path / "controlDict", body))["end"] == ["2"]


def test_only_this_steps_cell_fields_are_listed(tmp_path):
    for name in ("U.gz", "k", "k_0", "k.bak"):
        written(tmp_path / name, b"", "volScalarField")
    written(tmp_path / "phi", b"", "surfaceScalarField")
    (tmp_path / "notes.txt").write_text("Try a finer mesh.", "utf-8")
    assert cell_field_names(tmp_path) == ["U", "k"]
