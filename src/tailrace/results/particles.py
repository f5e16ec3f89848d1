"""The result of the particle model."""

from typing import Literal

from pydantic import Field

from tailrace.results.base import Result, Source


class ParticleSimulation(Result):
    """The result of `simulate --model particles`. It has no mesh and no folder.

    The efficiency and the three losses are shares of the jets' power, and add up to one.
    """

    kind: Literal["particles"] = Field(default="particles", description="Which result this is.")
    source: Source = Field(default="particles", description="Where these figures come from.")
    quality: str = Field(description="Draft, standard or fine, which sets the particle count.")
    particles: int = Field(description="Number of particles that were followed.")
    cells: int = Field(default=0, description="Always zero: the model has no mesh.")
    converged: bool = Field(
        description="Whether the sample's two halves agree, and nearly all particles left the "
        "runner."
    )
    wall_time_s: float = Field(description="Time that the model took.")
    case_dir: None = Field(default=None, description="Always null: the model writes no case.")
    speed_rpm: float = Field(description="Imposed speed of the runner.")
    torque_nm: float = Field(description="Mean torque on the runner, from all its jets.")
    torque_uncertainty_nm: float = Field(
        description="Allowance for the model's error against CFD: the torque of 0.03 in "
        "efficiency at the best speed."
    )
    shaft_power_w: float = Field(description="Torque times speed, with no bearing losses.")
    jet_velocity_m_s: float = Field(description="Speed of the jets.")
    jet_diameter_m: float = Field(description="Diameter of one jet.")
    jet_power_w: float = Field(description="Kinetic power of all the jets, ½ρQV².")
    efficiency: float = Field(description="Shaft power over the jets' power.")
    friction_loss: float = Field(description="Share of the jets' power lost to wall friction.")
    impact_loss: float = Field(description="Share of the jets' power lost in impacts.")
    leaving_loss: float = Field(description="Share of the jets' power left in the spent water.")
    missed_share: float = Field(description="Share of the water that enters no bucket or cup.")
    notch_share: float = Field(description="Share of the water that slides out of a notch.")
    back_share: float = Field(description="Share of the water that strikes a back or a rim.")
