"""Writing files so that an interruption never leaves half of one, and locks between processes."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

_POLL_INTERVAL = 0.1  # s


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
def locked(path: Path, on_wait: Callable[[], None] = lambda: None) -> Iterator[int | None]:
    """Holds a lock between processes.

    It gives the lock's descriptor, where the system has one: a child that inherits it holds the
    lock too.
    """
    import filelock  # here, since it is slow to load and `size` has no use for it

    path.parent.mkdir(parents=True, exist_ok=True)
    descriptors: list[int] = []
    lock: filelock.BaseFileLock
    if filelock.has_fcntl:
        lock = filelock.FileLock(path, preserve_lock_file=True, on_acquired=descriptors.append)
    else:
        lock = filelock.FileLock(path)
    try:
        lock.acquire(blocking=False)
    except filelock.Timeout:
        on_wait()
        lock.acquire(poll_interval=_POLL_INTERVAL)
    try:
        yield next(iter(descriptors), None)
    finally:
        lock.release()
