"""What each command returns, and prints with --json. Keys end in their unit; ratios have none."""

from typing import Literal, Self

from pydantic import BaseModel, ConfigDict

from tailrace.constants import RPM
from tailrace.errors import Notice

Source = Literal["formula", "particles", "cfd", "measured"]


class Figures(BaseModel):
    """A group of figures. None of them is ever NaN."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Result(Figures):
    """What every result has."""

    format_version: Literal[1] = 1
    warnings: list[Notice] = []


class SiteFigures(Figures):
    """The water at the nozzle's inlet."""

    source: Source = "formula"
    gross_head_m: float | None
    penstock_loss_m: float
    net_head_m: float
    flow_m3_s: float
    hydraulic_power_w: float


class NozzleFigures(Figures):
    """One nozzle and its jet. `source` is that of the coefficients."""

    source: Source
    type: str
    count: int
    pipe_inner_diameter_m: float | None
    pipe_outer_diameter_m: float | None
    discharge_coefficient: float
    jet_velocity_m_s: float
    jet_diameter_m: float


class ConeFigures(NozzleFigures):
    """A round nozzle."""

    exit_diameter_m: float
    length_m: float
    cone_angle_deg: float
    velocity_coefficient: float
    contraction_coefficient: float
    reynolds_number: float


class SlotFigures(NozzleFigures):
    """A cross-flow nozzle. Its jet is the flow in the throat, as a circle of the same area."""

    throat_m: float
    spiral_slope_m: float  # per radian


class BucketFigures(Figures):
    """A Pelton bucket, measured inside."""

    width_m: float
    length_m: float
    depth_m: float
    notch_width_m: float
    wall_thickness_m: float
    splitter_angle_deg: float
    exit_angle_deg: float
    tilt_deg: float
    bolt: str
    bolt_length_m: float  # the least that passes stem, disc and nut


class SpeedPoint(Figures):
    """One point of the torque curve."""

    speed_rpm: float
    torque_nm: float
    shaft_power_w: float

    @classmethod
    def of(cls, speed: float, torque: float) -> Self:
        """From a speed in rad/s."""
        return cls(speed_rpm=speed / RPM, torque_nm=torque, shaft_power_w=torque * speed)


class TurbineFigures(Figures):
    """The runner. `source` is that of the torque; the curve's shape is always from formulas."""

    source: Source
    type: str
    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    efficiency: float  # shaft power over ρgQH at the net head
    blade_count: int
    outer_diameter_m: float
    shaft_diameter_m: float
    speed_ratio: float
    stall_torque_nm: float
    runaway_speed_rpm: float
    torque_curve: list[SpeedPoint]


class PeltonFigures(TurbineFigures):
    """A Pelton runner."""

    runner_efficiency: float  # shaft power over the jets' power
    pitch_diameter_m: float
    set_screw: str
    jet_ratio: float
    caught_share: float
    bucket: BucketFigures


class CrossflowFigures(TurbineFigures):
    """A cross-flow runner. `width_m` leaves out the middle discs."""

    inner_diameter_m: float
    width_m: float
    blade_radius_m: float
    blade_thickness_m: float
    blade_angle_deg: float
    blade_arc_deg: float
    attack_angle_deg: float
    entry_arc_deg: float
    running_clearance_m: float
    middle_discs: int
    bearing: str
    bolt_length_m: float


class Sizing(Result):
    """The result of `size`. A design of a nozzle alone has no turbine."""

    kind: Literal["size"] = "size"
    name: str
    site: SiteFigures
    nozzle: ConeFigures | SlotFigures
    turbine: PeltonFigures | CrossflowFigures | None


class PartRecord(Figures):
    """One part's files, relative to the output folder."""

    name: str
    quantity: int
    stl: str
    step: str
    volume_m3: float
    size_m: tuple[float, float, float]
    placements_mm: list[list[list[float]]]  # 3 x 4 matrices, from the files to the assembly


class Build(Result):
    """The result of `build`."""

    kind: Literal["build"] = "build"
    sizing: Sizing
    parts: list[PartRecord]
    assembly: str
    report: str


class WrittenFile(Result):
    """What `init` and `report` print: the file's path, or its text if it was not written."""

    kind: Literal["written-file"] = "written-file"
    path: str | None
    text: str | None = None


class WrittenCase(Result):
    """The result of `simulate --write-only`."""

    kind: Literal["written-case"] = "written-case"
    case: str
    case_dir: str


class Simulation(Result):
    """What every solved case reports. A balance is the share that is unaccounted for."""

    source: Source = "cfd"
    quality: str
    cells: int
    converged: bool
    wall_time_s: float
    case_dir: str
    reused: bool = False
    openfoam_version: str
    integrated_from: Literal["function objects", "fields"]
    water_balance: float
    jet_velocity_m_s: float


class ProfilePoint(Figures):
    """The jet at one radius."""

    radius_m: float
    velocity_m_s: float
    water_fraction: float


class NozzleSimulation(Simulation):
    """The result of `simulate --case nozzle`, for one nozzle."""

    kind: Literal["nozzle"] = "nozzle"
    net_head_m: float
    exit_diameter_m: float
    flow_m3_s: float
    flow_drift: float
    discharge_coefficient: float
    velocity_coefficient: float
    contraction_coefficient: float
    jet_diameter_m: float
    velocity_profile: list[ProfilePoint]


class BucketSimulation(Simulation):
    """The result of `simulate --case bucket`, for one jet on the whole bucket or plate."""

    kind: Literal["bucket"] = "bucket"
    target: Literal["bucket", "plate"]
    jet_diameter_m: float
    force_n: float
    jet_momentum_n: float  # ρQV
    force_drift: float
    momentum_balance: float
    peak_wall_pressure_pa: float
    stagnation_pressure_pa: float  # ½ρV²
    leaving_angle_deg: float  # from the jet's direction: 180 is a full reversal
    leaving_velocity_m_s: float


class AnglePoint(Figures):
    """A torque at one angle of the wheel."""

    angle_deg: float
    torque_nm: float


class RunnerSimulation(Simulation):
    """The result of `simulate --case runner`, for a whole Pelton runner with all its jets."""

    kind: Literal["runner"] = "runner"
    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    jet_diameter_m: float
    jet_power_w: float
    efficiency: float
    angular_momentum_balance: float
    inflow_error: float
    bucket_torque: list[AnglePoint]  # one bucket on its way through one jet
    runner_torque: list[AnglePoint]  # all buckets, over one pitch


class AttackPoint(Figures):
    """The water's angle to the rim, at one place along the entry arc."""

    arc_deg: float
    attack_angle_deg: float


class CrossflowSimulation(Simulation):
    """The result of `simulate --case runner` for a cross-flow turbine: a slice, times the width."""

    kind: Literal["runner"] = "runner"
    speed_rpm: float
    width_m: float
    inlet_head_m: float  # imposed: the total head above the shaft
    flow_m3_s: float
    discharge_coefficient: float
    torque_nm: float
    shaft_power_w: float
    efficiency: float  # shaft power over ρgQH
    first_pass_share: float
    second_pass_share: float
    torque_drift: float
    angular_momentum_balance: float
    attack_angles: list[AttackPoint]
    runner_torque: list[AnglePoint]  # from the start

    def at_width(self, width: float) -> Self:
        """The same slice, for a runner of another width in m."""
        scale = width / self.width_m
        keys = ("width_m", "flow_m3_s", "torque_nm", "shaft_power_w")
        history = [
            AnglePoint(angle_deg=p.angle_deg, torque_nm=scale * p.torque_nm)
            for p in self.runner_torque
        ]
        update = {key: scale * getattr(self, key) for key in keys}
        return self.model_copy(update=update | {"runner_torque": history})


class CurvePoint(Figures):
    """One runner case of a speed curve."""

    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    efficiency: float
    converged: bool
    reused: bool
    case_dir: str


class SpeedCurve(Result):
    """The result of `simulate --speeds`. The best speed is the most efficient that converged."""

    kind: Literal["speeds"] = "speeds"
    source: Source = "cfd"
    quality: str
    openfoam_version: str
    points: list[CurvePoint]
    best_speed_rpm: float | None


class CfdResults(Figures):
    """The cases behind a `run`: those of the nozzle and runner that were written as parts."""

    nozzle: NozzleSimulation | None
    runner: RunnerSimulation | CrossflowSimulation | None


class Run(Result):
    """The result of `run`."""

    kind: Literal["run"] = "run"
    initial: Sizing
    final: Sizing
    cfd: CfdResults
    speeds: SpeedCurve | None = None
    parts: list[PartRecord]
    assembly: str
    report: str


class InstallationRecord(Figures):
    """One OpenFOAM, and what running it showed."""

    path: str
    version: str
    arithmetic_ok: bool
    function_objects_ok: bool
    problem: str | None


class Diagnosis(Result):
    """The result of `doctor` and `setup`. `selected` is the installation that cases will use."""

    kind: Literal["doctor"] = "doctor"
    ok: bool
    selected: str | None
    installations: list[InstallationRecord]


Solved = NozzleSimulation | BucketSimulation | RunnerSimulation | CrossflowSimulation
Reportable = Sizing | Build | Solved | SpeedCurve | Run


def simulations_in(result: Reportable) -> list[Solved]:
    """The solved cases that a result holds."""
    if isinstance(result, Run):
        return [case for case in (result.cfd.nozzle, result.cfd.runner) if case is not None]
    return [] if isinstance(result, Sizing | Build | SpeedCurve) else [result]


def curve_in(result: Reportable) -> SpeedCurve | None:
    """The speed curve that a result holds."""
    if isinstance(result, Run):
        return result.speeds
    return result if isinstance(result, SpeedCurve) else None


def openfoam_version_in(result: Reportable) -> str | None:
    """The OpenFOAM that a result was solved with."""
    solved = next(iter(simulations_in(result)), curve_in(result))
    return None if solved is None else solved.openfoam_version


def sizing_in(result: Reportable) -> Sizing | None:
    """The sizing of the parts that a result is about, where it holds one."""
    if isinstance(result, Run):
        return result.final
    if isinstance(result, Build):
        return result.sizing
    return result if isinstance(result, Sizing) else None
