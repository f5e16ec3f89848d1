"""Tailrace sizes small water turbines, draws their parts and simulates them in OpenFOAM.

The names here are the public interface, with the result classes in `tailrace.results`.
"""

from tailrace.design.cluster import Cluster, load_cluster
from tailrace.design.model import Design
from tailrace.design.reading import load_design
from tailrace.design.starters import starter_design
from tailrace.errors import InputError, Notice, SolverError, TailraceError
from tailrace.options import CfdOptions
from tailrace.workflows.convergence import simulate_convergence
from tailrace.workflows.doctor import doctor, setup
from tailrace.workflows.feedback import run
from tailrace.workflows.publishing import report
from tailrace.workflows.single_steps import build, simulate, simulate_speeds, size, write_case
from tailrace.workflows.study.commands import (
    cancel_study,
    collect_study,
    estimate_study,
    study,
    study_status,
    submit_study,
)

__all__ = [
    "CfdOptions",
    "Cluster",
    "Design",
    "InputError",
    "Notice",
    "SolverError",
    "TailraceError",
    "build",
    "cancel_study",
    "collect_study",
    "doctor",
    "estimate_study",
    "load_cluster",
    "load_design",
    "report",
    "run",
    "setup",
    "simulate",
    "simulate_convergence",
    "simulate_speeds",
    "size",
    "starter_design",
    "study",
    "study_status",
    "submit_study",
    "write_case",
]
