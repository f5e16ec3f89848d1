"""The errors that Tailrace raises on purpose, and the warnings that it attaches to results."""

from dataclasses import dataclass, field
from pathlib import Path


class TailraceError(Exception):
    """Root of every error whose message is written for the user."""

    exit_status = 1


class InputError(TailraceError):
    """The design or an option is wrong. The message names the key and the cause."""

    exit_status = 2


class SolverError(TailraceError):
    """A solver is missing, unfit or has failed. A `lasting` failure would come again."""

    exit_status = 3

    def __init__(self, cause: str, log: Path | None = None, lasting: bool = False) -> None:
        super().__init__(cause)
        self.log, self.lasting = log, lasting

    def __str__(self) -> str:
        cause = super().__str__()
        return cause if self.log is None else f"{cause.rstrip('.')}. The log is {self.log}"


class TimeLimitError(SolverError):
    """A case ran for longer than it was allowed."""


@dataclass(frozen=True)
class Notice:
    """A warning in a result: a stable code for programs, and a message for people."""

    code: str = field(metadata={"description": "Stable name of this kind of warning."})
    message: str = field(metadata={"description": "What is wrong and what to do, for people."})
