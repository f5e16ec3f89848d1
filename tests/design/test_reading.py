import codecs
import math

import pytest
from support import STREAM, stream

from tailrace import InputError, load_design
from tailrace.design.reading import design_text
from tailrace.reading import units

TEXT = STREAM.read_text().replace("Hillside stream", "Almería")


def saved(tmp_path, content):
    path = tmp_path / "site.toml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
    ],
    ids=["bom", "crlf", "cr", "utf-16", "utf-16-be", "utf-16-unmarked"],
)
def test_a_file_as_people_save_it_reads_like_the_clean_one(tmp_path, content):
    assert load_design(saved(tmp_path, content)) == stream("name=Almería")


# A US gallon is 3.785411784 l and a foot is 0.3048 m, both by definition.
@pytest.mark.parametrize(
    ("flow", "si"),
    [
        ("1.2 L/s", 1.2e-3),
        ("1.2l/s", 1.2e-3),
        ("1.2 L/S", 1.2e-3),
        ("1.2\N{NO-BREAK SPACE}lps", 1.2e-3),
        ("72 litres/min", 1.2e-3),
        ("4.32 m³/h", 1.2e-3),
        ("4.32 m3/h", 1.2e-3),
        ("1.2e-3 m^3/s", 1.2e-3),
        ("60 gpm", 3.785411784e-3),
        ("60 GPM", 3.785411784e-3),
        ("1 cfs", 0.3048**3),
    ],
)
def test_flow_in_any_usual_unit(flow, si):
    assert stream(f"site.flow={flow}").site.flow == pytest.approx(si)


@pytest.mark.parametrize(("head", "si"), [("40 ft", 12.192), ("0.981 bar", 10), ("98.1 kPa", 10)])
def test_head_as_a_length_or_a_pressure(head, si):
    assert stream(f"site.gross_head={head}").site.gross_head == pytest.approx(si)


@pytest.mark.parametrize("speed", ["600 rpm", "600 RPM", "10 Hz", "600 1/min", "62.83185 rad/s"])
def test_a_hertz_is_a_turn_each_second(speed):
    assert stream(f"turbine.speed={speed}").turbine.speed == pytest.approx(20 * math.pi)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ('site.flow="1.2"', 'site.flow = "1.2" has no unit'),
        ("site.flow=1.2", "site.flow = 1.2 has no unit"),
        ("site.flow=1.2 m", "site.flow .* is not a flow"),
        ("site.flow=1,2 l/s", "site.flow .* has a comma"),
        ("site.flow=1.2 blorps", "site.flow .* unknown unit"),
        ("site.flow=1 m^9^9^9^9", "site.flow .* unknown unit"),
        ("site.flow=0 l/s", "site.flow .* more than zero"),
        ("site.flow=-1 l/s", "site.flow .* more than zero"),
        ("site.flow=nan l/s", "site.flow .* not a finite"),
        ("site.flow=nan", "site.flow .* not a finite"),
        ("site.flow=1e999 l/s", "site.flow .* not a finite"),
        ("site.flow=true", "site.flow .* not a number"),
        ("site.gross_head=5 ft 6 in", "site.gross_head .* one number and one unit"),
        ("site.net_head=5 m", "both site.gross_head and site.net_head"),
        ("site.flwo=1 l/s", "site.flwo is not a known key. Did you mean site.flow"),
        ("site.speed=1 rpm", "Did you mean turbine.speed"),
        ("turbin.type=pelton", "turbin is not a known key. Did you mean turbine"),
        ("turbine.speed=10 1/s", "turbine.speed .* is not a speed of rotation"),
        ("turbine.blade_count=20.5", "turbine.blade_count = 20.5 must be a whole number"),
        ("turbine.type=francis", "turbine.type .* must be 'auto', 'pelton'"),
        ("bucket.tilt=5 percent", "bucket.tilt .* is not an angle"),
        ("bucket.width_ratio=nan", "bucket.width_ratio .* not a finite"),
        ('printer.bed=["220 mm", "220 mm"]', "printer.bed must be three lengths"),
        ("site=3", "site must be a table"),
        ("format_version=2", "from a newer Tailrace"),
        ("turbine.speed", "must look like"),
    ],
)
def test_bad_input_names_the_key_and_the_cause(setting, words):
    with pytest.raises(InputError, match=f"^stream.toml: .*{words}"):
        stream(setting)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (TEXT + "#" * 1_000_000, "over 1 MB"),
        (TEXT.encode("cp1252"), "line 4 is not UTF-8"),
        (TEXT.replace('"1.2 l/s"', "1.2 l/s"), "in quotes"),
        (TEXT.replace('"1.2 l/s"', "\u201c1.2 l/s\u201d"), "straight quotes"),
        ("a = " + "[" * 100_000, "nested too deeply|not valid TOML"),
        ("", "needs site.gross_head"),
    ],
    ids=["large", "code page", "unquoted", "curly quotes", "nested", "empty"],
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, content, words):
    with pytest.raises(InputError, match=words):
        load_design(saved(tmp_path, content))


def test_any_name_survives_being_written_and_read(tmp_path):
    name = 'a "b" \\ \n[site] # <c>'
    design = stream().model_copy(update={"name": name})
    assert load_design(saved(tmp_path, design_text(design))).name == name


def test_the_units_that_are_known_without_pint_agree_with_it():
    for si_unit, scales in units.USUAL_SCALES.items():
        dimension = units.Dimension("", si_unit, "")
        assert {unit: units.scale_by_pint(unit, dimension) for unit in scales} == pytest.approx(
            scales, rel=1e-14
        )
