"""The pages on which data sets are browsed, added, imported, linked and deleted."""

import uuid
from typing import Any
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from app import limits
from app.api.files import file_in, spreadsheet
from app.api.inputs import Key, Service, Word
from app.errors import Faults, Invalid, TooLarge, Unreadable, pointer
from app.intake import values
from app.intake.cells import Cell
from app.language.bilingual import quoted
from app.language.spelling import fold
from app.layout.inventory_tables import DATASETS
from app.lca.datasets import completeness_of
from app.services.background import dataset_files, datasets
from app.services.context import Caller, Context
from app.services.spreadsheets import Kind
from app.speaking.speaker import Speaker
from app.web.naming import DatasetNames
from app.web.pages import PREFIX, go_to, language, page
from app.web.session import Archive, Form, Visitor

router = APIRouter()
_PAGE = 50
_DETAILS = ("per", "source", "year", "region", "origin", "boundary", "content", "excludes")
_SPARE_ROWS = 4


def _list(
    request: Request, context: Context, caller: Caller, q: str | None = None, after: str | None = None, **more: Any
) -> Response:
    items, last = datasets.page(context, caller.organisation, q, after, _PAGE)
    return page(
        request,
        "datasets",
        items=items,
        completeness_of=completeness_of,
        q=q or "",
        more=urlencode({"q": q or "", "after": last}) if last else None,
        **more,
    )


@router.get("/datasets")
def dataset_list(request: Request, service: Service, caller: Visitor, q: Word = None, after: Word = None) -> Response:
    return _list(request, service, caller, q, after)


@router.get("/dataset-names")
def dataset_names(request: Request, service: Service, caller: Visitor, q: Word = None) -> Response:
    """For the script, which searches a library that is too long for a page to list."""
    named = DatasetNames(service, caller.organisation, language(request), query=q)
    return JSONResponse(list(named.labels.values()), headers={"Cache-Control": "private, no-cache"})


@router.post("/import-datasets")
def import_datasets(request: Request, service: Service, caller: Visitor, form: Archive) -> Response:
    try:
        file = file_in(form, limits.ILCD_BYTES).file
        imported = dataset_files.import_file(service, caller, file, replace_newer="replace_newer" in form)
    except (Invalid, TooLarge, Unreadable) as refusal:
        return _list(request, service, caller, status=refusal.status, errors=refusal.errors)
    return _list(request, service, caller, totals=imported["totals"], notices=imported["notices"])


@router.get("/factor-template")
def factor_template(request: Request, _: Visitor, format: Kind = "xlsx") -> Response:
    return spreadsheet(dataset_files.template(format, language(request)), dataset_files.TEMPLATE_NAME, format)


def _new(
    request: Request, context: Context, caller: Caller, typed: dict[str, str], rows: list[list[str]], **more: Any
) -> Response:
    return page(
        request,
        "dataset_new",
        fields=[DATASETS.by_id[name] for name in ("name_zh", "name_en", *_DETAILS)],
        typed=typed,
        rows=[*rows, *[["flows", "", ""]] * _SPARE_ROWS],
        flows=[each.name for each in context.catalogue.reference.vocabulary.by_id.values() if each.flow],
        datasets=DatasetNames(context, caller.organisation, language(request)),
        **more,
    )


@router.get("/new-dataset")
def new_dataset(request: Request, service: Service, caller: Visitor) -> Response:
    caller.must_write()
    return _new(request, service, caller, {}, [])


def _is_taken(context: Context, caller: Caller, name: str) -> bool:
    alike = datasets.names(context, caller.organisation, name).values()
    return any(fold(name) in (fold(each["zh"]), fold(each["en"])) for each in alike)


def _document(
    context: Context, caller: Caller, typed: dict[str, str], rows: list[list[str]], names: DatasetNames
) -> dict[str, Any]:
    faults = Faults()
    document: dict[str, Any] = {name: typed[name] for name in _DETAILS if typed.get(name)}
    zh = typed.get("name_zh") or typed.get("name_en") or ""
    document["name"] = {"zh": zh, "en": typed.get("name_en") or zh}
    if not zh:
        faults.required("/name", "请填写数据集的名称。", "Give the data set a name.")
    for name in dict.fromkeys(document["name"].values()):
        if name and _is_taken(context, caller, name):
            faults.add(
                "duplicate_name",
                "/name",
                f"已有名为 {quoted(name)} 的数据集。请换一个名称。",
                f"A data set is called {quoted(name)} already. Choose another name.",
            )
    if "year" in document:
        with faults.at("/year"):
            document["year"] = values.as_year(Cell("", "", document["year"]))
    for chosen, label, amount in rows:
        side, name = ("inputs", names.id_of(label)) if chosen == "inputs" else ("flows", label)
        if not (name and amount):
            faults.required(
                pointer("", side, name),
                f"{quoted(label or amount)} 这一行须有名称和数量。",
                f"The row of {quoted(label or amount)} needs a name and an amount.",
            )
        elif name in document.setdefault(side, {}):
            faults.add(
                "given_twice",
                pointer("", side, name),
                f"{quoted(label)} 填了两次。请合并为一行。",
                f"{quoted(label)} is given twice. Make it one row.",
            )
        else:
            document[side][name] = amount
    if not rows:
        faults.required(
            "/flows", "请至少填写一项资源、排放或上游数据集。", "Give at least one flow or upstream data set."
        )
    faults.raise_any()
    return document


@router.post("/new-dataset")
def add_dataset(request: Request, service: Service, caller: Visitor, form: Form) -> Response:
    caller.must_write()
    typed = {name: value.strip() for name, value in form.items() if isinstance(value, str)}
    cells = zip(*(form.getlist(name) for name in ("side", "flow", "amount")), strict=False)
    stripped = ([str(cell).strip() for cell in each] for each in cells)
    rows = [[side, flow, amount] for side, flow, amount in stripped if flow or amount]
    if "more" in form:
        return _new(request, service, caller, typed, rows)
    try:
        names = DatasetNames(service, caller.organisation, language(request))
        document = _document(service, caller, typed, rows, names)
        stored, _ = datasets.put(service, caller, f"own-{uuid.uuid4().hex[:12]}", document)
    except (Invalid, TooLarge) as refusal:
        return _new(request, service, caller, typed, rows, status=refusal.status, errors=refusal.errors)
    if stored["notices"]:
        return _one(request, service, caller, stored["id"], notices=stored["notices"])
    return go_to(f"{PREFIX}/datasets/{quote(stored['id'], safe='')}")


def _one(request: Request, context: Context, caller: Caller, name: str, **more: Any) -> Response:
    found, vocabulary = datasets.get(context, caller.organisation, name), context.catalogue.reference.vocabulary
    linked = [*(found.get("inputs") or ()), *filter(None, (need.get("dataset") for need in found.get("needs") or ()))]
    return page(
        request,
        "dataset",
        speaker=Speaker(next(iter(context.catalogue.editions.values())), {}, language(request)),
        dataset=found,
        fields=[DATASETS.by_id[each] for each in (*_DETAILS, "caution", "licence")],
        substances=vocabulary.by_id,
        linked=datasets.named(context, caller.organisation, linked),
        suppliers=DatasetNames(context, caller.organisation, language(request)) if found.get("needs") else None,
        **more,
    )


@router.get("/datasets/{id}")
def dataset(request: Request, service: Service, caller: Visitor, id: Key) -> Response:
    return _one(request, service, caller, id)


@router.post("/datasets/{id}/link")
def link_dataset(request: Request, service: Service, caller: Visitor, id: Key, form: Form) -> Response:
    typed = str(form.get("supplier", "")).strip()
    names = DatasetNames(service, caller.organisation, language(request))
    try:
        stored = datasets.link(service, caller, id, str(form.get("flow", "")), {"dataset": names.id_of(typed) or None})
    except Invalid as refusal:
        errors = [{**each, "path": ""} for each in refusal.errors]
        return _one(request, service, caller, id, status=refusal.status, errors=errors)
    return _one(request, service, caller, id, notices=stored["notices"])


@router.post("/datasets/{id}/delete")
def delete_dataset(service: Service, caller: Visitor, id: Key, _: Form) -> Response:
    datasets.delete(service, caller, id)
    return go_to(f"{PREFIX}/datasets")
