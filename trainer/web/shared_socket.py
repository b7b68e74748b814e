"""A TLS socket that a WebSocket can rely on."""

import selectors
import ssl
import threading
from functools import cached_property
from typing import Any

_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class SharedSocket(ssl.SSLSocket):
    """A WebSocket reads on one thread and writes on another, and takes each write to be whole.

    OpenSSL allows neither: two threads at once break the connection, and a write stops at 16 kB.
    """

    @cached_property
    def _turn(self) -> threading.Lock:
        return threading.Lock()

    def send(self, data: Any, flags: int = 0) -> int:
        whole, sent = memoryview(data).cast("B"), 0
        with self._turn:
            while sent < len(whole) and self.fileno() >= 0:  # a farewell may follow the close
                sent += super().send(whole[sent:], flags)
        return sent

    def recv(self, buflen: int = 1024, flags: int = 0) -> bytes:
        """It waits for data outside its turn, so that writing can go on meanwhile."""
        while True:
            with self._turn:
                timeout = self.gettimeout()
                self.setblocking(False)
                try:
                    return super().recv(buflen, flags)
                except ssl.SSLWantReadError:
                    if timeout == 0:
                        raise
                finally:
                    self.settimeout(timeout)
            with _Selector() as selector:
                selector.register(self, selectors.EVENT_READ)
                if not selector.select(timeout):
                    raise TimeoutError
