"""Matplotlib figures that need no display and no OpenGL, in one style."""

import io
from dataclasses import dataclass

from matplotlib.axes import Axes
from matplotlib.figure import Figure

BLUE, ORANGE, GREEN, GREY = "#1769aa", "#c8591b", "#2e7d4f", "#77828c"


@dataclass(frozen=True)
class Picture:
    """A PNG image with its caption."""

    caption: str
    png: bytes


def new_figure(height: float) -> Figure:
    """A figure as wide as the report, `height` inches high."""
    return Figure(figsize=(10, height), dpi=110, layout="constrained")


def label(axes: Axes, x: str, y: str) -> None:
    """Names a plot's axes and gives it a light grid."""
    axes.set(xlabel=x, ylabel=y)
    axes.grid(color="#e3e7ea")
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)


def picture(figure: Figure, caption: str) -> Picture:
    """Renders the figure as a PNG, with its caption."""
    stream = io.BytesIO()
    figure.savefig(stream, format="png", metadata={"Software": None}, bbox_inches="tight")
    return Picture(caption, stream.getvalue())
