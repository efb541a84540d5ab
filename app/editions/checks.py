"""What an edition file must get right beyond its format: names that resolve, and cells that cover every variant."""

import math
import re
from collections.abc import Callable, Collection, Iterable

from app.editions.edition import OUTPUT, PRODUCTION, RAW_MATERIALS, choices, holds, unit_of
from app.editions.formula import ENERGY, compile_formula
from app.editions.kinds import check_kind
from app.editions.reference import Reference, by_name
from app.editions.row_units import check_row_units
from app.editions.spec import NONE, ByVariant, EditionSpec, Figure, Indicator, When
from app.errors import BadValue, Faults, pointer
from app.language.bilingual import Text, quoted, text
from app.quantities.amounts import positive
from app.quantities.exact import Fraction
from app.quantities.units import MULTIPLES, POWERS, find_unit

_MOST_VARIANTS = 4096
_FIGURE, _ROW, _FLOW = text("数据项", "figure"), text("指标", "indicator"), text("清单因子", "flow")
_SUBSTANCE = text("物质", "substance")
_RANGE = re.compile(r"([0-9]+(?:\.[0-9]+)?)\s*(?:[-~～〜–—－至到]|to)\s*([0-9]+(?:\.[0-9]+)?)")


def check_edition(spec: EditionSpec, reference: Reference, faults: Faults) -> None:
    if math.prod(len(variant.options) for variant in spec.variants) > _MOST_VARIANTS:
        faults.add(
            "too_many", "/variants", f"组合不得超过 {_MOST_VARIANTS} 种。", f"At most {_MOST_VARIANTS} combinations."
        )
    else:
        _Checker(spec, reference, faults).run()
    if not faults.found:
        check_row_units(spec, reference, faults)


def _number(written: str) -> None:
    if not written.replace(".", "", 1).isdecimal() or not written.isascii():
        raise BadValue(
            "not_a_number",
            f"{quoted(written)} 应为不小于 0 的小数或 -；范围请用 lower_limit 和 limit。",
            f"{quoted(written)} must be a decimal number of zero or more, or -; a range takes lower_limit and limit.",
        )


def _limit(written: str) -> None:
    if ends := _RANGE.fullmatch(written):
        right = f"lower_limit: {ends[1]}, limit: {ends[2]}"
        raise BadValue(
            "not_a_number",
            f"{quoted(written)} 是一个范围。请写成 {right}。",
            f"{quoted(written)} is a range. Write {right}.",
        )
    _number(written)


def _applies(written: str) -> None:
    if written != "applies":
        raise BadValue(
            "bad_value",
            "此类指标没有数值限值：请写 applies 或 -。",
            "This kind of row has no numeric limit: write applies or -.",
        )


class _Checker:
    def __init__(self, spec: EditionSpec, reference: Reference, faults: Faults) -> None:
        self.spec, self.reference, self.faults = spec, reference, faults
        self.figures = {figure.id: figure for figure in spec.figures}
        self.rows = {row.id for row in spec.indicators}
        self.options = {variant.id: [option.id for option in variant.options] for variant in spec.variants}
        self.choices = choices(spec)
        own = [flow.id for flow in spec.life_cycle.flows]
        self.substances = [*reference.vocabulary.by_id, *own]
        self.flows = [*(each.id for each in reference.substances if not each.form_of), *own]

    def run(self) -> None:
        spec = self.spec
        for name in ("variants", "requirements", "figures", "indicators", "declarations", "rulings", "provisions"):
            self.unique(f"/{name}", (item.id for item in getattr(spec, name)))
        for index, variant in enumerate(spec.variants):
            by_name(variant.options, self.faults, f"/variants/{index}/options")
        output = self.figures.get(OUTPUT)
        if output is None or output.unit != "t" or not output.positive:
            self.faults.add(
                "required",
                "/figures",
                "须有数据项 output，单位 t，positive: true。",
                "There must be a figure output, in t, with positive: true.",
            )
        for index, figure in enumerate(spec.figures):
            self.figure(f"/figures/{index}", figure)
        for index, row in enumerate(spec.indicators):
            self.indicator(f"/indicators/{index}", row)
        for index, ruling in enumerate(spec.rulings):
            self.known(f"/rulings/{index}/indicators", ruling.indicators, self.rows, _ROW)
            self.known(f"/rulings/{index}/only_with", ruling.only_with, [*self.figures, *self.rows], _ROW)
            self.when(f"/rulings/{index}/when", ruling.when)
        for index, declaration in enumerate(spec.declarations):
            self.known(f"/declarations/{index}/indicators", declaration.indicators, self.rows, _ROW)
            self.known(f"/declarations/{index}/unless", declaration.unless, [*self.flows, "air"], _SUBSTANCE)
        for index, odd in enumerate(spec.unlikely):
            self.when(f"/unlikely/{index}/when", odd.when)
        if not any(row.binding for row in spec.indicators):
            self.faults.add("required", "/indicators", "至少须有一项约束性指标。", "At least one row must be binding.")
        self.feedstock()
        self.life_cycle()

    def unique(self, path: str, ids: Iterable[str]) -> None:
        seen = set()
        for index, name in enumerate(ids):
            if name in seen:
                self.faults.add(
                    "duplicate_name",
                    f"{path}/{index}/id",
                    f"{name} 重复。请只保留一个。",
                    f"{name} is listed twice. Keep one.",
                )
            seen.add(name)

    def known(self, path: str, names: Iterable[str | None], valid: Collection[str], what: Text) -> None:
        for name in names:
            if name is not None and name not in valid:
                self.faults.unknown("unknown_name", path, name, valid, what)

    def when(self, path: str, when: When) -> None:
        self.known(path, when, self.options, text("分类", "variant"))
        for variant, options in when.items():
            names = [options] if isinstance(options, str) else options
            self.known(pointer(path, variant), names, self.options.get(variant, ()), text("选项", "option"))

    def cells(self, path: str, value: ByVariant | None, check: Callable[[str], object]) -> None:
        if not isinstance(value, list):
            with self.faults.at(path):
                if value not in (None, NONE):
                    check(value)
            return
        for index, case in enumerate(value):
            self.when(f"{path}/{index}/when", case.when)
            self.cells(f"{path}/{index}/value", case.value, check)
        for choice in self.choices:
            if (count := sum(holds(case.when, choice) for case in value)) != 1:
                self.faults.add(
                    "bad_cases",
                    path,
                    f"{choice} 对应 {count} 个取值，应恰好一个；不适用时写 -。",
                    f"{count} cases match {choice}. Exactly one must; write - where there is no value.",
                )

    def figure(self, path: str, figure: Figure) -> None:
        with self.faults.at(f"{path}/unit"):
            find_unit(figure.unit)
        self.known(f"{path}/substance", [figure.substance], self.substances, _SUBSTANCE)
        self.known(f"{path}/without", figure.without, self.substances, _SUBSTANCE)
        if figure.id == ENERGY:
            self.faults.add(
                "duplicate_name",
                f"{path}/id",
                "energy 指能源清单之和，请改名。",
                "energy is the energy list's sum; choose another id.",
            )
        if figure.default and figure.positive:
            with self.faults.at(f"{path}/default"):
                positive(Fraction(figure.default))
        if figure.concentration_of and figure.unit != "%":
            self.faults.add("wrong_unit", f"{path}/unit", "浓度的单位须为 %。", "A concentration's unit must be %.")
        self.known(f"{path}/concentration_of", [figure.concentration_of], self.figures, _FIGURE)
        alike = [other.id for other in self.spec.figures if other.unit == figure.unit and other is not figure]
        for link in ("default_from", "at_most"):
            self.known(
                f"{path}/{link}", [getattr(figure, link)], alike, text("同单位数据项", "figure of the same unit")
            )

    def formula(self, written: str) -> None:
        for name in compile_formula(written).names:
            if name != ENERGY and name not in self.figures:
                raise BadValue(
                    "unknown_name",
                    f"公式中的 {name} 不在 figures 中。",
                    f"The formula names {name}, which is not among the figures.",
                )

    def indicator(self, path: str, row: Indicator) -> None:
        check_kind(path, row, self.faults)
        self.cells(f"{path}/unit", row.unit, lambda symbol: unit_of(row, symbol))
        self.known(f"{path}/substance", [row.substance], self.substances, _SUBSTANCE)
        check_limit = _limit if row.kind == "numeric" else _applies
        self.cells(f"{path}/limit", row.limit, str if row.grades else check_limit)
        self.cells(f"{path}/formula", row.formula, self.formula)
        if row.kind == "numeric" and row.limit is None:
            self.faults.required(f"{path}/limit")
        if (row.formula and row.kind not in ("numeric", "by_reference")) or (row.minimum and row.kind != "numeric"):
            self.faults.add(
                "bad_value",
                f"{path}/kind",
                "只有 numeric 指标可以有最小值；公式还可用于 by_reference 指标。",
                "Only a numeric row has a minimum, and only a numeric or by_reference row a formula.",
            )
        if row.samples == "mean" and row.kind == "not_detected":
            self.faults.add(
                "bad_value", f"{path}/samples", "不得检出的指标不能取平均。", "A not-detected row cannot take a mean."
            )
        if (
            row.kind != "yes_no"
            and not row.grades
            and any(_dash(row.unit, choice) and not _dash(row.limit, choice) for choice in self.choices)
        ):
            self.faults.required(f"{path}/unit")
        if row.minimum:
            self.cells(f"{path}/minimum/value", row.minimum.value, _number)
            self.known(f"{path}/minimum/sum_of", row.minimum.sum_of, self.rows, _ROW)

    def feedstock(self) -> None:
        feedstock = self.spec.feedstock
        if feedstock is None:
            return
        self.known("/feedstock/figure", [feedstock.figure], self.figures, _FIGURE)
        self.known("/feedstock/heating_value", [feedstock.heating_value], self.figures, _FIGURE)
        self.known("/feedstock/carriers", feedstock.carriers, self.reference.carriers, text("能源品种", "carrier"))
        amount, heat = self.figures.get(feedstock.figure), self.figures.get(feedstock.heating_value)
        with self.faults.at("/feedstock/heating_value"):
            if (
                amount
                and heat
                and (find_unit(heat.unit).kind != f"energy/{find_unit(amount.unit).kind}" or not heat.default)
            ):
                raise BadValue(
                    "wrong_unit",
                    f"热值须为每 {amount.unit} 的能量，并有默认值。",
                    f"It must be an energy per {amount.unit}, with a default.",
                )

    def life_cycle(self) -> None:
        life_cycle = self.spec.life_cycle
        for name in ("stages", "categories", "known_faults"):
            self.unique(f"/life_cycle/{name}", (item.id for item in getattr(life_cycle, name)))
        if not {RAW_MATERIALS, PRODUCTION} <= {stage.id for stage in life_cycle.stages}:
            self.faults.add(
                "required",
                "/life_cycle/stages",
                "阶段须包括 raw_materials 和 production。",
                "The stages must include raw_materials and production.",
            )
        self.known("/life_cycle/counted_by", [life_cycle.counted_by], self.figures, _FIGURE)
        count = self.figures.get(life_cycle.counted_by or "")
        if count and (
            not count.positive or count.default or count.default_from or count.alternative or count.test_result
        ):
            self.faults.add(
                "bad_value",
                "/life_cycle/counted_by",
                "该数据项须有 positive: true，且不能有 default、default_from、alternative 或 test_result。",
                "That figure needs positive: true, and no default, default_from, alternative or test_result.",
            )
        multiple = next((each for each in (*MULTIPLES, *POWERS) if count and count.unit.startswith(each)), "")
        if multiple not in life_cycle.functional_unit["zh"]:
            self.faults.add(
                "wrong_unit",
                "/life_cycle/counted_by",
                f"该数据项的一个单位就是一个功能单位，因此其 unit 不能带“{multiple}”。请删去；企业填报时仍可使用。",
                f"One of that figure's unit is one functional unit, so take the {multiple} off its unit. Plants may still post it so.",
            )
        by_name(life_cycle.flows, self.faults, "/life_cycle/flows")
        flows = self.flows
        for index, category in enumerate(life_cycle.categories):
            for flow in category.factors:
                self.known(f"/life_cycle/categories/{index}/factors/{flow}", [flow], flows, _FLOW)
        categories = [category.id for category in life_cycle.categories]
        for index, fault in enumerate(life_cycle.known_faults):
            path = f"/life_cycle/known_faults/{index}"
            self.known(f"{path}/category", [fault.category], categories, text("影响类型", "category"))
            self.known(f"{path}/flows", fault.flows, flows, _FLOW)
            self.known(f"{path}/corrected", fault.corrected, flows, _FLOW)


def _dash(value: ByVariant | None, choice: dict[str, str]) -> bool:
    if isinstance(value, list):
        return any(case.value == NONE for case in value if holds(case.when, choice))
    return value == NONE
