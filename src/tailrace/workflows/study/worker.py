"""A local worker. It takes one order to a line, and answers each with a line when it is done."""

import json
import os
import queue
import signal
import sys
import threading
from _thread import interrupt_main
from contextlib import suppress

from tailrace.workflows.study.order import Order, solve_order


def main() -> None:
    """Solves orders from standard input, and stops with its solver once its driver has gone."""
    answers = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")
    os.dup2(2, 1)  # the CAD kernel prints from C++
    source = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # on Windows, a read of it stalls a library's load
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    orders: queue.SimpleQueue[str] = queue.SimpleQueue()

    def listen() -> None:
        with os.fdopen(source, encoding="utf-8") as lines:
            for line in lines:
                orders.put(line)
        interrupt_main(signal.SIGTERM)
        orders.put("")  # a wait for the next order would not notice that

    with suppress(KeyboardInterrupt, BrokenPipeError):
        threading.Thread(target=listen, daemon=True).start()
        while line := orders.get():
            try:
                solve_order(Order(**json.loads(line)))
            except OSError as error:
                print(error.errno, file=answers)
            else:
                print(0, file=answers)
    sys.stderr.flush()
    os._exit(0)  # all is written, and unloading the libraries takes a while


if __name__ == "__main__":
    main()
