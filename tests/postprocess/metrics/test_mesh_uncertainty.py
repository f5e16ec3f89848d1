import pytest
from hypothesis import given
from hypothesis import strategies as st

from tailrace.postprocess.metrics.mesh_uncertainty import mesh_uncertainty
from tailrace.postprocess.plots.response import Response


@given(order=st.floats(0.5, 4), error=st.floats(0.01, 50), sign=st.sampled_from([-1, 1]))
def test_errors_of_one_order_give_that_order_and_the_exact_value(order, error, sign):
    cells = [1000, 2500, 5200]
    values = [7 + sign * error * count ** (-order / 3) for count in cells]
    found = mesh_uncertainty("torque_nm", cells, values, dimensions=3)
    assert found.observed_order == pytest.approx(order, rel=1e-5)
    assert found.extrapolated == pytest.approx(7)
    assert found.gci * abs(values[-1]) >= abs(values[-1] - 7)


@pytest.mark.parametrize("values", [(1.0, 1.1, 1.05), (1.0, 1.02, 1.1), (1.0, 1.1, 1.1)])
def test_values_that_swing_or_drift_have_only_a_spread(values):
    found = mesh_uncertainty("torque_nm", (1000, 2000, 4000), values, dimensions=2)
    assert not found.converging
    assert (found.observed_order, found.extrapolated, found.gci) == (None, None, None)
    assert found.spread == pytest.approx(0.1 / 1.1)


def test_the_variance_of_a_sum_is_shared_as_the_squares_of_its_slopes():
    grid = [(a, b) for a in range(4) for b in range(4)]
    outcomes = [3 * a + b for a, b in grid]
    lengths = [f"{a} m" if b % 2 else f"{1000 * a} mm" for a, b in grid]
    first = Response.of("length", lengths, outcomes).sensitivity()
    second = Response.of("type", ["abcd"[b] for _, b in grid], outcomes).sensitivity()
    assert (first.variance_share, second.variance_share) == pytest.approx((0.9, 0.1))
    assert (first.swing, second.swing) == pytest.approx((9, 3))
