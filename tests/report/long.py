"""Requests that make the longest reports that the limits allow, and a way to watch a server's report processes (Linux).

`python -m tests.report.long` prints the memory that each takes.
"""

import json
import random
import tempfile
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

from app import limits
from tests.support import children, example, serving

_HAN = [chr(code) for code in range(0x4E00, 0x9FA6)]


def _words(seed):
    chance = random.Random(seed)
    return lambda count: "".join(chance.choices(_HAN, k=count))


def _with(lines, **more):
    posted = example()
    posted["inventory"] = {"lines": lines, **more}
    return posted


def materials(count=limits.LINES):
    """Each with its own name and no data set, so that each is in three tables, and is a gap, and is lacking."""
    return _with([{"kind": "material", "name": f"原料{index:05}号", "amount": "1 t"} for index in range(count)])


def wordy():
    """The most lines, each in a process of its own, with as much text as a request can hold."""
    words = _words(1)
    line = {"kind": "material", "amount": "1 t", "year": 1990}
    return _with([line | {"name": words(limits.NAME_LENGTH), "process": words(12)} for _ in range(limits.LINES)])


def wide():
    """As `wordy`, but with more characters, in texts that one rare character makes Python hold at four bytes each."""
    chance = random.Random(4)

    def words(count):
        return f"𠮷{chance.randbytes(count).hex()[: count - 1]}"

    line = {"kind": "material", "amount": "1 t", "year": 1990}
    return _with(
        [line | {"name": words(300), "origin": words(300), "process": words(300)} for _ in range(limits.LINES)]
    )


def hauled():
    """The most lines with the most legs, all on data sets of the longest name."""
    words, legs = _words(2), [{"dataset": "h", "distance": "9 km"}] * limits.LEGS
    line = {"kind": "material", "amount": "1 t", "dataset": "m", "transport": legs}
    datasets = [
        {"id": key, "per": per, "name": words(limits.TEXT_LENGTH), "source": words(20), "flows": {"CO2": "1 kg"}}
        for key, per in (("h", "1 t·km"), ("m", "1 t"))
    ]
    return _with([line | {"name": words(30)} for _ in range(limits.LINES)], datasets=datasets)


def prose():
    """Few lines, but the longest text wherever text may go, and a paragraph longer than a spreadsheet's cell."""
    words, most = _words(3), limits.TEXT_LENGTH
    lines = [
        {"kind": kind, "name": words(300), "amount": "100 t", "source": words(most), "explanation": words(most)}
        for kind in ("material", "packaging", "waste", "emission") * 25
    ]
    lines += [{"kind": "auxiliary", "name": words(300), "amount": "1 g", "toxic": False} for _ in range(200)]
    posted = _with(lines, co_products=[{"name": words(300), "amount": "1 t"} for _ in range(200)])
    posted["evidence"] = {key: words(most) for key in (*posted["requirements"], *posted["indicators"])}
    posted["report"]["measures"] = [words(most) for _ in range(200)]
    posted["report"]["product"] |= {
        "function": words(most),
        "kinds": words(most),
        "parameters": {words(300): words(300) for _ in range(limits.ENTRIES)},
    }
    return posted


def store(client, posted):
    """The address of its report."""
    reply = client.post("/assess", content=json.dumps(posted, ensure_ascii=False, separators=(",", ":")))
    assert reply.status_code == 201, reply.text[:1000]
    return f"{reply.headers['location']}/report"


def status(pid, field):
    with suppress(OSError):
        for line in Path(f"/proc/{pid}/status").read_text().splitlines():
            if line.startswith(f"{field}:"):
                return line.split()[1]
    return None


def running(pid):
    return status(pid, "State") not in (None, "Z", "X")


def printers(server):
    """The ids of the report processes that this server started."""
    found = []
    for pid in children(server.pid):
        with suppress(OSError):
            if b"app.report" in Path(f"/proc/{pid}/cmdline").read_bytes():
                found.append(pid)
    return found


@contextmanager
def peak(server):
    """Gives a list that will hold the most megabytes that a report process took, by the kernel's high-water mark."""
    most, done = [0.0], threading.Event()

    def watch():
        while not done.wait(0.01):
            most[0] = max([most[0], *(int(status(pid, "VmHWM") or 0) * 1024 / 1e6 for pid in printers(server))])

    thread = threading.Thread(target=watch)
    thread.start()
    try:
        yield most
    finally:
        done.set()
        thread.join()


if __name__ == "__main__":
    for make in (materials, hauled, prose, wordy, wide):
        with tempfile.TemporaryDirectory() as folder, serving(f"sqlite:///{folder}/long.db", fresh=True) as client:
            url = store(client, make())
            for kind in ("pdf", "docx", "html"):
                with peak(client.process) as most:
                    client.get(url, params={"format": kind}, timeout=limits.REPORT_SECONDS).raise_for_status()
                print(f"{make.__name__:<10}{kind:<5}{most[0]:4.0f} MB", flush=True)
            print(
                f"{make.__name__:<10}server {int(status(client.process.pid, 'VmHWM')) * 1024 / 1e6:.0f} MB", flush=True
            )
