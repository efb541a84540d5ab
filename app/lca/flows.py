"""Finds the flows that a request names, and converts their amounts to kilograms."""

from fractions import Fraction

from app import limits
from app.editions.edition import Edition
from app.editions.reference import names_of
from app.errors import Remark, remark
from app.quantities.amounts import Amount
from app.quantities.units import KG, WATER
from app.text import Text, fold, nearest, quoted, text


class FlowFinder:
    """One request's flows. An unknown one keeps the spelling in which it first appears, and gets one notice."""

    def __init__(self, edition: Edition, notices: list[Remark]) -> None:
        self._edition, self._notices = edition, notices
        self._unknown: dict[str, str] = {}

    def name(self, flow: str) -> Text:
        return self._edition.flow_names.get(flow) or text(flow, flow)

    def kilograms(self, name: str, amount: Amount, path: str) -> tuple[str, float]:
        """The flow's id and its mass. Raises `BadValue` if the unit does not fit."""
        key = fold(name)
        flow = self._edition.flows.get(key)
        if amount.unit.kind == "mass":
            mass = float(amount.number) * float(amount.unit.size)
        else:
            density = Fraction(flow.density) if flow and flow.density else None
            mass = float(amount.to(KG, density))
            self.note_density(density, path)
        return flow.id if flow else self._stranger(key, name.strip(), path), mass

    def note_density(self, density: Fraction | None, path: str) -> None:
        if density not in (None, WATER):
            shown = f"{float(density or 0):g} kg/m³"
            self._notices.append(
                remark(
                    "density_assumed",
                    path,
                    f"体积与质量按 {shown} 换算。若有实测密度，请自行换算后填报。",
                    f"Volume and mass were converted at {shown}. If you know the density, convert it yourself.",
                )
            )

    def _stranger(self, key: str, name: str, path: str) -> str:
        if key not in self._unknown:
            self._unknown[key] = name
            known = (each for flow in self._edition.flows.values() for each in names_of(flow))
            near = ", ".join(nearest(name, known, cutoff=0.4)) if len(self._unknown) <= limits.SUGGESTIONS else ""
            self._notices.append(
                remark(
                    "unknown_flow",
                    path,
                    f"无法识别 {quoted(name)}，未计入任何影响。" + (f"相近的名称：{near}。" if near else ""),
                    f"The flow {quoted(name)} is unknown and counts towards no impact."
                    + (f" Near names: {near}." if near else ""),
                )
            )
        return self._unknown[key]
