"""How `reduce` grows with a logger's file. Run it on an idle machine, with `make bench`."""

import tempfile
from pathlib import Path

import numpy as np
from measuring import measure

GRAZ = Path(__file__).parents[1] / "examples" / "graz.toml"
SIZES = (100_000, 1_000_000)
HEADING = "time [s],speed [rpm],torque [N m],static head [m],flow [l/s]"


def logger_file(path: Path, rows: int) -> None:
    """A slow sweep of speed, with noise on every channel."""
    noise = np.random.default_rng(1).normal(1, 0.01, (4, rows))
    speed = np.linspace(100, 500, rows)
    channels = noise * [speed, 0.26 - speed / 2400, np.full(rows, 0.22), np.full(rows, 2.3)]
    np.savetxt(
        path, np.c_[np.arange(rows) / 100, channels.T], "%.4f", ",", header=HEADING, comments=""
    )


if __name__ == "__main__":
    print("\n| rows | `reduce` |\n| --- | --- |")
    with tempfile.TemporaryDirectory() as scratch:
        for size in SIZES:
            logger_file(Path(scratch, "log.csv"), size)
            seconds, megabytes = measure("reduce", GRAZ, Path(scratch, "log.csv"))
            print(f"| {size:,} | {seconds:.1f} s, {megabytes:.0f} MB |")
