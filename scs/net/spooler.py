"""Feeds a connected printer from the queues that name it."""

from collections.abc import Callable
from functools import partial

from scs.errors import StoreUnavailable
from scs.net.log import logger
from scs.net.site import Alarm, Site
from scs.store import jobs
from scs.terminal.printer import Printer

POLL_SECONDS = 1.0
RETRY_SECONDS = 30.0


class Spooler:
    """A job leaves its queue only when the printer has acknowledged all of it."""

    def __init__(self, site: Site, printer: Printer, changed: Callable[[], None]) -> None:
        self._site = site
        self._printer = printer
        self._changed = changed
        self._alarm = Alarm(site.clock)
        self._job: int | None = None
        self._busy = self._stopped = False
        self._poll()

    @property
    def over(self) -> bool:
        return self._stopped and not self._busy

    def printer_spoke(self) -> None:
        printed = self._printer.take_outcome()
        if printed is not None:
            self._settle(printed)

    def stop(self) -> None:
        self._stopped = True
        self._alarm.stop()
        if not self._busy:
            self._settle(printed=False)

    def _poll(self) -> None:
        self._busy = True
        self._site.pools.commands.run(self._fetch, self._fetched)

    def _fetch(self) -> str | None:
        """Runs on a worker."""
        store, name = self._site.store, self._printer.name
        for queue in self._site.tables.queues.values():
            if queue.printer == name and (job := jobs.claim(store, queue.name, name)):
                # A job that cannot be read keeps its lease, so that those behind it are printed.
                content = jobs.content(store, job.id)
                if content is not None:
                    self._job = job.id
                    return content.decode("utf-8-sig", "replace")
        return None

    def _fetched(self, text: str | Exception | None) -> None:
        self._busy = False
        if self._stopped:
            self._settle(printed=False)
        elif isinstance(text, str):
            self._printer.print(text)
        elif text is None:
            self._alarm.set(POLL_SECONDS, self._poll)
        else:
            logger.error("%s cannot read its queue", self._printer.name, exc_info=text)
            self._alarm.set(RETRY_SECONDS, self._poll)
        self._changed()

    def _settle(self, printed: bool) -> None:
        job, self._job = self._job, None
        if job is not None:
            logger.info("%s %s job=%d", self._printer.name, "printed" if printed else "kept", job)
            self._record(job, printed)

    def _record(self, job: int, printed: bool) -> None:
        self._busy = True
        work = partial(jobs.remove if printed else jobs.release, self._site.store, job)
        self._site.pools.commands.run(work, partial(self._recorded, job, printed))

    def _recorded(self, job: int, printed: bool, result: object) -> None:
        self._busy = False
        if isinstance(result, Exception):
            logger.error("%s cannot update job=%d", self._printer.name, job, exc_info=result)
        if self._stopped:
            self._changed()
        elif isinstance(result, StoreUnavailable):
            self._alarm.set(RETRY_SECONDS, partial(self._record, job, printed))
        else:
            self._alarm.set(0 if printed else RETRY_SECONDS, self._poll)
