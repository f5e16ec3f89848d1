"""The figures of a sized design."""

from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Literal

from tailrace.results.base import Figures, Result, Source
from tailrace.results.kit import KitFigures, Strength
from tailrace.results.plant import (
    DriveFigures,
    GeneratorFigures,
    LoadFigures,
    MaterialScore,
    PenstockFigures,
    PowerFlow,
    PumpFigures,
    RainFigures,
    RecordFigures,
    SurveyFigures,
    TankFigures,
)
from tailrace.results.runners.common import TurbineFigures
from tailrace.runner_types import modules_in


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
    pipe_outer_diameter_m: float | None  # of the pipe that a socket takes
    joint: str
    wall_thickness_m: float
    discharge_coefficient: float
    jet_velocity_m_s: float
    jet_diameter_m: float


class ConeFigures(NozzleFigures):
    """A round nozzle."""

    exit_diameter_m: float
    length_m: float
    cone_angle_deg: float | None
    land_length_m: float | None
    stroke_m: float | None  # of a spear, from closed
    velocity_coefficient: float
    contraction_coefficient: float
    reynolds_number: float


class SlotFigures(NozzleFigures):
    """A cross-flow nozzle. Its jet is the flow in the throat, as a circle of the same area."""

    throat_m: float
    spiral_slope_m: float  # per radian


class SpoutFigures(NozzleFigures):
    """A stream wheel's spout. Its jet is the stream, as a circle of the same area."""

    width_m: float
    height_m: float


if TYPE_CHECKING:
    Turbines = TurbineFigures
else:
    Turbines = reduce(or_, (module.FIGURES for module in modules_in("tailrace.results.runners")))


class Candidate(Figures):
    """One runner type at this site. Its figures are null if it cannot be built."""

    type: str
    score: float  # its efficiency, less the allowances for speed and printing
    shaft_power_w: float | None = None
    speed_rpm: float | None = None
    outer_diameter_m: float | None = None
    jet_count: int | None = None
    reason: str


class Choice(Figures):
    """What `type = "auto"` weighed, best first."""

    source: Source = "formula"
    ranking: list[Candidate]
    specific_speed: float  # n√P/H^1.25 in rpm, kW and m, at 1500 rpm
    bed_m: tuple[float, float, float] | None


class Sizing(Result):
    """The result of `size`. A design of a nozzle alone has no turbine."""

    kind: Literal["size"] = "size"
    name: str
    site: SiteFigures
    nozzle: ConeFigures | SlotFigures | SpoutFigures
    turbine: Turbines | None
    choice: Choice | None = None
    kit: KitFigures | None = None
    strength: Strength | None = None
    survey: list[SurveyFigures] | None = None
    record: RecordFigures | None = None
    rain: RainFigures | None = None
    tanks: TankFigures | None = None
    penstock: PenstockFigures | None = None
    pump: PumpFigures | None = None
    drive: DriveFigures | None = None
    generator: GeneratorFigures | None = None
    load: LoadFigures | None = None
    materials: list[MaterialScore] | None = None
    power_flow: PowerFlow | None = None
