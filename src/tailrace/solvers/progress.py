"""How long work tells its caller where it is."""

from collections.abc import Callable

Progress = Callable[[str, float | None], None]
"""Called with what is being done, and the share of it that is finished where that is known."""


def silent(_task: str, _share: float | None) -> None:
    """Shows nothing."""
