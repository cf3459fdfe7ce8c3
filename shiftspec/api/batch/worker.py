"""A process for one job, which it takes from standard input and answers on standard output."""

import os
import pickle
import threading
from contextlib import suppress


def main() -> None:
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # A solver's prints must not mix with the answer. And on Windows, a library that so much as
    # looks at standard input hangs while another thread waits on the same pipe.
    with open(os.devnull, "r+b") as nowhere:
        os.dup2(nowhere.fileno(), 0)
        os.dup2(nowhere.fileno(), 1)
    sent_by, packed = pickle.load(requests)
    stop = threading.Event()

    def stop_when_closed() -> None:
        """The pipe closes when the batch is stopped, and also when it is killed."""
        os.read(requests.fileno(), 1)
        stop.set()

    threading.Thread(target=stop_when_closed, daemon=True).start()
    from .job import run_packed

    answer = run_packed(sent_by, packed, stop)
    with suppress(OSError), answers:  # the batch is gone
        pickle.dump(answer, answers)


if __name__ == "__main__":
    main()
