import cadquery as cq
import pytest
from support import CASTEL, stream

import tailrace


@pytest.mark.parametrize("name", ["report.html", "result.json", "parts/nozzle.stl"])
def test_a_file_that_tailrace_did_not_write_is_never_overwritten(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("mine")
    with pytest.raises(tailrace.InputError, match="would be overwritten"):
        tailrace.build(tailrace.load_design(CASTEL), tmp_path)
    assert [path.read_text() for path in tmp_path.rglob("*") if path.is_file()] == ["mine"]


def test_an_edited_resolved_design_is_kept(tmp_path):
    tailrace.size(stream(), tmp_path)
    tailrace.size(stream("site.flow=1 l/s"), tmp_path)
    with (tmp_path / "resolved.toml").open("a") as resolved:
        resolved.write("# my note\n")
    with pytest.raises(tailrace.InputError, match=r"resolved\.toml"):
        tailrace.size(stream(), tmp_path)


def test_parts_of_an_earlier_design_go_and_the_users_stay(tmp_path):
    tailrace.build(stream("kit.housing=false"), tmp_path)
    (tmp_path / "parts/bucket.gcode").write_text("mine")
    tailrace.build(tailrace.load_design(CASTEL), tmp_path)
    left = {path.name for path in (tmp_path / "parts").iterdir()}
    assert {name for name in left if name.endswith((".stl", ".gcode"))} == {
        "nozzle.stl",
        "bucket.gcode",
    }
    assert {name for name in left if name.endswith(".step")} == {"nozzle.step", "assembly.step"}


@pytest.mark.parametrize(
    ("content", "words"),
    [(None, "cannot be read"), ("{", "damaged"), ('{"format_version": 2}', "newer Tailrace")],
)
def test_a_report_needs_a_result_that_it_can_read(tmp_path, content, words):
    if content is not None:
        (tmp_path / "result.json").write_text(content)
    with pytest.raises(tailrace.InputError, match=words):
        tailrace.report(tmp_path)


def test_a_cad_failure_names_the_part_and_leaves_the_last_kit_whole(tmp_path, monkeypatch):
    design = stream("kit.housing=false")
    tailrace.build(tailrace.load_design(CASTEL), tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    monkeypatch.setattr(
        "tailrace.geometry.runners.hub.Stems._disc", lambda _: cq.Compound.makeCompound([])
    )
    with pytest.raises(tailrace.InputError, match=r"hub cannot be built.*turbine\.shaft_diameter"):
        tailrace.build(design, tmp_path)
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before
