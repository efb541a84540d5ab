"""The report process: the other end of a printer's pipes."""

import os
import pickle
import sys
import threading
import traceback
from contextlib import suppress
from queue import SimpleQueue

from app.language.bilingual import Language
from app.report.source import Part, Source
from app.runtime import collector

_Job = tuple[Source, Part, Language]


def _listen(jobs: SimpleQueue[_Job]) -> None:
    """The pipe closes however the server ends, and this sees it even in the middle of a report."""
    try:
        # Not sys.stdin, whose lock the interpreter needs in order to exit.
        with os.fdopen(sys.stdin.fileno(), "rb", closefd=False) as pipe:
            while True:
                jobs.put(pickle.load(pipe))
    finally:
        os._exit(0)


def _answer(jobs: SimpleQueue[_Job]) -> bytes | Exception:
    """An `OSError` is the machine's trouble, and a `RuntimeError` ours. Neither has a message that could quote a figure."""
    from app.report.render import compose, writer

    *held, kind, lang = jobs.get()
    try:
        # Neither source nor document gets a name here, so each is freed as soon as the next step has done with it.
        return writer(kind)(compose(held.pop(), lang))
    except MemoryError:
        return OSError("out of memory")
    except OSError as error:
        return OSError(error.errno, error.strerror)
    except Exception as error:
        frames = (f"{each.filename}:{each.lineno} {each.name}" for each in traceback.extract_tb(error.__traceback__))
        failure = RuntimeError("the report could not be written")
        failure.add_note(" > ".join((*frames, type(error).__name__)))
        return failure


def serve() -> None:
    collector.relax()
    jobs: SimpleQueue[_Job] = SimpleQueue()
    threading.Thread(target=_listen, args=(jobs,), daemon=True).start()
    with suppress(KeyboardInterrupt, BrokenPipeError):
        while True:
            pickle.dump(_answer(jobs), sys.stdout.buffer)
            sys.stdout.buffer.flush()
