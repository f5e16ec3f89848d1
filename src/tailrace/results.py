"""What each command returns, and prints with --json. Keys end in their unit; ratios have none."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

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
    exit_diameter_m: float
    length_m: float
    cone_angle_deg: float
    pipe_inner_diameter_m: float | None
    pipe_outer_diameter_m: float | None
    discharge_coefficient: float
    velocity_coefficient: float
    contraction_coefficient: float
    jet_velocity_m_s: float
    jet_diameter_m: float
    reynolds_number: float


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


class TurbineFigures(Figures):
    """The runner. `source` is that of the torque; the curve's shape is always from formulas."""

    source: Source
    type: str
    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    efficiency: float  # shaft power over ρgQH at the net head
    runner_efficiency: float  # shaft power over the jets' power
    blade_count: int
    pitch_diameter_m: float
    outer_diameter_m: float
    shaft_diameter_m: float
    set_screw: str
    jet_ratio: float
    speed_ratio: float
    caught_share: float
    stall_torque_nm: float
    runaway_speed_rpm: float
    bucket: BucketFigures
    torque_curve: list[SpeedPoint]


class Sizing(Result):
    """The result of `size`. A design of a nozzle alone has no turbine."""

    kind: Literal["size"] = "size"
    name: str
    site: SiteFigures
    nozzle: NozzleFigures
    turbine: TurbineFigures | None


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
    jet_diameter_m: float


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
    velocity_profile: list[ProfilePoint]


class BucketSimulation(Simulation):
    """The result of `simulate --case bucket`, for one jet on the whole bucket or plate."""

    kind: Literal["bucket"] = "bucket"
    target: Literal["bucket", "plate"]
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
    """The result of `simulate --case runner`, for the whole runner with all its jets."""

    kind: Literal["runner"] = "runner"
    speed_rpm: float
    torque_nm: float
    shaft_power_w: float
    jet_power_w: float
    efficiency: float
    angular_momentum_balance: float
    inflow_error: float
    bucket_torque: list[AnglePoint]  # one bucket on its way through one jet
    runner_torque: list[AnglePoint]  # all buckets, over one pitch


class CfdResults(Figures):
    """The cases behind a `run`: those of the nozzle and runner that were written as parts."""

    nozzle: NozzleSimulation
    runner: RunnerSimulation | None


class Run(Result):
    """The result of `run`."""

    kind: Literal["run"] = "run"
    initial: Sizing
    final: Sizing
    cfd: CfdResults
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


Solved = NozzleSimulation | BucketSimulation | RunnerSimulation
Reportable = Sizing | Build | Solved | Run


def simulations_in(result: Reportable) -> list[Solved]:
    """The solved cases that a result holds."""
    if isinstance(result, Run):
        return [case for case in (result.cfd.nozzle, result.cfd.runner) if case is not None]
    return [] if isinstance(result, Sizing | Build) else [result]


def sizing_in(result: Reportable) -> Sizing | None:
    """The sizing of the parts that a result is about, where it holds one."""
    if isinstance(result, Run):
        return result.final
    if isinstance(result, Build):
        return result.sizing
    return result if isinstance(result, Sizing) else None
