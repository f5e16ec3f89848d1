"""The result of solving one runner at several speeds."""

from typing import Literal

from pydantic import Field

from tailrace.results.base import Figures, Result, Source


class CurvePoint(Figures):
    """The runner at one speed of a speed curve."""

    speed_rpm: float = Field(description="Imposed speed of the runner.")
    torque_nm: float = Field(description="Mean torque on the runner.")
    shaft_power_w: float = Field(description="Torque times speed, with no bearing losses.")
    efficiency: float = Field(
        description="Shaft power over the jets' power, or over ρgQH for a cross-flow turbine."
    )
    converged: bool = Field(description="Whether the case passed its checks.")
    reused: bool = Field(
        default=False, description="Whether an earlier solution of the case was used."
    )
    case_dir: str | None = Field(
        description="The OpenFOAM case, relative to the output folder. Null for the particle model."
    )


class SpeedCurve(Result):
    """The result of `simulate --speeds`: the same runner at several speeds."""

    kind: Literal["speeds"] = Field(default="speeds", description="Which result this is.")
    source: Source = Field(default="cfd", description="Where these figures come from.")
    quality: str = Field(description="Quality of every point: draft, standard or fine.")
    openfoam_version: str | None = Field(
        description="Version of OpenFOAM. Null for the particle model."
    )
    points: list[CurvePoint] = Field(description="One point for each speed, the slowest first.")
    best_speed_rpm: float | None = Field(
        description="The most efficient speed that converged. Null if none did."
    )
