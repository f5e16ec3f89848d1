"""`--model particles`: a runner's torque from the particle model."""

import time
from collections.abc import Sequence
from typing import Any

from tailrace.constants import RPM
from tailrace.design.options import CfdOptions, Quality
from tailrace.errors import InputError, Notice
from tailrace.results import ParticleSimulation, SpeedCurve
from tailrace.sizing.runners.wheel import jet_power
from tailrace.solvers.particles.model import track
from tailrace.workflows.plants.plant import Plant
from tailrace.workflows.plants.stemmed import StemmedPlant
from tailrace.workflows.simulation.speeds import at_speeds, curve_through

_PARTICLES: dict[Quality, int] = {"draft": 1000, "standard": 5000, "fine": 25000}
MODEL_ERROR = 0.03  # in efficiency, against standard CFD; see docs/particles.md
_SAMPLING_LIMIT, _UNFINISHED_LIMIT = 0.01, 0.005


def trackable(plant: Plant, case: str) -> StemmedPlant[Any]:
    """Refuses any case but the runner of a wheel of buckets or cups."""
    if case != "runner" or not isinstance(plant, StemmedPlant):
        raise InputError("--model particles is for the runner of a Pelton, Turgo or spoon wheel.")
    return plant


def tracked(plant: Plant, case: str, options: CfdOptions) -> ParticleSimulation:
    """The runner's torque, and where the rest of the jet's power goes."""
    plant = trackable(plant, case)
    start, runner, jets = time.perf_counter(), plant.runner, plant.jets
    count = options.cells(_PARTICLES)
    found, power = track(plant.encounter(), count), jet_power(jets)
    converged = found.sampling_error < _SAMPLING_LIMIT and found.unfinished < _UNFINISHED_LIMIT
    message = (
        f"The particle model has not converged: {found.unfinished:.1%} of the particles never left "
        f"the wheel, and their two halves differ by {2 * found.sampling_error:.3f} in efficiency."
    )
    best_speed = runner.best_speed_ratio * jets.velocity / runner.pitch_radius
    return ParticleSimulation(
        quality=options.quality,
        particles=count,
        converged=converged,
        wall_time_s=time.perf_counter() - start,
        speed_rpm=runner.speed / RPM,
        torque_nm=found.efficiency * power / runner.speed,
        torque_uncertainty_nm=MODEL_ERROR * power / best_speed,
        shaft_power_w=found.efficiency * power,
        jet_velocity_m_s=jets.velocity,
        jet_diameter_m=jets.diameter,
        jet_power_w=power,
        efficiency=found.efficiency,
        friction_loss=found.friction,
        impact_loss=found.impact,
        leaving_loss=found.leaving,
        missed_share=1 - found.caught,
        notch_share=found.through_notch,
        back_share=found.on_backs,
        warnings=[] if converged else [Notice("not_converged", message)],
    )


def tracked_speeds(plant: Plant, speeds_rpm: Sequence[float], options: CfdOptions) -> SpeedCurve:
    """The same parts at each speed."""
    found = at_speeds(plant, speeds_rpm, lambda turning: tracked(turning, "runner", options))
    return curve_through(found, options)
