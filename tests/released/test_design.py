"""What scripts may do with a `Design`, whatever classes hold its tables."""

import pytest
from released import saved

import tailrace

SITE = {"net_head": "8 m", "flow": "2.4 l/s"}
TYPES = ("pelton", "turgo", "crossflow", "flat-blade", "v-blade", "spoon", "stream-wheel")


def design(**turbine):
    return tailrace.Design.model_validate({"site": SITE, "turbine": turbine})


def dumps():
    return [
        pytest.param(dump, id=f"{release.name}-{kind}")
        for release in saved.RELEASES
        for kind, dump in saved.read_json(release / "dumps.json").items()
    ]


@pytest.mark.parametrize("kind", [*TYPES, "auto"])
def test_a_key_of_another_type_reads_as_none(kind):
    keys = saved.read_json(saved.HERE / "0.1.0" / "dumps.json")["pelton"]["turbine"]
    turbine = design(type=kind).turbine
    assert {key: getattr(turbine, key) for key in keys} == dict.fromkeys(keys) | {"type": kind}


def test_a_key_of_another_type_is_refused():
    with pytest.raises(ValueError, match="outer_diameter"):
        design(type="pelton", outer_diameter="100 mm")


@pytest.mark.parametrize("kind", TYPES)
def test_a_changed_type_is_sized_as_that_type(kind):
    changed = design(type="pelton").changed("turbine", type=kind)
    assert changed.turbine.type == kind
    assert tailrace.size(changed).turbine == tailrace.size(design(type=kind)).turbine


def test_a_changed_type_keeps_the_keys_that_both_take_and_takes_its_own():
    pelton = design(pitch_diameter="150 mm")
    turbine = tailrace.size(pelton.changed("turbine", type="turgo", cup_width=0.04)).turbine
    assert turbine.type == "turgo"
    assert (turbine.pitch_diameter_m, turbine.cup.width_m) == pytest.approx((0.15, 0.04))
    assert pelton.turbine.type == "pelton"


def test_a_design_with_no_turbine_table_can_be_given_keys_of_one():
    changed = tailrace.Design.model_validate({"site": SITE}).changed("turbine", blade_count=19)
    turbine = tailrace.size(changed).turbine
    assert (turbine.type, turbine.blade_count) == ("pelton", 19)


@pytest.mark.parametrize("dump", dumps())
def test_a_released_dump_with_every_key_is_read_back(dump):
    if dump["turbine"]["type"] != "pelton":  # no release has taken a [bucket] for these
        dump = {name: table for name, table in dump.items() if name != "bucket"}
    read = tailrace.Design.model_validate(dump).model_dump(mode="json")
    given = {key: value for key, value in dump["turbine"].items() if value is not None}
    assert saved.lost(dump | {"turbine": given}, read) == []


def test_a_turbine_with_no_type_is_a_pelton():
    assert design().turbine.type == "pelton"
    turbine = tailrace.size(design(pitch_diameter="180 mm")).turbine
    assert (turbine.type, turbine.pitch_diameter_m) == ("pelton", pytest.approx(0.18))


@pytest.mark.parametrize("kind", [*TYPES, "auto"])
def test_the_type_is_read_in_any_case(kind):
    assert design(type=f" {kind.upper()} ").turbine.type == kind
    assert design(type=kind.title()) == design(type=kind)
