"""Fuzzes one reader: `python -m tests.fuzz NAME SECONDS`, after `pip install atheris`.

Anything but a refusal is a finding, as is an input that takes seconds. The run goes on past a finding, and keeps the
first input of each kind in a temporary folder, beside the corpus. `python -m tests.fuzz NAME FILE` replays one.
"""

import io
import math
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
import zipfile
from contextlib import suppress
from fractions import Fraction
from itertools import groupby, islice
from pathlib import Path

import atheris

with atheris.instrument_imports(
    include=["app.quantities", "app.intake", "app.layout", "app.ilcd", "app.editions.formula", "app.lca"]
):
    from app import engine
    from app.documents import jsonio
    from app.documents.shape import checked
    from app.editions.formula import compile_formula
    from app.errors import BadValue, Refusal
    from app.ilcd.importing import merged, read_processes
    from app.ilcd.package import Package
    from app.intake import workbooks  # noqa: F401
    from app.intake.files import read_file
    from app.lca.library import Library
    from app.lca.spread import as_written, read_spread
    from app.quantities.amounts import Rough, read_amount, read_in, read_rough
    from app.quantities.display import plain
    from app.quantities.results import read_result
    from app.quantities.units import KG, PERCENT, WATER, find_unit
    from app.schemas.inventory import DatasetRequest

from tests.ilcd.support import AIR, flow, package, process, zipped
from tests.intake.support import as_csv, csv_rows, template
from tests.support import EDITIONS, catalogue

SLOW = 3
"""Seconds."""
ODD = [
    *"0 -0 -1 1e-39 1e-40 1e30 9.9e39 1e40 1e308 1e999 5e-324 0e999999 NaN INF 1,5 1,000 ² ① ٣ ５ 万 亿 % ‰ / - # ' \" 1".split(),  # noqa: SIM905
    *"kg t MJ m³ 万t 10^4t 千1 kg/1 t/t kWh/t item <0.1 ND 0.1L ±5% 是 否 基期 #N/A 2025-02-30 9999-12-31 ~0 a/b a.b [ {".split(),  # noqa: SIM905
    *(
        "",
        " ",
        "\n",
        "\x00",
        "\u200b",
        "\ufeff",
        "\U0001f600",
        "_xD800_",
        "_x0000_",
        "&#10;",
        "lognormal 10",
        "1e39 亿kt",
    ),
    *("9" * 40, "9" * 5000, "1" + " " * 30_000 + "x", "1" * 30_000 + "x", "[" * 30_000, "名" * 400, "ﷺ" * 200),
]
_BETWEEN = b"\n--member--\n"


def outcome(read, *arguments, **options):
    """The value, or the code of the refusal."""
    try:
        return read(*arguments, **options)
    except BadValue as error:
        jsonio.dumps(error.message)
        return error.code


def quantity(data):
    typed = data.decode(errors="ignore")
    forms = [typed]
    with suppress(Refusal):
        forms.append(jsonio.loads(typed))
    for raw in forms:
        exact, rough = outcome(read_amount, raw), outcome(read_rough, raw)
        if isinstance(exact, str) or isinstance(rough, str):
            assert exact == rough
        else:
            assert rough == (float(exact.number), exact.unit)
        for unit in (KG, PERCENT, find_unit("mg/L")):
            value = outcome(read_in, raw, unit, WATER, above_100=True)
            assert value == outcome(lambda raw=raw, unit=unit: read_amount(raw, unit).to(unit, WATER))
            result = outcome(read_result, raw, unit, WATER, above_100=True)
            assert isinstance(result, str) or result.below or result.value == value
            if not isinstance(value, str):
                plain(value)
                assert isinstance(rough, str) or math.isclose(rough.to(unit, WATER), value)
        for amount in (None, Rough(5.0, KG)):
            spread = outcome(read_spread, raw, amount)
            if isinstance(spread, tuple):
                assert all(map(math.isfinite, spread[1:]))
                assert outcome(read_spread, as_written(raw), amount) == spread


def formula(data):
    found = outcome(compile_formula, data.decode(errors="ignore"))
    if not isinstance(found, str):
        assert found.written_with({name: name for name in found.names}) == found.text
        with suppress(ZeroDivisionError):
            float(found.compute(dict.fromkeys(found.names, Fraction(7, 3))))


def spreadsheet(content):
    intake = read_file(content, catalogue())
    with intake.locating():
        judged = engine.assess(intake.document, catalogue(), faults=intake.faults)
    assert b"\\u0000" not in jsonio.dumps(judged.request), "PostgreSQL cannot store it"
    jsonio.dumps([judged.result, intake.notices])


def packed(files):
    """A zip's members as one input, so that a mutation changes their XML and not a checksum."""
    return _BETWEEN.join(name.encode() + b"\n" + content for name, content in files.items())


def unpacked(data):
    members = (each.partition(b"\n") for each in data.split(_BETWEEN))
    return zipped({name.decode(errors="ignore").replace("\x00", "")[:200] or "x": body for name, _, body in members})


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return packed({name: archive.read(name) for name in archive.namelist() if "theme" not in name})


class Imported(Library):
    def __init__(self, documents):
        super().__init__(catalogue().datasets)
        self.documents = {name: jsonio.dumps(document) for name, document in documents.items()}

    def version(self):
        return self

    def fetch(self, ids):
        return {name: ("stored", self.documents[name]) for name in ids if name in self.documents}


def ilcd(data):
    content = data if data.startswith(b"PK") else unpacked(data)
    fresh, notices = read_processes(Package.of_zip(io.BytesIO(content)), catalogue().reference)
    documents = merged({}, fresh)
    jsonio.dumps(list(notices))
    for name, document in documents.items():
        lines = [{"kind": "material", "name": "x", "amount": document["per"], "dataset": name}]
        posted = {"standard": "carbon-disulfide", "edition": "2020", "inventory": {"output": 1, "lines": lines}}
        try:
            checked(DatasetRequest, jsonio.loads(jsonio.dumps(document).decode()))
            jsonio.dumps(engine.impacts(posted, catalogue(), Imported(documents)))
        except Refusal as refusal:
            # A loop that uses all it makes is in the data, and can be cut by choosing a link.
            assert {error["code"] for error in refusal.errors} == {"barren_loop"}, "imported, but of no use"


def quantities():
    forms = ["8.44 万t", "12.5 kg", "1.18×10⁻⁷ %", "84,400", "<10 μg/L", "ND(0.01)", "0.01L", "1e18", "12.5", "±10%"]
    spreads = ["triangular 4 kg 120%", "对数正态分布 1.2", '{"distribution":"uniform","min":"4 kg","max":"1.2e2 %"}']
    return [each.encode() for each in (*forms, *spreads)]


def flat_files():
    """The templates, and a short file for each section of one, which is read much sooner."""
    header, *rows = csv_rows()
    parts = [as_csv([header, *rows[:3], *islice(part, 12)]) for _, part in groupby(rows, lambda row: row[0])]
    return [*parts, *(template(each, "csv") for each in EDITIONS)]


def old_workbooks():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.xlsx").write_bytes(template())
        profile = f"-env:UserInstallation={Path(folder).as_uri()}/profile"
        command = [shutil.which("soffice") or sys.exit("This needs LibreOffice."), profile, "--convert-to", "xls"]
        subprocess.run([*command, "a.xlsx"], cwd=folder, check=True, capture_output=True)
        return [Path(folder, "a.xls").read_bytes()]


def packages():
    files = package(
        process("kiln", ("lime", 1000), [("power", 360), ("raw coal", 9)], [("CO2", 700), ("CO2", 7), ("slag", 3)]),
        process("plant", ("power", 3.6), [("coal", 0.3), ("lime", 0.01), ("power", 0.1)], [("SO2", 0.8), ("haze", 1)]),
        process("tip", ("slag", 1), [("power", 1)], [("methane", 0.1)], treats=True),
        flow("slag", "Waste"),
        flow("haze", "Elementary", place=AIR),
    )
    return [members(zipped(files)), zipped(files)]


_WHOLE = rb"[^ ]+"
_FIELDS = rb"(?<=[,\n])[^,\r\n]*"
_TEXTS = rb"(?<=>)[^<>\n]+(?=<)|(?<=[A-Za-z]=\")(?!http)[^\"]*"
# What is fuzzed, its seeds, the parts of an input that are swapped for others, and the longest input.
READERS = {
    "quantity": (quantity, quantities, _WHOLE, 200),
    "formula": (formula, lambda: [b"(a + b_1) * 100 / output", "energy × 0.5 - a / (2 - 1)".encode()], _WHOLE, 700),
    "csv": (spreadsheet, flat_files, _FIELDS, 200_000),
    "xlsx": (lambda data: spreadsheet(unpacked(data)), lambda: [members(template())], _TEXTS, 900_000),
    "xls": (spreadsheet, old_workbooks, rb"[ -~]{4}", 900_000),
    "ilcd": (ilcd, packages, _TEXTS, 200_000),
}


def mutator(parts):
    """Mostly puts an odd value, or one from elsewhere in the input, in place of a value: few random bytes get far."""

    def mutate(data, longest, seed):
        chance, found = random.Random(seed), list(re.finditer(parts, data))
        if not found or chance.random() < (0.7 if parts is _WHOLE else 0.15):
            return atheris.Mutate(data, longest if parts is _WHOLE else len(data) or 1)
        old = chance.choice(found)
        odd = chance.choice(ODD).encode()
        new = chance.choice([odd, odd, old[0] + odd, chance.choice(found)[0], atheris.Mutate(old[0], len(old[0]) + 9)])
        if data.startswith((b"PK", b"\xd0\xcf")):  # What follows must keep its offset.
            new = new[: len(old[0])].ljust(len(old[0]))
        return (data[: old.start()] + new + data[old.end() :])[:longest]

    return mutate


def main(name, seconds):
    reader, seeds, parts, longest = READERS[name]

    def read(data):
        start = time.process_time()
        try:
            reader(data)
        except Refusal as refusal:
            jsonio.dumps(refusal.errors)
        assert time.process_time() - start < SLOW, "slow"

    catalogue()
    if not seconds.isdigit():
        return read(Path(seconds).read_bytes())
    folder, seen = Path(tempfile.mkdtemp(prefix=f"fuzz-{name}-")), set()
    (folder / "corpus").mkdir()
    for number, seed in enumerate(seeds()):
        (folder / f"corpus/seed-{number}").write_bytes(seed)

    def once(data):
        try:
            read(data)
        except Exception as error:
            last = traceback.extract_tb(error.__traceback__)[-1]
            kind = (type(error), last.filename, last.lineno, str(error) if type(error) is AssertionError else "")
            if kind not in seen:
                seen.add(kind)
                (kept := folder / f"finding-{len(seen)}").write_bytes(data)
                print(f"FINDING {kept}\n{traceback.format_exc(-3)[-2000:]}", flush=True)

    options = [f"-max_total_time={seconds}", f"-max_len={longest}", "-timeout=60", f"-artifact_prefix={folder}/"]
    atheris.Setup([sys.argv[0], str(folder / "corpus"), *options], once, custom_mutator=mutator(parts))
    return atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in READERS:
        sys.exit(f"{__doc__}\nNAME is one of {', '.join(READERS)}.")
    main(*sys.argv[1:])
