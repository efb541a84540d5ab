"""Lists and the catalogue."""

from typing import Any, Literal, NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.editions.diff import Change
from app.editions.spec import EditionSpec, Flow, Variant
from app.editions.substances import Carrier, SubstanceSpec
from app.errors import Remark
from app.language.bilingual import Text
from app.schemas.basics import STRICT, Prose
from app.schemas.inventory import Completeness, Dataset, Words
from app.schemas.problem import Problem
from app.schemas.result import Assessment, Conditions, ProductUsed, Verdict, Withdrawal


class AssessmentSummary(TypedDict):
    """`company` and `product_name` are as the request's `report` gives them. Older records lack them and `report_ready`."""

    id: str
    created_at: str
    standard: str
    edition: str
    designation: str
    variant: dict[str, str]
    year: int
    verdict: Verdict
    conditions: Conditions
    product: ProductUsed | None
    supersedes: str | None
    superseded_by: str | None
    withdrawn: NotRequired[Withdrawal]
    company: NotRequired[str | None]
    product_name: NotRequired[str | None]
    report_ready: NotRequired[bool]


class AssessmentPage(TypedDict):
    """Newest first. `next` is the next page's URL."""

    items: list[AssessmentSummary]
    next: str | None


@with_config(STRICT)
class WithdrawRequest(TypedDict):
    """`reason` says what is wrong with the assessment, and is printed in its report. A placeholder is refused."""

    reason: Prose


class BatchItem(TypedDict):
    """`status` is what `/assess` would have answered, with a `result` or a `problem`."""

    status: int
    result: NotRequired[Assessment]
    problem: NotRequired[Problem]


class BatchResult(TypedDict):
    items: list[BatchItem]


class Difference(TypedDict):
    """`path` is a JSON Pointer into the result."""

    path: str
    stored: Any
    recomputed: Any


class Verification(TypedDict):
    """`installed_same` says whether the installed edition and reference tables are still those that judged it.

    `rules_changed` says that other rules than today's judged it, so that differences are corrections and no sign of tampering.
    """

    reproduced: bool
    differences: list[Difference]
    installed_same: bool
    rules_changed: bool
    withdrawn: NotRequired[Withdrawal]


class DatasetEntry(Dataset):
    bundled: bool


class DatasetStored(DatasetEntry):
    notices: list[Remark]


class ImportedDataset(TypedDict):
    id: str
    name: Words | None
    per: str
    status: Literal["added", "updated", "unchanged"]
    completeness: NotRequired[Completeness]


class ImportTotals(TypedDict):
    """The listed sets by status and by completeness, the files skipped, and the sets' needs with and without a link."""

    added: int
    updated: int
    unchanged: int
    skipped: int
    complete: int
    partial: int
    site_only: int
    implausible: int
    links: int
    unlinked: int


class ImportedLink(TypedDict):
    """A link that the import made: `supplier` meets the need `flow` of `dataset`."""

    dataset: str
    flow: str
    name: Words | None
    supplier: str
    supplier_name: Words | None


class Imported(TypedDict):
    """`notices` has one of each kind, which names its first 20 sets. Each set keeps its own as `notes`."""

    totals: NotRequired[ImportTotals]
    datasets: list[ImportedDataset]
    notices: list[Remark]
    links: NotRequired[list[ImportedLink]]


class DatasetPage(TypedDict):
    items: list[DatasetEntry]
    next: str | None


class EditionSummary(TypedDict):
    id: str
    standard: str
    edition: str
    name: Text
    designation: str
    edition_digest: str
    variants: list[Variant]
    url: str


class EditionList(TypedDict):
    items: list[EditionSummary]
    next: None


class EditionDetail(EditionSpec):
    """An edition as its file has it, with the substances that a request may name, and of those the carriers and flows.

    Numbers are strings, digit for digit. A cell that differs by variant is a list of cases, and `-` means none.
    """

    id: str
    designation: str
    edition_digest: str
    carriers: list[Carrier]
    flows: list[Flow]
    substances: list[SubstanceSpec]


EditionDiff = TypedDict("EditionDiff", {"standard": str, "from": str, "to": str, "changes": list[Change]})


class Attachment(TypedDict):
    """`size` is in bytes."""

    id: str
    filename: str
    size: int
    sha256: str


class AttachmentPage(TypedDict):
    items: list[Attachment]
    next: str | None
