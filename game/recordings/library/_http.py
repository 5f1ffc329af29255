"""Asking a host for a file, through whatever proxy and certificates the computer has."""

import re
import ssl
import threading
import time
from collections.abc import Generator, Iterator
from queue import Empty, SimpleQueue
from typing import Any

import requests
import truststore
from requests.adapters import HTTPAdapter
from urllib3.exceptions import HTTPError, ReadTimeoutError

from game.recordings.library._causes import Cause

_PIECE_BYTES = 4096
# A host has this many time-outs in which to send each so many bytes: about 1 kB a second. One
# would not do, since a connection may spend it on an address that is dead.
_TIMEOUTS_PER_LAP, _LAP_BYTES = 3, 48_000
_BY_STATUS: dict[int, Cause] = {403: "forbidden", 404: "absent", 407: "proxy_login", 410: "absent"}
_BY_PROXY_STATUS: dict[int, Cause] = {403: "proxy_forbidden", 407: "proxy_login"}


class TransferError(Exception):
    """The file did not come."""

    def __init__(self, cause: Cause) -> None:
        super().__init__(cause)
        self.cause: Cause = cause


class _SystemTrust(HTTPAdapter):
    """Trusts the system's certificates too, among which a campus puts its proxy's."""

    def __init__(self) -> None:
        super().__init__()
        self._context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)

    def build_connection_pool_key_attributes(self, *args: Any, **kwargs: Any) -> Any:
        host, pool = super().build_connection_pool_key_attributes(*args, **kwargs)
        return host, {**pool, "ssl_context": self._context}


class Client:
    """Keeps its connection from one file to the next."""

    def __init__(self, timeout_s: float) -> None:
        self._timeout_s = timeout_s
        self._session = requests.Session()
        self._session.mount("https://", _SystemTrust())

    def close(self) -> None:
        """Hang up."""
        self._session.close()

    def pieces(self, url: str) -> Generator[bytes, None, None]:
        """The file, as it arrives. Raises `TransferError`."""
        # A socket's time-out starts again with every byte, so the pace is watched from outside.
        arrived: SimpleQueue[bytes | Exception | None] = SimpleQueue()
        given_up = threading.Event()
        threading.Thread(target=self._receive, args=(url, arrived, given_up), daemon=True).start()
        lap_s = _TIMEOUTS_PER_LAP * self._timeout_s
        due_s, lap_bytes = time.monotonic() + lap_s, 0
        try:
            while (piece := arrived.get(timeout=max(due_s - time.monotonic(), 0))) is not None:
                if isinstance(piece, Exception):
                    raise piece
                yield piece
                lap_bytes += len(piece)
                if lap_bytes >= _LAP_BYTES:
                    due_s, lap_bytes = time.monotonic() + lap_s, 0
        except Empty:
            raise TransferError("slow") from None
        finally:
            given_up.set()

    def _receive(
        self, url: str, arrived: SimpleQueue[bytes | Exception | None], given_up: threading.Event
    ) -> None:
        has_answered = False
        try:
            with self._session.get(url, stream=True, timeout=self._timeout_s) as response:
                has_answered = True
                if response.status_code != 200:
                    raise TransferError(_BY_STATUS.get(response.status_code, "refused"))
                for piece in response.iter_content(_PIECE_BYTES):
                    if given_up.is_set():
                        return
                    arrived.put(piece)
        except (requests.RequestException, HTTPError) as error:
            arrived.put(
                TransferError(_cause_of(error) or ("cut" if has_answered else "unreachable"))
            )
        except Exception as error:
            arrived.put(error)
        else:
            arrived.put(None)


def _cause_of(error: Exception) -> Cause | None:
    chain = list(_unwrapped(error))
    if any(isinstance(link, ssl.SSLCertVerificationError) for link in chain):
        return "certificate"
    if any(isinstance(link, requests.ReadTimeout | ReadTimeoutError) for link in chain):
        return "stalled"
    # A proxy's answer to a request for HTTPS is kept only in these words.
    if answer := re.search(r"Tunnel connection failed: (\d+)", str(error)):
        return _BY_PROXY_STATUS.get(int(answer[1]))
    return "proxy_unreachable" if isinstance(error, requests.exceptions.ProxyError) else None


def _unwrapped(error: Exception) -> Iterator[Exception]:
    """requests and urllib3 each wrap what went wrong in errors of their own."""
    yield error
    for inner in (*error.args, getattr(error, "reason", None)):
        if isinstance(inner, Exception):
            yield from _unwrapped(inner)
