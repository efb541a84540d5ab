"""No message that reaches a person has an id, a path or an API word, and none rewrites what the person wrote."""

import ast
import copy
import json
import re
import shutil
from functools import cache

import pytest

from app.cli import main
from app.downloads import exports
from app.errors import Refusal, remark
from app.layout.inventory_tables import LINES
from app.layout.year_tables import FIGURES
from app.speaking.speaker import Speaker
from tests.intake import support
from tests.support import EDITIONS, ROOT, catalogue, example, in_process, judge, patched, plant, typed

LANGUAGES = ("zh", "en")
QUOTED = re.compile(r'"[^"]*"')
API = re.compile(
    r"[a-z]_[a-z]|[a-z]{3}\.[a-z]{3}|(?<![\w)³%])/[a-z]{4}|\b(?:GET|PUT|POST|DELETE|[Pp]ost(?:ed)?|datasets?|false)\b"
    r"|(?<!be )\btrue\b|Idempotency|\[\d|in (?:indicators|evidence|explanations)|\0"
)
# Units, and the kinds of file that people know by these letters.
PLAIN = {"kgce", "tce", "kcal", "xlsx", "xls", "zip", "ppm", "min", "mol"}


def leaks(words, lang):
    """What a person should not have to read. Quoted text is their own, or an example of what to type."""
    found = [each for each in catalogue().datasets.documents if each in words]
    words = QUOTED.sub("", words)
    found += API.findall(words)
    if lang == "zh":
        found += [each for each in re.findall(r"(?<![A-Za-z])[a-z]{3,}|\bid\b", words) if each not in PLAIN]
    return found


def remarks_of(posted):
    try:
        result = judge(posted)
    except Refusal as refusal:
        return refusal.errors
    return [*result["missing"], *result["notices"]]


def spoiled(posted):
    """Faults in most fields at once, in several ways."""
    for amount, more in (
        ("-1", {"burned": True, "stage": "productoin", "uncertainty": "much"}),
        ("5", {"dataset": "grid-cn-2032", "transport": [{"dataset": "grid-cn-2023", "distance": "5 km"}]}),
        ("5 kWh", {"kind": "delivry"}),
        ("5 t", {"kind": "delivery", "dataset": "grid-cn-2023"}),
    ):
        bad = copy.deepcopy(posted)
        for line in bad["inventory"]["lines"]:
            line.update(more, amount=amount)
        bad["energy"] = [
            *bad.get("energy", ()),
            {"carrier": "蒸汽", "amount": amount},
            {"carrier": "某油", "amount": "1 t"},
        ]
        bad["figures"] = dict.fromkeys(bad["figures"], amount) | {"outptu": 1}
        bad["indicators"] = dict.fromkeys(bad["indicators"], amount)
        bad["site_limits"] = {name: {"limit": 1, "source": "许可证"} for name in bad["indicators"]}
        bad["requirements"] = dict.fromkeys(bad["requirements"], "x")
        yield bad | {"explanations": {"end_of_lief": "无数据"}, "evidence": {"outptu": "1"}}


@cache
def provoked():
    requests = [patched(plant(f"typed/{slip['base']}"), slip["patch"]) for slip in plant("slips").values()]
    requests += [each["request"] for each in plant("honest").values()]
    for standard, edition in EDITIONS:
        blank = {"standard": standard, "edition": edition, "year": 2025}
        full, bare = example(standard, edition), typed(standard, edition)
        for line in bare["inventory"]["lines"]:
            line.pop("dataset", None)
            line.pop("explanation", None)
        requests += [blank, blank | {"variant": full.get("variant")}, full, bare | {"explanations": None}]
        requests += [full | {"inventory": {"from_figures": True}, "explanations": None, "evidence": None}]
        requests += [full | {"inventory": {"lines": bare["inventory"]["lines"][-1:]}, "explanations": None}]
        requests += spoiled(typed(standard, edition))
    return [(catalogue().get(each["standard"], str(each["edition"])), each, remarks_of(each)) for each in requests]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_provoked_messages_places_and_todos_are_in_plain_words(lang):
    found, codes = {}, set()
    for edition, posted, remarks in provoked():
        speaker = Speaker(edition, posted, lang)
        own = [line["name"] for line in (posted.get("inventory") or {}).get("lines") or ()]
        own += [
            "end_of_lief",
            *(each["id"] for each in (posted.get("inventory") or {}).get("datasets") or () if not each.get("name")),
        ]
        todos = speaker.todos(remarks)
        assert all(speaker.place(each["path"]) for each in remarks), remarks
        said = [words for each in remarks for words in (speaker.message(each), speaker.place(each["path"]))]
        for words in (*said, *(each.message for each in todos), *(item.label for each in todos for item in each.items)):
            if leaks(words, lang) and (leaked := leaks(re.sub("|".join(map(re.escape, own)), "", words), lang)):
                found[words] = leaked
        codes |= {each["code"] for each in remarks}
    assert not found
    assert len(codes) > 25


# Read only by programs and by whoever runs the server or writes an edition, who need the API's words.
FOR_OPERATORS = (
    *("cli/", "editions/", "store/backup", "store/database", "store/migrate", "settings", "documents/jsonio"),
    *("services/keys", "api/access", "api/files", "api/openapi"),
)
FOR_PROGRAMS = ("此 Idempotency-Key 已用于", "翻页位置无效", "其中没有 processes 文件夹")


def literal(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "X" for part in node.values)
    if isinstance(node, ast.BinOp):
        return literal(node.left)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def messages_in_source():
    """Each Chinese text with the English one that follows it, and X for whatever is filled in."""
    for path in (ROOT / "app").rglob("*.py"):
        name = path.relative_to(ROOT / "app").as_posix()
        if not name.startswith((*FOR_OPERATORS, "web/", "report/", "speaking/wording", "speaking/todos")):
            for node in ast.walk(ast.parse(path.read_text("utf-8"))):
                parts = node.args if isinstance(node, ast.Call) else node.elts if isinstance(node, ast.Tuple) else []
                for zh, en in zip(map(literal, parts), map(literal, parts[1:]), strict=False):
                    if re.search("[\u4e00-\u9fff]", zh) and " " in en and not zh.startswith(FOR_PROGRAMS):
                        yield remark("any", "", zh, en)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_message_in_the_source_is_spoken_in_plain_words(lang):
    speaker = Speaker(catalogue().get("iron-oxide", "2021"), {}, lang)
    messages = list(messages_in_source())
    assert sum(bool(leaks(each["message"][lang], lang)) for each in messages) > 25
    assert not {words: leaked for words in map(speaker.message, messages) if (leaked := leaks(words, lang))}


def say(zh, en="-", *, posted=None, lang="zh", code="gap", path=""):
    return Speaker(catalogue().get("carbon-disulfide", "2020"), posted or {}, lang).message(remark(code, path, zh, en))


@pytest.mark.parametrize(
    "name",
    [
        "dataset",
        "explanations.end_of_life 中",
        "grid-cn-2023",
        'a" dataset "b',
        '3" true 或 false',
        "Post sulfur",
        "硫 磺",
    ],
)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_name_of_the_users_is_never_rewritten(name, lang):
    posted = typed()
    posted["inventory"]["lines"].insert(0, {"kind": "material", "name": name, "amount": "900 t"})
    (gap,) = (each for each in judge(posted)["missing"] if each["path"] == "/inventory/lines/0")
    speaker = Speaker(catalogue().get("carbon-disulfide", "2020"), posted, lang)
    spoken, quotation = speaker.message(gap), re.match(r'".*"(?= 没有| has no)', gap["message"][lang])[0]
    assert spoken.startswith(quotation)
    assert not leaks(spoken.removeprefix(quotation), lang)
    assert name in speaker.place(gap["path"])


def test_text_repeated_without_quotation_marks_is_not_rewritten_either():
    assert say("清单未含 sulfur，该年按 0 计入。说明：dataset 为 true").endswith(
        "”，该年按 0 计入。说明：dataset 为 true"
    )
    assert "（撤回原因：output 有误）" in say("所用数据来自已撤回的评价 1（撤回原因：output 有误）。请确认。")
    posted = {"energy": [{"carrier": "2# output gas"}]}
    assert say("消耗了2# output gas，请填写 dataset。", posted=posted) == "消耗了2# output gas，请填写“数据集”。"


def test_speaking_twice_changes_nothing_more():
    for edition, posted, remarks in provoked()[::7]:
        speaker = Speaker(edition, posted, "zh")
        for each in remarks:
            once = speaker.message(each)
            assert speaker.message(each | {"message": {"zh": once, "en": "-"}}) == once


def test_lines_are_counted_from_one():
    assert "在清单已填的第 1 项中标为“外供”" in say('"硫酸" 既是联产品，又在清单行 0 中标为 exported，会被扣减两次。')


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("/inventory/lines/0/amount", "清单 · 液碱 · 数量"),
        ("/inventory/lines/0/transport/1/distance", "清单 · 液碱 · 运距 km 2"),
        ("/inventory/lines/7", "清单 · 已填的第 8 项"),
        ("/base_period/figures/output", "年度数据 · 产量 · 基期"),
        ("/by_month/3/figures/output", "年度数据 · 产量 · 3月"),
        ("/base_period/energy/0/amount", "能源 · 基期 电力 · 数量"),
        ("/evidence/5.1.1", "基本要求 · 5.1.1 · 证明材料"),
        ("/report/applicant/name", "基本信息 · 公司全称"),
        ("/explanations/a~1b", "情况说明 · a/b"),
        ("/file", ""),
        ("", ""),
    ],
)
def test_a_path_is_a_section_a_row_and_a_column(path, place):
    posted = {"inventory": {"lines": [{"name": "液碱"}]}, "base_period": {"energy": [{"carrier": "electricity"}]}}
    assert Speaker(catalogue().get("carbon-disulfide", "2020"), posted, "zh").place(path) == place


def test_a_line_is_named_and_only_namesakes_are_counted():
    posted = {"inventory": {"lines": [{"name": "液碱"}, {"name": "某助剂"}, {"name": "液碱"}, {}]}}
    speaker = Speaker(catalogue().get("carbon-disulfide", "2020"), posted, "zh")
    assert [speaker.parts(f"/inventory/lines/{n}").row for n in range(4)] == [
        "液碱（同名的第 1 项）",
        "某助剂",
        "液碱（同名的第 2 项）",
        "已填的第 4 项",
    ]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("others", [0, 1])
@pytest.mark.parametrize("own", [True, False])
def test_a_todo_says_that_a_placeholder_explains_nothing(own, others, lang):
    posted = typed()
    lines = [{"kind": "material", "name": f"助剂{n}号", "amount": "900 t"} for n in range(1 + others)]
    posted["inventory"]["lines"][:0] = lines
    if own:
        lines[0]["explanation"] = "略"
    else:
        posted["explanations"] = (posted.get("explanations") or {}) | {"助剂0号": "略"}
    (todo,) = Speaker(catalogue().get("carbon-disulfide", "2020"), posted, lang).todos(judge(posted)["missing"])
    told = [item.label for item in todo.items] if others else [todo.message]
    why = {"zh": '"略" 没有写出原因', "en": '"略" gives no reason'}[lang]
    assert [why in each for each in told] == [True] + [False] * others


def test_a_todo_says_so_of_a_stages_placeholder_too():
    posted = example() | {"inventory": {"lines": [{"kind": "emission", "name": "CO2", "amount": "5 t"}]}}
    edition = catalogue().get("carbon-disulfide", "2020")
    posted["explanations"] = dict.fromkeys(edition.stages, "待补充")
    gaps = [each for each in judge(posted)["missing"] if "阶段没有清单数据" in each["message"]["zh"]]
    assert '"待补充" 没有写出原因' in Speaker(edition, posted, "zh").todos(gaps[:1])[0].message


@pytest.mark.parametrize("junk", [None, 5, "x", [None, 5, {"id": [], "name": {}, "carrier": 1}], {"0": 1}])
def test_a_misshapen_request_can_be_spoken_of(junk):
    posted = {"energy": junk, "inventory": {"lines": junk, "datasets": junk}}
    for edition in (None, catalogue().get("iron-oxide", "2021")):
        speaker = Speaker(edition, posted, "zh")
        assert all(speaker.place(f"{path}/2/name") for path in ("/energy", "/inventory/lines", "/inventory/datasets"))
        assert speaker.message(remark("required", "/energy/0", "请填写 dataset。", "-")) == "请填写“数据集”。"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_fifteen_todos_of_one_kind_are_one_with_a_list(lang):
    posted, edition = typed(), catalogue().get("carbon-disulfide", "2020")
    names = [f"助剂{n}号" for n in range(15)]
    posted["inventory"]["lines"][:0] = [{"kind": "material", "name": name, "amount": "900 t"} for name in names]
    (todo,) = Speaker(edition, posted, lang).todos(judge(posted)["missing"])
    assert [item.path for item in todo.items] == [f"/inventory/lines/{n}" for n in range(15)]
    assert all(name in item.label and name not in todo.message for name, item in zip(names, todo.items, strict=True))


@pytest.mark.parametrize(("standard", "year"), EDITIONS)
def test_a_blank_year_has_few_todos_and_they_leave_nothing_out(standard, year):
    posted = {"standard": standard, "edition": year, "year": 2025, "variant": example(standard, year).get("variant")}
    result = judge(posted)
    todos = Speaker(catalogue().get(standard, year), posted, "zh").todos(result["missing"])
    assert len(todos) == len({each["code"] for each in result["missing"]})
    labels = " ".join(item.label for todo in todos for item in todo.items)
    needs = [need for row in result["indicators"] for need in (row["trace"] or {}).get("needs", ())]
    assert needs
    assert all(need["name"]["zh"] in labels for need in needs if need["id"] != "energy")


def bad_workbook(edition):
    book = support.opened(support.template(edition))
    sheet = next(each for each in book if each.title.startswith(FIGURES.name["zh"]))
    column = next(cell.column_letter for row in sheet["A1:H4"] for cell in row if str(cell.value).startswith("报告期"))
    cell = support.at(sheet, "output", column)
    cell.value = -5
    return support.saved(book), sheet.title, cell.coordinate


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_workbooks_fault_names_its_cell_row_and_column_and_keeps_its_path(edition):
    content, sheet, cell = bad_workbook(edition)
    with pytest.raises(Refusal) as refusal:
        support.assess(content)
    (error,) = refusal.value.errors
    assert (error["path"], error["sheet"], error["cell"]) == ("/figures/output", sheet, cell)
    assert re.match(f"单元格 {sheet}!{cell}，.*产量 · 报告期：.*用“外供”标明", error["message"]["zh"])


def test_the_terminal_gives_paths_for_json_alone(tmp_path, capsys):
    (tmp_path / "a.xlsx").write_bytes(bad_workbook(support.CS2)[0])
    (tmp_path / "a.json").write_text(json.dumps(example() | {"figures": {"output": -5}}))
    assert main(["assess", str(tmp_path / "a.xlsx")]) == 2
    assert not leaks(capsys.readouterr().err, "en")
    assert main(["assess", str(tmp_path / "a.json")]) == 2
    assert re.match("/figures/output: .*用 exported 标明", capsys.readouterr().err)


def test_an_export_names_places():
    posted = typed()
    posted["inventory"]["lines"].insert(0, {"kind": "material", "name": "某助剂", "amount": "900 t"})
    rows = exports.of_result(judge(posted), catalogue().get("carbon-disulfide", "2020"), "zh", posted)[-1].rows
    assert rows[0][1] == f"{LINES.name['zh']} · 某助剂"
    assert not leaks(" ".join(words for row in rows for words in row[1:]), "zh")


def test_results_stored_by_the_released_version_are_spoken_plainly(tmp_path):
    released = ROOT / "tests/store/released"
    known = json.loads((released / "0005.json").read_text("utf-8"))
    shutil.copy(released / "0005.sqlite", tmp_path / "old.sqlite")
    said = []
    with in_process(f"sqlite:///{tmp_path / 'old.sqlite'}") as client:
        client.headers["Authorization"] = f"Bearer {known['key']}"
        for address in (each for each in known["sha256"] if re.fullmatch("/assessments/[^/]+", each)):
            result, posted = client.get(address).json(), client.get(f"{address}/request").json()
            speaker = Speaker(catalogue().get(result["standard"], result["edition"]), posted, "zh")
            for each in (*result["missing"], *result["notices"], *(result["lca"] or {}).get("gaps", ())):
                said.append((each["message"]["zh"], speaker.message({"code": "gap"} | each)))
    assert any(leaks(stored, "zh") for stored, _ in said)
    assert not [spoken for _, spoken in said if leaks(spoken, "zh")]
