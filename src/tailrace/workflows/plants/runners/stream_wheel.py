"""The stream wheel: joins its sizing, parts and case."""

import math
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Self

from tailrace.design.model import Design, Turbine
from tailrace.design.options import CfdOptions
from tailrace.errors import InputError, Notice
from tailrace.results import CfdResults, Sizing, SpoutFigures
from tailrace.sizing.mechanical.port import Aim, Port
from tailrace.sizing.mechanical.strength import Stress
from tailrace.sizing.nozzle.joint import joint_figures
from tailrace.sizing.runners import stream_wheel
from tailrace.sizing.runners.stream_wheel import Sheet, StreamWheel
from tailrace.sizing.runners.torque_curve import torque_curve, wheel_notices
from tailrace.sizing.runners.wheel import pitch_diameters
from tailrace.sizing.water.supply import site_figures, supply_notices
from tailrace.workflows.plants.paddles import PaddlePlant
from tailrace.workflows.plants.plant import JobMaker, Solver, first_that_builds

if TYPE_CHECKING:
    from cadquery import Location

    from tailrace.cases.runners.passage import Passage
    from tailrace.geometry.core.solids import Part


@dataclass(frozen=True)
class StreamWheelPlant(PaddlePlant[StreamWheel]):
    """A spout and a paddle wheel."""

    IS_SHEET = True
    sheet: Sheet

    @classmethod
    def sized(cls, design: Design) -> Self:
        """The first of the usual diameters that can be built."""
        turbine = design.turbine or Turbine()
        if None not in (turbine.speed, turbine.pitch_diameter, turbine.speed_ratio):
            raise InputError(
                "turbine.speed_ratio follows from turbine.speed and turbine.pitch_diameter. "
                "Leave one of the three out."
            )
        sheet = stream_wheel.size_sheet(design, turbine)
        ratio = turbine.speed_ratio or stream_wheel.SPEED_RATIO
        wheel = first_that_builds(
            partial(stream_wheel.size_stream_wheel, design, turbine, sheet),
            pitch_diameters(turbine, sheet, ratio, stream_wheel.JET_RATIOS),
        )
        return cls(design, wheel, torque_curve(sheet, wheel), sheet)

    def figures(self) -> Sizing:
        """Those of its site, nozzle and runner, with their warnings."""
        sheet = self.sheet
        spout = SpoutFigures(
            source="formula",
            type="spout",
            count=1,
            **joint_figures(None, sheet.wall),
            discharge_coefficient=sheet.velocity_coefficient,
            jet_velocity_m_s=sheet.velocity,
            jet_diameter_m=math.sqrt(4 * sheet.width * sheet.diameter / math.pi),
            width_m=sheet.width,
            height_m=sheet.diameter,
        )
        warnings = [
            *supply_notices(self.design, sheet.supply),
            *wheel_notices(self.curve),
            *self.grip_notices(),
        ]
        if self.curve.source == "formula":
            message = (
                "The formula lets the water leave at the pitch circle's speed. Flung from the "
                f"tips, it would give only {self.runner.flung_torque(sheet):.3g} N·m. "
                '"tailrace run" computes the torque.'
            )
            warnings.append(Notice("torque_from_drag", message))
        return Sizing(
            name=self.design.name,
            site=site_figures(self.design, sheet.supply),
            nozzle=spout,
            turbine=self.turbine_figures(),
            warnings=warnings,
        )

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        wheel = self.runner
        return self.design.changed("nozzle", wall_thickness=self.sheet.wall).changed(
            "turbine",
            speed=wheel.speed,
            speed_ratio=None,
            pitch_diameter=wheel.pitch_diameter,
            blade_count=wheel.count,
            shaft_diameter=wheel.shaft,
            width=wheel.paddle.width,
            blade_depth=wheel.blade_depth,
            blade_thickness=wheel.paddle.thickness,
        )

    def at_speed(self, speed: float) -> Self:
        """The same parts, turning at another speed in rad/s."""
        return self.sized(self.resolved().changed("turbine", speed=speed))

    def stresses(self) -> list[Stress]:
        """Those in its spout and its runner."""
        return [*self.runner_stresses(), *self.sheet.stresses(self.design)]

    def port(self) -> Port:
        """The spout's flange."""
        return self.sheet.port

    def closest_aim(self) -> Aim:
        """Level, under the shaft."""
        return self.sheet.aim(self.runner)

    def nozzles(self, places: "list[Location]") -> "list[Part]":
        """The spout."""
        from tailrace.geometry.nozzle.spout import spout_part

        return [spout_part(self.sheet, self.design.printer.clearance, places)]

    def passage(self, options: CfdOptions) -> "Passage":
        """A slice: the stream is flat, and as wide as the blades."""
        from tailrace.cases.runners.paddle import paddle_slice

        return paddle_slice(self.runner, self.sheet, options)

    def cases(self) -> dict[str, JobMaker]:
        """The spout has no case of its own."""
        return {"runner": self.runner_job}

    def refined(self, solver: Solver) -> tuple[Self, CfdResults, list[Notice]]:
        """Puts the torque curve through the computed torque."""
        return self.with_solved_runner(solver, CfdResults(nozzle=None, runner=None), [])
