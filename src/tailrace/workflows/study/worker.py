"""A local worker. It takes one order to a line, and answers each with a line when it is done."""

import json
import os
import queue
import signal
import sys
import threading
from contextlib import suppress

from tailrace.workflows.study.order import Order, solve_order


def main() -> None:
    """Solves orders from standard input, and stops with its solver once its driver has gone."""
    answers = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)  # the CAD kernel prints from C++
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    orders: queue.SimpleQueue[str] = queue.SimpleQueue()

    def listen() -> None:
        with open(0, closefd=False) as lines:
            for line in lines:
                orders.put(line)
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGTERM)

    with suppress(KeyboardInterrupt, BrokenPipeError):
        threading.Thread(target=listen, daemon=True).start()
        while True:
            try:
                solve_order(Order(**json.loads(orders.get())))
            except OSError as error:
                print(error.errno, file=answers)
            else:
                print(0, file=answers)
    sys.stderr.flush()
    os._exit(0)  # all is written, and unloading the libraries takes a while


if __name__ == "__main__":
    main()
