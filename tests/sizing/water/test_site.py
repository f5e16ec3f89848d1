import math

import pytest
from support import CASTEL, codes, site, stream

from tailrace import InputError, load_design, size


def test_net_head_matches_a_hand_calculation():
    # v = 0.955 m/s and Re = 38,200. Haaland's formula gives f = 0.0221, within 1 % of Colebrook.
    # The loss is (0.0221 * 60 / 0.04 + 0.5) * 0.955² / 19.62 = 1.564 m.
    assert size(stream()).site.penstock_loss_m == pytest.approx(1.564, rel=0.015)
    assert size(stream()).site.net_head_m == pytest.approx(13 - 1.564, abs=0.025)


def test_laminar_loss_is_hagen_poiseuille():
    flow, bore = 0.02e-3, 0.04
    friction = 128 * 1e-6 * 60 * flow / (math.pi * 9.81 * bore**4)
    entrance = 0.5 * (flow / (math.pi * bore**2 / 4)) ** 2 / 19.62
    loss = size(stream("site.flow=0.02 l/s")).site.penstock_loss_m
    assert loss == pytest.approx(friction + entrance, rel=1e-6)


def test_each_fitting_costs_its_velocity_heads():
    extra = (
        size(stream()).site.net_head_m - size(stream("penstock.fittings_loss=10")).site.net_head_m
    )
    assert extra == pytest.approx(10 * 0.955**2 / 19.62, rel=1e-3)


def test_a_penstock_that_eats_the_head_is_refused():
    with pytest.raises(InputError, match=r"penstock\.inner_diameter = 20 mm is too narrow"):
        size(stream("penstock.inner_diameter=20 mm"))


def test_a_fixed_nozzle_shares_the_head_with_the_pipe():
    sizing = size(stream("nozzle.exit_diameter=14 mm"))
    water, nozzle = sizing.site, sizing.nozzle
    passed = nozzle.discharge_coefficient * math.pi * 0.007**2 * math.sqrt(19.62 * water.net_head_m)
    assert water.flow_m3_s == pytest.approx(passed)
    at_that_flow = size(stream(f"site.flow={water.flow_m3_s} m^3/s")).site
    assert water.net_head_m == pytest.approx(at_that_flow.net_head_m)
    assert "flow_mismatch" in codes(sizing)


def test_a_nozzle_needs_no_turbine_and_no_flow():
    sizing = size(load_design(CASTEL))
    assert sizing.turbine is None
    # Castel measured Cd = 0.946: 0.946 * π * 0.00775² * √(19.62 * 3) = 1.369 l/s.
    assert sizing.site.flow_m3_s == pytest.approx(1.369e-3, rel=0.015)


def test_a_lone_nozzle_stays_one_when_it_is_resolved(tmp_path):
    sizing = size(load_design(CASTEL), tmp_path)
    again = size(load_design(tmp_path / "resolved.toml"))
    assert again.turbine is None
    assert again.site.flow_m3_s == pytest.approx(sizing.site.flow_m3_s)


def test_a_slow_thin_jet_is_warned_of():
    assert "jet_reynolds" in codes(size(site(1, 0.03)))
    assert "jet_reynolds" not in codes(size(stream()))
