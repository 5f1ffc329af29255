"""Fetching records into the cache, on a thread of its own."""

import atexit
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from game.recordings.library._causes import FetchError
from game.recordings.library._source import Source, place_name
from game.recordings.library.physionet import HOSTS, Record, cache_folder, parse_record, stand_in
from game.resources import asset, text
from game.saving import write_atomically

State = Literal["ready", "running", "done", "failed", "cancelled"]

_BYTES_PER_MB = 1_000_000


@dataclass(frozen=True)
class Patience:
    """How long a host may be silent, and the wait before each further try at a file."""

    timeout_s: float = 15
    retry_after_s: tuple[float, ...] = (1, 3)


class _CancelledError(Exception):
    pass


class Download:
    """Those of some records that the cache lacks. Making one contacts nobody; `start` does.

    Its attributes may be read from any thread. Whatever has arrived is kept, however it ends.
    """

    def __init__(
        self,
        records: Iterable[str],
        places: Sequence[str | Path] | None = None,
        patience: Patience | None = None,
    ) -> None:
        mirror = stand_in()
        places = places or ([mirror] if mirror else HOSTS)
        self._cache = cache_folder()
        self._patience = patience or Patience()
        self._sources = [
            Source(place, self._cache, self._patience.timeout_s, self._save) for place in places
        ]
        wanted = dict.fromkeys(map(parse_record, records))
        self.records = [record for record in wanted if not record.is_in(self._cache)]
        self.place = place_name(places[0])
        self._sizes_mb = self._estimate_mb()
        self.state: State = "ready"
        self.records_done = 0
        # Why records failed, and why the last try did if it is retried.
        self.problems: list[str] = []
        self.setback = ""
        self._passed_mb = self._current_mb = self._arriving_mb = 0.0
        self._cancelled = threading.Event()
        self._saving = threading.Lock()
        # A daemon, so that a silent host can never keep the program from ending.
        self._thread = threading.Thread(target=self._run, name="download", daemon=True)

    @property
    def size_mb(self) -> float:
        """About how much there is to fetch, with the lists of checksums."""
        return sum(self._sizes_mb)

    @property
    def done_mb(self) -> float:
        """How far it has got, on the scale of `size_mb`."""
        return min(self._passed_mb + min(self._arriving_mb, self._current_mb), self.size_mb)

    def start(self) -> None:
        """Begin, and return at once."""
        self.state = "running"
        # Or the program's end could stop the thread halfway through a file.
        atexit.register(self.cancel)
        self._thread.start()

    def cancel(self) -> None:
        """Stop. It waits only for a file that is being written, and no other is."""
        self._cancelled.set()
        with self._saving:
            if self.state == "running":
                self.state = "cancelled"

    def wait(self, seconds: float) -> bool:
        """Wait for its thread to end, but no longer than this. Returns whether it has."""
        self._thread.join(seconds)
        return not self._thread.is_alive()

    def _estimate_mb(self) -> list[float]:
        sizes_mb, roots = [], set()
        for record in self.records:
            known = asset("databases")[record.database]
            needs_list = not (record.root in roots or self._sources[0].has_checksums(record.root))
            sizes_mb.append(known["record_mb"] + (known["checksums_mb"] if needs_list else 0))
            roots.add(record.root)
        return sizes_mb

    def _run(self) -> None:
        started_s = time.time()
        try:
            self._fetch_all()
        except _CancelledError:
            pass
        except OSError as error:
            cause = error.strerror or str(error)
            self.problems.append(text("library.causes.disk", folder=self._cache, cause=cause))
        finally:
            for source in self._sources:
                source.close()
            self._sweep(started_s)
            atexit.unregister(self.cancel)
            if not self._cancelled.is_set():
                self.state = "done" if self.records_done == len(self.records) else "failed"

    def _fetch_all(self) -> None:
        without_checksums: set[str] = set()
        for record, size_mb in zip(self.records, self._sizes_mb, strict=True):
            if record.root in without_checksums:
                self._passed_mb += size_mb
                continue
            self._current_mb = size_mb
            try:
                self._fetch_best_edition(record)
                self.records_done += 1
            except FetchError as error:
                self.problems.append(str(error))
                # With no host to be had, the other records would only wait as long for nothing.
                if error.is_of_host:
                    return
                if error.is_of_checksums:
                    without_checksums.add(record.root)
            self._arriving_mb = 0.0
            self._passed_mb += size_mb

    def _fetch_best_edition(self, record: Record) -> None:
        """A lesser edition is taken only where the source has no better one."""
        lacks = []
        for edition in record.editions:
            try:
                # The header comes last, so that no reader finds it without its signal.
                for file in reversed(edition.files):
                    self._fetch(edition, file)
            except FetchError as error:
                if error.is_of_checksums or error.cause not in ("absent", "unlisted"):
                    raise
                lacks.append(error)
                # It is no setback while another edition may be there.
                self.setback = ""
            else:
                return
        raise lacks[0]

    def _fetch(self, record: Record, file: str) -> None:
        target = self._cache / record.root / file
        if target.is_file():
            return
        failures: dict[Source, FetchError] = {}
        for wait_s in (0, *self._patience.retry_after_s):
            hopeless = {s for s, error in failures.items() if not error.is_worth_retrying}
            hopeful = [source for source in self._sources if source not in hopeless]
            if hopeful and self._cancelled.wait(wait_s):
                raise _CancelledError
            for source in hopeful:
                before_mb = self._arriving_mb
                self._heard(0)
                try:
                    content = source.checked(record.root, file, self._heard)
                except FetchError as error:
                    failures[source], self.setback = error, str(error)
                    self._arriving_mb = before_mb
                    continue
                self._save(target, content)
                # The host that works is asked first from now on.
                self._sources.sort(key=lambda other: other is not source)
                self.setback = ""
                return
        # What a host that answers says of the file counts for more than another's silence.
        raise min(failures.values(), key=lambda error: error.is_of_host)

    def _save(self, path: Path, content: bytes) -> None:
        with self._saving:
            self._heard(0)
            write_atomically(path, content)

    def _sweep(self, before_s: float) -> None:
        """Remove what a download that was killed left half written. A newer one may be live."""
        for part in self._cache.rglob(".*.part"):
            with suppress(OSError):
                if part.stat().st_mtime < before_s:
                    part.unlink()

    def _heard(self, count: int) -> None:
        if self._cancelled.is_set():
            raise _CancelledError
        self._arriving_mb += count / _BYTES_PER_MB
