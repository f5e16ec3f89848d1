"""Solves a search's designs as a study does, so that a second call reuses each of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tailrace.design.cluster import Cluster
from tailrace.design.options import CfdOptions
from tailrace.design.variants import Parameters
from tailrace.results import Trial
from tailrace.solvers.progress import Progress
from tailrace.workflows.optimization.space import SearchSpace
from tailrace.workflows.output import OutputFolder
from tailrace.workflows.study.execution import execute
from tailrace.workflows.study.plan import Plan
from tailrace.workflows.study.records import read_record


@dataclass
class Trials:
    """Solves a search's designs, counts those computed, and keeps each failure's cause."""

    space: SearchSpace
    case: str
    folder: OutputFolder
    jobs: int | None
    cluster: Cluster | None
    progress: Progress
    computed: int = 0
    causes: list[str] = field(default_factory=list)

    def solved(self, designs: Sequence[Parameters], options: CfdOptions) -> list[Trial]:
        """Solves the designs that the folder lacks, and returns a trial for each design."""
        plan = Plan(
            name=self.space.sizing.name,
            base=self.space.base,
            case=self.case,
            objective="velocity_coefficient" if self.case == "nozzle" else "efficiency",
            goal="highest",
            quality=options.quality,
            refinement=options.refinement,
            keep_fields=options.keep_fields,
            parameters=[*designs],
        )
        self.computed += len(
            execute(plan, self.folder, options, self.jobs, self.cluster, self.progress)
        )
        trials = []
        for key, parameters in zip(plan.keys, designs, strict=True):
            record = read_record(self.folder.path, key)
            figures = record.figures if record else {}
            if not figures:
                self.causes.append((record and record.cause) or "Its Slurm task gave no result.")
            value = float(figures[plan.objective]) if figures else None
            trials.append(
                Trial(
                    parameters=parameters,
                    quality=options.quality,
                    efficiency=value**2 if value and self.case == "nozzle" else value,
                    converged=bool(figures.get("converged")),
                    case_dir=str(figures["case_dir"]) if figures else None,
                )
            )
        return trials
