import math

import pytest
from browser import opened
from support import DATA, GRAZ, cli_json, codes, example

from tailrace import InputError, reduce, report
from tailrace.workflows.rig import reduction


def reduced(tmp_path, text, *settings, design="almeria", **options):
    (tmp_path / "readings.csv").write_text(text)
    return reduce(example(design, *settings), tmp_path / "readings.csv", **options)


def messages(result, code):
    return [warning.message for warning in result.warnings if warning.code == code]


def test_the_second_row_from_graz_has_its_corrected_efficiency():
    point = cli_json("reduce", GRAZ, DATA / "graz-prony.csv")["points"][1]
    assert point["torque_nm"] == pytest.approx(0.1177, abs=5e-5)
    assert point["shaft_power_w"] == pytest.approx(4.30, abs=0.005)
    assert point["net_head_m"] == pytest.approx(0.406, abs=5e-4)
    assert point["efficiency"] == pytest.approx(0.47, abs=0.005)
    assert point["gross_efficiency"] == pytest.approx(0.374, abs=5e-4)
    omega = 348.84 * math.pi / 30
    assert point["flow_coefficient"] == pytest.approx(2.3e-3 / (omega * 0.075391**3), rel=0.01)
    assert point["specific_speed"] == pytest.approx(348.84 * 0.0043**0.5 / 0.406**1.25, rel=0.005)


def test_almeria_peaks_where_it_was_published():
    best = reduce(example("almeria"), DATA / "almeria-pelton.csv").best
    assert best.speed_rpm == pytest.approx(455)
    assert best.efficiency == pytest.approx(0.517, abs=0.001)
    # By hand: two forces to 0.1 N on 25 mm; then 1 % of the speed and 2 % of the flow.
    assert best.uncertainty["torque_nm"] == pytest.approx(0.025 * 0.1 * 2**0.5, rel=1e-3)
    share = math.hypot(0.1 * 2**0.5 / 4.8, 0.01, 0.02)
    assert best.uncertainty["efficiency"] == pytest.approx(share * best.efficiency, rel=1e-3)


def test_sudans_timed_volumes_give_their_flow_and_its_scatter():
    point = reduce(example("spoon"), DATA / "sudan-spoon.csv").points[0]
    assert point.flow_m3_s == pytest.approx(0.139e-3, abs=5e-7)
    # The three times have a deviation of 0.164 s, and Student's t for two degrees is 4.30.
    share = 4.303 * 0.1637 / 3**0.5 / 10.77
    assert point.uncertainty["flow_m3_s"] == pytest.approx(share * point.flow_m3_s, rel=0.01)


def test_mcgills_row_of_4_06_w_gets_a_warning_and_is_not_the_best():
    result = reduce(example("mcgill"), DATA / "mcgill-stepper.csv")
    [message] = messages(result, "impossible_reading")
    assert message.startswith("Row 15 (reading 14): 4.06 W")
    assert "peak" in message
    assert result.best.row != 15


def test_a_flow_that_the_nozzle_cannot_pass_gets_a_warning(tmp_path):
    """McGill's reported 0.139 l/s needs Cd = 1.25."""
    result = reduced(tmp_path, "flow [l/s]\n0.139", design="mcgill")
    assert "1.25" in messages(result, "impossible_reading")[0]


@pytest.mark.parametrize(
    "table",
    [
        "speed [rpm],torque [Nm]\n600,0.0981",
        "speed [Hz],torque [kg.cm]\n10,1",
        "omega [rad/s],force [N],arm [cm]\n62.8319,0.981,10",
        "time per turn [ms],mass [g],arm [mm]\n100,100,100",
        "rpm,F1 [kg],F2 [kg]\n600,0.1,0.5",
        "speed [rpm],shaft power [W]\n600,6.1638",
    ],
)
def test_each_way_to_measure_gives_the_same_shaft_power(tmp_path, table):
    [point] = reduced(tmp_path, table).points
    assert (point.speed_rpm, point.torque_nm) == pytest.approx((600, 0.0981), rel=1e-4)


@pytest.mark.parametrize(
    "table",
    [
        "flow [l/min],net head [kPa]\n30,19.62",
        "volume [l],time [s],head [cm]\n5,10,200",
        "level start [cm],level end [cm],time [min],head [m]\n50,44,1,2",
        "time [s],level [mm],head [m]\n0,500,2\n10,490,2",
        "flow [l/s],pressure [bar]\n0.5,0.18353",  # 1.59 m/s in the 20 mm tap adds 0.129 m
    ],
)
def test_each_way_to_measure_gives_the_same_water(tmp_path, table):
    rig = ("rig.tank_area=0.5 m^2", "rig.tap_pipe_diameter=20 mm")
    point = reduced(tmp_path, table, *rig).points[0]
    assert (point.flow_m3_s, point.net_head_m) == pytest.approx((5e-4, 2), rel=1e-4)


def test_a_gross_head_loses_what_the_designs_penstock_takes(tmp_path):
    [point] = reduced(tmp_path, "gross head [m],flow [l/s]\n13,1.2", design="stream").points
    assert point.net_head_m == pytest.approx(11.42, abs=0.01)


def test_what_the_design_lacks_too_is_named(tmp_path):
    with pytest.raises(InputError, match=r"rig\.brake_arm"):
        reduced(tmp_path, "speed [rpm],mass [g]\n600,10")


def test_an_outlier_is_flagged_and_stays_in_the_line(tmp_path):
    torques = [0.2 - 0.0002 * n + 0.001 * (-1) ** (n // 100) for n in range(100, 1000, 100)]
    torques[4] += 0.045
    rows = "".join(f"\n{100 * (n + 1)},{torque}" for n, torque in enumerate(torques))
    result = reduced(tmp_path, "speed [rpm],torque [N m]" + rows)
    assert [point.row for point in result.points if point.outlier] == [6]
    # It is the middle one of nine, so it lifts the line by a ninth of itself.
    assert result.torque_line.stall_torque_nm == pytest.approx(0.205, abs=2e-4)
    assert result.torque_line.runaway_speed_rpm == pytest.approx(1025, abs=1)


def test_a_test_over_two_factors_gets_its_analysis_of_variance(tmp_path):
    """By hand: cell means 2, 4, 6 and 12, each of two readings that lie 1 either side."""
    cells = {("3", 10): 2, ("3", 20): 4, ("7", 10): 6, ("7", 20): 12}
    rows = "".join(f"\n{b},{d},{mean + e}" for (b, d), mean in cells.items() for e in (-1, 1))
    table = "blades,nozzle [mm],electrical power [W]" + rows
    effects = reduced(tmp_path, table, response="electrical_power_w").variance.effects
    found = [(e.source, e.degrees_of_freedom, round(e.sum_of_squares, 6)) for e in effects]
    assert found == [
        ("blades", 1, 72),
        ("nozzle diameter", 1, 32),
        ("interaction", 1, 8),
        ("error", 4, 8),
    ]
    assert effects[0].f_ratio == pytest.approx(36)
    assert effects[0].p_value == pytest.approx(0.0039, abs=1e-4)  # t = 6 on 4 degrees


def test_a_long_table_lists_some_points_and_fits_them_all(tmp_path, monkeypatch):
    monkeypatch.setattr(reduction, "MOST_POINTS", 100)
    rows = "".join(f"\n{n / 10},{n},{0.2 - n / 5000}" for n in range(1000))
    result = reduced(tmp_path, "time [s],speed [rpm],torque [N m]" + rows)
    assert (len(result.points), result.readings, result.torque_line.readings) == (100, 1000, 1000)
    assert "points_thinned" in codes(result)


@pytest.mark.programs
def test_labels_stay_text_in_the_table_and_the_report(tmp_path):
    table = "speed [rpm],torque [N m],=cmd|<b>\n500,0.1,@SUM(1)\n600,0.08,<img src=x>\n700,0.05,"
    reduced(tmp_path, table, output=tmp_path / "out")
    text = (tmp_path / "out/points.csv").read_text()
    assert ",'=cmd|<b>" in text
    assert ",'@SUM(1)" in text
    with opened(report(tmp_path / "out")) as page:
        assert page.locator("img").count() == 1
        assert "Stall torque" in page.inner_text("main")
