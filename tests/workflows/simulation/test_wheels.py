"""Very coarse, real rotating cases of the wheels other than the Pelton, against momentum."""

import math

import pytest
from browser import opened
from support import example, site

import tailrace

COARSE = tailrace.CfdOptions(refinement=0.6)
COARSER = tailrace.CfdOptions(refinement=0.5)


def assert_conserves(case):
    assert abs(case.inflow_error) < 0.02
    assert abs(case.water_balance) < 0.02
    # These meshes are too coarse for the 5 % that "converged" asks.
    assert abs(case.angular_momentum_balance) < 0.12
    ripple = [point.torque_nm for point in case.runner_torque[:-1]]
    assert sum(ripple) / len(ripple) == pytest.approx(case.torque_nm, rel=0.15)


def test_a_turgo_turns_its_jet_back(tmp_path):
    case = tailrace.simulate(example("turgo"), "runner", tmp_path, COARSE)
    assert_conserves(case)
    assert (case.dimensions, case.mirrored) == (3, False)
    # Flat vanes would take 2φ(cos α - φ) = 0.44, and lossless cups 0.96.
    assert 0.55 < case.efficiency < 0.96


def test_a_spoon_takes_more_than_a_flat_plate(tmp_path):
    design = site(10, 1, turbine={"type": "spoon", "pitch_diameter": "100 mm"})
    case = tailrace.simulate(design, "runner", tmp_path, COARSE)
    assert_conserves(case)
    assert 2 * 0.45 * 0.55 < case.efficiency < 1


def test_a_v_blade_runner_goes_through_the_main_job(tmp_path):
    result = tailrace.run(example("v-blade"), tmp_path, COARSER, speeds_rpm=[650], stress=True)
    assert_conserves(result.cfd.runner)
    assert result.final.turbine.source == "cfd"
    assert result.final.turbine.torque_nm == pytest.approx(result.cfd.runner.torque_nm)
    assert 0 < result.speeds.points[0].torque_nm <= result.final.turbine.torque_nm
    assert result.stress.mapped_force_n == pytest.approx(result.stress.cfd_force_n, rel=0.15)
    assert all((tmp_path / pattern.dxf).is_file() for pattern in result.patterns)
    with opened(tailrace.report(tmp_path)) as page:
        assert "V-blade runner" in page.inner_text(".lead")
        assert page.locator("#patterns a").count() == 4


def test_a_stream_wheel_is_a_slice_and_gives_less_than_all_its_momentum(tmp_path):
    turbine = {"type": "stream-wheel", "width": "100 mm", "pitch_diameter": "300 mm"}
    design = site(1, 20, turbine=turbine | {"speed_ratio": 0.2})
    case = tailrace.simulate(design, "runner", tmp_path, COARSER)
    assert case.dimensions == 2
    assert abs(case.inflow_error) < 0.02
    assert abs(case.water_balance) < 0.02
    whole = 20 * 0.97 * math.sqrt(19.62) * (1 - 0.2) * 0.15  # ρQ(V - u)R
    assert 0.4 * whole < case.torque_nm < whole
