"""The Pelton turbine: joins its sizing, parts and cases."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from tailrace.design.model import Design, Turbine
from tailrace.design.options import CfdOptions
from tailrace.errors import Notice
from tailrace.results import BucketFigures, BucketSimulation, PeltonFigures
from tailrace.sizing.nozzle.jets import Jets
from tailrace.sizing.runners import pelton
from tailrace.sizing.runners.wheel import pitch_diameters
from tailrace.workflows.plants.plant import JobMaker
from tailrace.workflows.plants.stemmed import StemmedPlant

if TYPE_CHECKING:
    from tailrace.cases.case import Case
    from tailrace.cases.runners.passage import Passage
    from tailrace.geometry.core.hardware import Assembly
    from tailrace.solvers.particles.model import JetOnWheel
    from tailrace.workflows.simulation.solving import Job


class PeltonPlant(StemmedPlant[pelton.PeltonRunner]):
    """Nozzles and a Pelton runner."""

    USUAL_JET_RATIOS = (10, 30)
    MOST_JETS = 6
    size_runner = staticmethod(pelton.size_runner)

    @staticmethod
    def diameters(turbine: Turbine, jets: Jets) -> Iterable[float]:
        """Pitch diameters."""
        return pitch_diameters(turbine, jets, pelton.SPEED_RATIO, pelton.JET_RATIOS)

    def turbine_figures(self) -> PeltonFigures:
        """The runner's part of the sizing."""
        shape, hub = self.runner.bucket, self.runner.hub
        bucket = BucketFigures(
            width_m=shape.width,
            length_m=shape.length,
            depth_m=shape.depth,
            notch_width_m=shape.notch_width,
            wall_thickness_m=shape.wall,
            splitter_angle_deg=math.degrees(shape.splitter_angle),
            exit_angle_deg=math.degrees(shape.exit_angle),
            tilt_deg=math.degrees(shape.tilt),
            stem_thickness_m=hub.stem_thickness,
            bolt=hub.bolt.name,
            bolt_length_m=hub.bolt_length,
        )
        return PeltonFigures(**self.wheel_figures(), set_screw=hub.boss.screw.name, bucket=bucket)

    def notices(self) -> list[Notice]:
        """Every warning that sizing has."""
        return super().notices() + pelton.exit_notices(self.runner, self.jets)

    def resolved(self) -> Design:
        """The design with all that was sized written in, so that it gives these parts again."""
        design, shape = super().resolved(), self.runner.bucket
        sized = {"wall_thickness": shape.wall, "exit_angle": shape.exit_angle}
        return design.changed("bucket", **dict(self.runner.ratios) | sized)

    def wheel(self) -> "Assembly":
        """Buckets and hub."""
        from tailrace.geometry.runners.pelton import pelton_wheel

        return pelton_wheel(self.runner)

    def encounter(self) -> "JetOnWheel":
        """Its buckets and one jet, for the particle model."""
        from tailrace.geometry.runners.bowl_surfaces import bucket_bowl
        from tailrace.solvers.particles.model import JetOnWheel

        runner, jet = self.runner, self.jets.diameter
        ratio = runner.speed_ratio(self.jets)
        return JetOnWheel(bucket_bowl(runner, jet), runner.pitch_radius / jet, runner.count, ratio)

    def passage(self, options: CfdOptions) -> "Passage":
        """A pair of half buckets."""
        from tailrace.cases.runners.pelton import pelton_passage

        return pelton_passage(self.runner, self.jets, options)

    def cases(self) -> dict[str, JobMaker]:
        """The CFD cases that this design has, by name."""
        return super().cases() | {"bucket": self._bucket_job, "plate": self._plate_job}

    def _bucket_job(self, options: CfdOptions) -> "Job":
        from tailrace.cases.bucket import bucket_case

        return self._target_job(bucket_case(self.runner, self.jets, options))

    def _plate_job(self, options: CfdOptions) -> "Job":
        from tailrace.cases.bucket import plate_case

        return self._target_job(plate_case(self.jets, options))

    def _target_job(self, case: "Case") -> "Job":
        from tailrace.postprocess.metrics.bucket import evaluate_bucket
        from tailrace.workflows.simulation.solving import Job

        return Job(case, BucketSimulation, lambda s: evaluate_bucket(s, self.jets, case.name))
