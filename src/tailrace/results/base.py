"""The base classes of all results."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from tailrace.errors import Notice

Source = Literal["formula", "particles", "cfd", "measured"]


class Figures(BaseModel):
    """A group of figures. None of them is ever NaN."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Result(Figures):
    """What every command's result has."""

    format_version: Literal[1] = Field(default=1, description="Version of the result's layout.")
    warnings: list[Notice] = Field(
        default=[], description="What the user should know before trusting it."
    )
