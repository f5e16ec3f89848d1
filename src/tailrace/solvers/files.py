"""Writing files so that an interruption never leaves half of one, and locks between processes."""

import fcntl
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path


def cache_folder() -> Path:
    """Tailrace's folder in the user's cache. It follows XDG_CACHE_HOME."""
    import platformdirs  # here, since it is slow to load and `size` has no use for it

    return platformdirs.user_cache_path("tailrace")


def write_atomically(path: Path, content: bytes) -> None:
    """Writes a file atomically: under another name beside its place, and then renamed."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{secrets.token_hex(6)}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def locked(path: Path, on_wait: Callable[[], None] = lambda: None) -> Iterator[int]:
    """Holds a lock, and gives its descriptor: a child that inherits it holds the lock too."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a") as handle:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            on_wait()
            fcntl.flock(handle, fcntl.LOCK_EX)
        yield handle.fileno()
