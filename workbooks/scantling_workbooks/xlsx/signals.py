"""Holding back a signal until work that it would spoil is over."""

import signal
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager


@contextmanager
def deferred(*signals: int) -> Iterator[None]:
    """A signal that comes meanwhile takes effect at the end. Only the main thread hears signals."""
    heard: list[int] = []
    mine = threading.current_thread() is threading.main_thread()
    handlers = {number: handler for number in signals if mine and (handler := signal.getsignal(number)) is not None}
    for number in handlers:
        signal.signal(number, lambda number, _: heard.append(number))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in heard[:1]:
            signal.raise_signal(number)


def interrupt_deferred() -> AbstractContextManager[None]:
    """Inside the formula engine, Ctrl+C would become one cell's error, and the rest would go on."""
    return deferred(signal.SIGINT)


def endings_deferred() -> AbstractContextManager[None]:
    return deferred(*(getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)))
