"""Finds the flows that a request names, and converts their amounts to kilograms."""

from app import limits
from app.editions.edition import Edition
from app.editions.vocabulary import Meaning
from app.errors import Remark, remark
from app.language.bilingual import Text, quoted, text
from app.quantities.amounts import Rough
from app.quantities.exact import Fraction
from app.quantities.units import KG, WATER, density_notice


def flow_of(meaning: Meaning) -> str:
    """A form counts as the head of its family: NO as NOx."""
    return meaning.substance.family if meaning.substance.known else meaning.substance.id


def mass_of(meaning: Meaning, amount: Rough) -> tuple[str, float, bool, Fraction | None]:
    """The flow, its kg, whether it is known, and the density that converted a volume. Raises `BadValue`."""
    substance = meaning.substance
    if amount.unit.kind == "mass":
        return flow_of(meaning), amount.number * amount.unit.scale * meaning.factor, substance.known, None
    return flow_of(meaning), amount.to(KG, substance.density) * meaning.factor, substance.known, substance.density


def flow_name(edition: Edition, flow: str) -> Text:
    known = edition.vocabulary.by_id.get(flow)
    return known.name if known else text(flow, flow)


class FlowNotices:
    """Tells of unknown flows, once each, and of volumes converted by a standard density."""

    def __init__(self, edition: Edition, notices: list[Remark]) -> None:
        self._edition, self._notices = edition, notices
        self._told: set[str] = set()

    def density(self, density: Fraction | None, path: str) -> None:
        if density is None or density == WATER:
            return
        notice = density_notice(density, path)
        if notice not in self._notices[-3:]:
            self._notices.append(notice)

    def unknown(self, name: str, path: str) -> None:
        if name in self._told:
            return
        self._told.add(name)
        vocabulary = self._edition.vocabulary
        flows = (each for each in vocabulary.by_id.values() if each.flow)
        near = ", ".join(vocabulary.near(name, flows)) if len(self._told) <= limits.SUGGESTIONS else ""
        self._notices.append(
            remark(
                "unknown_flow",
                path,
                f"无法识别 {quoted(name)}，未计入任何影响。" + (f"相近的名称：{near}。" if near else ""),
                f"The flow {quoted(name)} is unknown and counts towards no impact."
                + (f" Near names: {near}." if near else ""),
            )
        )
