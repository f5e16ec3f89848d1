"""The local executor: a worker process for each job, so that one's death costs one case."""

import json
import os
import selectors
import signal
import subprocess
import sys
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

    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "tailrace.workflows.study.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | _ONE_THREAD,
            process_group=0,
        )
        assert self.process.stdin is not None
        assert self.process.stdout is not None
        self.orders, self.answers = self.process.stdin, self.process.stdout

    def give(self, order: Order) -> None:
        self.order = order
        with suppress(BrokenPipeError):  # its answers end too, which is where that is noticed
            print(json.dumps(asdict(order)), file=self.orders, flush=True)

    def stop(self) -> None:
        with suppress(BrokenPipeError):
            self.orders.close()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(_SECONDS_TO_STOP)
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.answers.close()


def run_locally(orders: Iterator[Order], jobs: int, on_finish: Callable[[], None]) -> None:
    """Solves the orders in `jobs` workers. Raises OSError if a record cannot be written."""
    with selectors.DefaultSelector() as busy:

        def give_next_order(worker: _Worker | None) -> bool:
            order = next(orders, None)
            if order is not None:
                worker = worker or _Worker()
                busy.register(worker.answers, selectors.EVENT_READ, worker)
                worker.give(order)
            elif worker is not None:
                worker.stop()
            return order is not None

        try:
            while len(busy.get_map()) < jobs and give_next_order(None):
                pass
            while busy.get_map():
                for ready, _ in busy.select():
                    worker, answer = ready.data, ready.data.answers.readline()
                    if answer and (code := int(answer)):
                        raise OSError(code, os.strerror(code), worker.order.folder)
                    busy.unregister(worker.answers)
                    on_finish()
                    give_next_order(worker if answer else _record_death(worker))
        finally:
            for entry in list(busy.get_map().values()):
                entry.data.stop()


def _record_death(worker: _Worker) -> _Worker | None:
    """Records the case of a worker that died. There is then no worker to give the next one to."""
    worker.stop()
    status = worker.process.returncode
    how = f"was killed by signal {-status}" if status < 0 else f"stopped with status {status}"
    record = CaseRecord(cause=f"Its worker {how}. The same command tries it again.", lasting=False)
    write_record(Path(worker.order.folder), worker.order.key, record)
    return None
