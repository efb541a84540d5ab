"""Looks at the database's health, on a thread and a connection that no other request can use up."""

import asyncio
from concurrent.futures import Future, ThreadPoolExecutor

from sqlalchemy import Connection

from app.services.context import Caller, Context
from app.services.keys import digest_of
from app.store import keys
from app.store.health import check_writes
from app.store.outages import unreachable
from app.store.waiting import Patience, within

_SECONDS = 3


class Watch:
    """It remembers the keys that it last saw, so that the metrics can be read while the database cannot."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._seconds = min(_SECONDS, context.settings.wait_seconds)
        self._thread = ThreadPoolExecutor(1, "watch")
        self._looking: Future[Exception | None] | None = None
        self._callers: dict[str, Caller] = {}
        self.keyed = False
        """Whether a key is known to have been made."""
        with context.database.read() as connection:
            self._read_keys(connection)

    def _read_keys(self, connection: Connection) -> None:
        rows = keys.every(connection)
        self.keyed = self.keyed or bool(rows)
        self._callers = {
            row.digest: Caller(row.organisation, row.id, row.read_only) for row in rows if not row.revoked_at
        }

    def _look(self) -> Exception | None:
        try:
            with within(Patience(self._seconds)), self._context.database.reserved() as connection:
                self._read_keys(connection)
                check_writes(self._context.database, connection)
        except Exception as error:
            return error  # Not raised: asyncio would complain of it where the asker has given up.
        return None

    async def look(self) -> None:
        """Raises `Unavailable` unless the database answers and takes writes. Those who ask at once share one look."""
        if self._looking is None or self._looking.done():
            self._looking = self._thread.submit(self._look)
        done, _ = await asyncio.wait([asyncio.wrap_future(self._looking)], timeout=self._seconds + 0.5)
        if not done:
            raise unreachable("no answer in time")
        if error := done.pop().result():
            raise error

    def last_known(self, key: str | None) -> Caller | None:
        if key is None:
            return Caller() if self._context.settings.keys_off or not self.keyed else None
        return self._callers.get(digest_of(key))

    def close(self) -> None:
        self._thread.shutdown(wait=False)
