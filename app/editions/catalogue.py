"""The installed editions, found by id, name or designation."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from app.documents import jsonio
from app.editions.bundled import Bundled, load_bundled
from app.editions.checks import check_edition
from app.editions.edition import Edition
from app.editions.reference import Reference, load_reference
from app.editions.source import BrokenFile, SourceFile
from app.editions.spec import EditionSpec
from app.errors import Faults, NotFound, remark
from app.language.bilingual import quoted, text
from app.language.spelling import fold
from app.runtime import paths


def load_edition(path: Path, reference: Reference) -> Edition:
    """Read, check and compile one file. Raises `BrokenFile`."""
    source = SourceFile(path)
    spec = source.read(EditionSpec)
    check_edition(spec, reference, source.faults)
    source.raise_any()
    return Edition(spec, reference)


def _editions_in(folder: Path, reference: Reference) -> list[tuple[Path, Edition]]:
    if not folder.is_dir():
        raise BrokenFile(folder, [remark("unreadable", "", "此文件夹不存在。", "There is no such folder.")])
    files = (path for path in sorted(folder.iterdir()) if path.suffix.lower() in (".yaml", ".yml"))
    return [(path, load_edition(path, reference)) for path in files if not path.name.startswith(".")]


def _read(folder: Path) -> tuple[Reference, Bundled, list[tuple[Path, Edition]]]:
    reference = load_reference(folder / "reference")
    return reference, load_bundled(folder / "reference", reference), _editions_in(folder, reference)


@cache
def _installed() -> tuple[Reference, Bundled, list[tuple[Path, Edition]]]:
    """Read once in a process, however many applications it makes."""
    return _read(paths.STANDARDS)


def example_beside(path: Path, edition: Edition) -> Path:
    return path.parent / "examples" / f"{edition.spec.standard}-{edition.spec.edition}.json"


def _key(name: str) -> str:
    return fold(name).replace("/", "")


def _places(**fields: Iterable[str]) -> dict[str, str]:
    """Each name's key, with the path of the first field that has it."""
    found: dict[str, str] = {}
    for field, names in fields.items():
        for name in names:
            found.setdefault(_key(name), f"/{field}")
    return found


class Catalogue:
    def __init__(self, extra: Path | None = None, bundled: Path = paths.STANDARDS) -> None:
        self.reference, self.datasets, own = _installed() if bundled == paths.STANDARDS else _read(bundled)
        self.editions: dict[tuple[str, str], Edition] = {}
        self._files: dict[Edition, Path] = {}
        self._standards: dict[str, str] = {}
        self._designations: dict[str, Edition] = {}
        for path, edition in (*own, *(_editions_in(extra, self.reference) if extra else ())):
            self._add(edition, path)

    def admit(self, path: Path) -> Edition:
        """Load one more file, unless it is installed already. Raises `BrokenFile`, also if it clashes with another."""
        edition = load_edition(path, self.reference)
        if all(edition.digest != other.digest for other in self.editions.values()):
            self._add(edition, path)
        return edition

    def _add(self, edition: Edition, path: Path) -> None:
        spec = edition.spec
        designations = _places(designations=[edition.designation, *spec.designations], misprints=spec.misprints)
        names = _places(
            standard=[spec.standard],
            name=[spec.name["zh"], spec.name["en"]],
            title=[spec.title["zh"], spec.title["en"]],
            aliases=spec.aliases,
        )
        rivals = [("/edition", self.editions.get((spec.standard, spec.edition)))]
        rivals += [(place, self._designations.get(key)) for key, place in designations.items()]
        for key, place in names.items():
            if (owner := self._standards.get(key, spec.standard)) != spec.standard:
                rivals.append((place, self.editions_of(owner)[0]))
        for place, rival in rivals:
            if rival is not None:
                other = self._files[rival]
                raise BrokenFile(
                    path, [remark("duplicate_name", place, f"已由 {other} 定义。", f"{other} defines this already.")]
                )
        self.editions[spec.standard, spec.edition] = edition
        self._files[edition] = path
        self._designations.update(dict.fromkeys(designations, edition))
        self._standards.update(dict.fromkeys(names, spec.standard))

    def editions_of(self, standard: str) -> list[Edition]:
        return [edition for (name, _), edition in self.editions.items() if name == standard]

    def standard_id(self, name: str) -> str | None:
        """The id of the standard that a name or designation belongs to."""
        key = _key(name)
        designated = self._designations.get(key)
        return designated.spec.standard if designated else self._standards.get(key)

    def resolve(self, standard: str | None, edition: str | int | None, faults: Faults) -> Edition | None:
        """The edition that a request names; otherwise None, with a fault."""
        if standard is None:
            return None
        standard_id = self.standard_id(standard)
        if standard_id is None:
            faults.unknown("unknown_standard", "/standard", standard, self._names(), text("标准", "standard"))
            return None
        designated = self._designations.get(_key(standard))
        if edition is None and designated:
            return designated
        found = self.editions.get((standard_id, str(edition).strip()))
        if designated and found is not designated:
            faults.add(
                "edition_conflict",
                "/edition",
                f"{designated.designation} 是 {designated.spec.edition} 版，与 {quoted(edition)} 不符。请更正其一。",
                f"{designated.designation} is the {designated.spec.edition} edition, not {quoted(edition)}. Correct one of the two.",
            )
            return None
        if found is None:
            installed = ", ".join(each.spec.edition for each in self.editions_of(standard_id))
            if edition is None:
                faults.required("/edition", f"请指明版本：{installed}。", f"Name the edition: {installed}.")
            else:
                faults.add(
                    "unknown_edition",
                    "/edition",
                    f"没有 {quoted(edition)} 版。已安装：{installed}。",
                    f"There is no edition {quoted(edition)}. Installed: {installed}.",
                )
        return found

    def get(self, standard: str, edition: str) -> Edition:
        faults = Faults()
        found = self.resolve(standard, edition, faults)
        if found is None:
            raise NotFound(faults.found)
        return found

    def has_example(self, edition: Edition) -> bool:
        return example_beside(self._files[edition], edition).is_file()

    def example(self, edition: Edition) -> str:
        """A request that comes out green, as JSON text."""
        path = example_beside(self._files[edition], edition)
        if not path.is_file():
            raise NotFound.of(
                "no_example",
                "",
                f"该版本没有示例。可添加 examples/{path.name}。",
                f"This edition has no example. Add one as examples/{path.name}.",
            )
        return jsonio.to_text(path.read_bytes(), guess=True)

    def _names(self) -> Iterable[str]:
        for edition in self.editions.values():
            yield from (edition.spec.standard, edition.spec.name["zh"], *edition.spec.designations)
