"""Tailrace sizes small water turbines, draws their parts and simulates them in OpenFOAM.

The names here are the public interface, with the result classes in `tailrace.results`.
"""

from tailrace.design.model import Design
from tailrace.design.reading import load_design
from tailrace.design.starters import starter_design
from tailrace.errors import InputError, Notice, SolverError, TailraceError
from tailrace.options import CfdOptions
from tailrace.workflows.doctor import doctor, setup
from tailrace.workflows.feedback import run
from tailrace.workflows.publishing import report
from tailrace.workflows.single_steps import build, simulate, simulate_speeds, size, write_case

__all__ = [
    "CfdOptions",
    "Design",
    "InputError",
    "Notice",
    "SolverError",
    "TailraceError",
    "build",
    "doctor",
    "load_design",
    "report",
    "run",
    "setup",
    "simulate",
    "simulate_speeds",
    "size",
    "starter_design",
    "write_case",
]
