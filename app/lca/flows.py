"""Finds the flows that a request names, and converts their amounts to kilograms."""

from fractions import Fraction
from typing import NamedTuple

from app import limits
from app.editions.edition import Edition
from app.editions.reference import names_of
from app.errors import Remark, remark
from app.quantities.amounts import Rough
from app.quantities.units import KG, WATER
from app.text import Text, fold, nearest, quoted, text


class Mass(NamedTuple):
    flow: str
    """The flow's id, or the name as posted if it is unknown."""
    kilograms: float
    known: bool
    density: Fraction | None
    """What converted it from a volume, if anything."""


def mass_of(edition: Edition, name: str, amount: Rough) -> Mass:
    """Raises `BadValue` if the unit does not fit."""
    flow = edition.flows.get(fold(name))
    density = Fraction(flow.density) if flow and flow.density and amount.unit.kind != "mass" else None
    return Mass(flow.id if flow else name.strip(), amount.to(KG, density), flow is not None, density)


def flow_name(edition: Edition, flow: str) -> Text:
    return edition.flow_names.get(flow) or text(flow, flow)


class FlowNotices:
    """Tells of unknown flows, once each, and of volumes converted by a standard density."""

    def __init__(self, edition: Edition, notices: list[Remark]) -> None:
        self._edition, self._notices = edition, notices
        self._told: set[str] = set()

    def density(self, density: Fraction | None, path: str) -> None:
        if density is None or density == WATER:
            return
        shown = f"{float(density):g} kg/m³"
        notice = remark(
            "density_assumed",
            path,
            f"体积与质量按 {shown} 换算。若有实测密度，请自行换算后填报。",
            f"Volume and mass were converted at {shown}. If you know the density, convert it yourself.",
        )
        if notice not in self._notices[-3:]:
            self._notices.append(notice)

    def unknown(self, name: str, path: str) -> None:
        if name in self._told:
            return
        self._told.add(name)
        known = (each for flow in self._edition.flows.values() for each in names_of(flow))
        near = ", ".join(nearest(name, known, cutoff=0.4)) if len(self._told) <= limits.SUGGESTIONS else ""
        self._notices.append(
            remark(
                "unknown_flow",
                path,
                f"无法识别 {quoted(name)}，未计入任何影响。" + (f"相近的名称：{near}。" if near else ""),
                f"The flow {quoted(name)} is unknown and counts towards no impact."
                + (f" Near names: {near}." if near else ""),
            )
        )
