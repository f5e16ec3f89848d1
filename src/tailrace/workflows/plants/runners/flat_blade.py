"""The flat-blade runner."""

from functools import partial

from tailrace.design.model import Design, turbine_as
from tailrace.design.runners.flat_blade import FlatBladeTurbine
from tailrace.sizing.nozzle.jets import Coefficients
from tailrace.sizing.runners.flat_blade import outer_diameters, size_flat_blades
from tailrace.sizing.runners.paddles.paddle_wheel import PaddleWheel
from tailrace.sizing.water.waterway import Waterway
from tailrace.workflows.plants.inputs import construction_of
from tailrace.workflows.plants.jet_wheel import size_for_round_jets
from tailrace.workflows.plants.round_nozzles import RoundNozzles
from tailrace.workflows.plants.runner_type import RunnerType, deferred
from tailrace.workflows.plants.runners.paddles import PADDLE_ROWS, paddle_figures
from tailrace.workflows.plants.search_space import count_and_speed
from tailrace.workflows.plants.wheel import WheelStage


def _size(
    design: Design, waterway: Waterway, computed: Coefficients | None
) -> tuple[RoundNozzles, WheelStage]:
    keys = turbine_as(FlatBladeTurbine, design)
    return size_for_round_jets(
        design,
        waterway,
        computed,
        diameters=partial(outer_diameters, keys),
        size_wheel=partial(size_flat_blades, construction_of(design), keys),
    )


RUNNER_TYPE = RunnerType[PaddleWheel](
    title="Flat-blade runner",
    example="flat-blade.toml",
    keys=FlatBladeTurbine,
    size=_size,
    figures=paddle_figures,
    solids=deferred("geometry.runners.paddle_wheel:paddle_wheel"),
    case=deferred("cases.runners.paddle:paddle_passage"),
    blade=deferred("geometry.runners.paddle_wheel:clamped_paddle"),
    search_space=lambda _, turbine: count_and_speed(turbine, fewest=0.45),
    rows=PADDLE_ROWS,
    patterns=deferred("geometry.export.flat_patterns:paddle_patterns"),
)
