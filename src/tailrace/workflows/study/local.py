"""The local executor: a worker process for each job, so that one's death costs one case."""

import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from tailrace.workflows.study.order import Order
from tailrace.workflows.study.records import CaseRecord, write_record

_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "NUMBA_NUM_THREADS": "1"}
_SECONDS_TO_STOP = 10.0


class _Worker:
    """A worker process, in a group of its own by which its solver is found if it is killed."""

    def __init__(self, answers: "queue.SimpleQueue[tuple[_Worker, str]]") -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "tailrace.workflows.study.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            env=os.environ | _ONE_THREAD,
            process_group=0,
        )
        assert self.process.stdin is not None
        self.orders = self.process.stdin
        # A thread for each, since Windows cannot wait on several pipes at once.
        threading.Thread(target=self._pass_on, args=(answers,), daemon=True).start()

    def _pass_on(self, answers: "queue.SimpleQueue[tuple[_Worker, str]]") -> None:
        """Each line that it answers, and an empty one when it has gone."""
        assert self.process.stdout is not None
        with self.process.stdout as lines:
            for line in lines:
                answers.put((self, line))
        answers.put((self, ""))

    def give(self, order: Order) -> None:
        self.order = order
        with suppress(OSError):  # its answers end too, which is where that is noticed
            print(json.dumps(asdict(order)), file=self.orders, flush=True)

    def stop(self) -> None:
        with suppress(OSError):
            self.orders.close()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(_SECONDS_TO_STOP)
        if sys.platform != "win32" and hasattr(os, "killpg"):
            # macOS refuses an empty group with PermissionError.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
        else:
            self.process.terminate()
        self.process.wait()


def run_locally(orders: Iterator[Order], jobs: int, on_finish: Callable[[], None]) -> None:
    """Solves the orders in `jobs` workers. Raises OSError if a record cannot be written."""
    answers: queue.SimpleQueue[tuple[_Worker, str]] = queue.SimpleQueue()
    busy: set[_Worker] = set()

    def give_next_order(worker: _Worker | None) -> bool:
        order = next(orders, None)
        if order is not None:
            worker = worker or _Worker(answers)
            busy.add(worker)
            worker.give(order)
        elif worker is not None:
            worker.stop()
        return order is not None

    try:
        while len(busy) < jobs and give_next_order(None):
            pass
        while busy:
            try:  # on Windows, a wait with no limit would not notice Ctrl-C
                worker, answer = answers.get(timeout=1.0)
            except queue.Empty:
                continue
            if worker not in busy:  # one that was stopped has gone
                continue
            if answer and (code := int(answer)):
                raise OSError(code, os.strerror(code), worker.order.folder)
            busy.remove(worker)
            on_finish()
            give_next_order(worker if answer else _record_death(worker))
    finally:
        for worker in busy:
            worker.stop()


def _record_death(worker: _Worker) -> _Worker | None:
    """Records the case of a worker that died. There is then no worker to give the next one to."""
    worker.stop()
    status = worker.process.returncode
    how = f"was killed by signal {-status}" if status < 0 else f"stopped with status {status}"
    record = CaseRecord(cause=f"Its worker {how}. The same command tries it again.", lasting=False)
    write_record(Path(worker.order.folder), worker.order.key, record)
    return None
