"""The server's log: one line an event, with no typed text and no control character."""

import logging
import sys
import time
import traceback
from pathlib import Path

from twisted.logger import LogEvent, LogLevel, formatEvent, globalLogBeginner

from scs.errors import Failure

logger = logging.getLogger("scs")


class OneLine(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        text = record.getMessage()
        if record.exc_info and record.exc_info[1]:
            text += f": {describe(record.exc_info[1])}"
        text = "".join([each if each.isprintable() else ascii(each)[1:-1] for each in text])
        moment = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(record.created))
        return f"{moment} {record.levelname} {text}"


def describe(error: BaseException) -> str:
    """Where it was raised. Its own words are left out, since they may quote a password."""
    if isinstance(error, Failure):
        return str(error)
    frames = traceback.extract_tb(error.__traceback__)[:-9:-1]
    trail = " < ".join(f"{Path(each.filename).name}:{each.lineno} {each.name}" for each in frames)
    return f"{type(error).__name__} at {trail}"


def log_to_standard_error() -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(OneLine())
    logging.getLogger().addHandler(handler)
    logger.setLevel(logging.INFO)
    sys.excepthook = lambda _, error, __: logger.critical("- fault", exc_info=error)
    sys.unraisablehook = log_unraisable
    globalLogBeginner.beginLoggingTo([_from_twisted], redirectStandardIO=False)  # type: ignore[list-item]


def log_unraisable(event: "sys.UnraisableHookArgs") -> None:
    logger.error("- fault in a finalizer", exc_info=event.exc_value)


def _from_twisted(event: LogEvent) -> None:
    if failure := event.get("log_failure"):
        logger.error("- network fault", exc_info=failure.value)
    elif event["log_level"] >= LogLevel.warn:
        logger.warning("%s", formatEvent(event))
