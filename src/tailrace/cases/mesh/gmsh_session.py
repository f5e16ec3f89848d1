"""One quiet session of gmsh."""

import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import gmsh


@contextmanager
def gmsh_session(mesh_options: Mapping[str, float]) -> Iterator[None]:
    """Opens gmsh with an empty model and these Mesh options, and closes it afterwards."""
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        for option, value in mesh_options.items():
            gmsh.option.setNumber(f"Mesh.{option}", value)
        yield
    finally:
        gmsh.finalize()
        _restore_signal_handlers()


def _restore_signal_handlers() -> None:
    """Installs Python's signal handlers again.

    gmsh resets them behind Python's back, after which a kill would leave the solver running.
    """
    if threading.current_thread() is threading.main_thread():
        for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGPIPE"):  # Windows lacks the last two
            if (number := getattr(signal, name, None)) and (
                handler := signal.getsignal(number)
            ) is not None:
                signal.signal(number, handler)
