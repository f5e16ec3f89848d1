"""Times one command, and takes its peak memory."""

import os
import subprocess
import sys
import time


def measure(*arguments: object) -> tuple[float, float]:
    """Seconds, and peak memory in MB, of one `tailrace` command."""
    command = [sys.executable, "-m", "tailrace", *map(str, arguments), "--json"]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed.")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
