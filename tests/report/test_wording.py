"""A Chinese report has no ids, paths or English, and a final one instructs nobody."""

import json
import re
from dataclasses import replace

import pytest
from lxml import etree

from app.editions.spec import Requirement
from app.report.abridge import _rows
from app.report.model import Figure, Heading, Table
from app.report.render import compose
from app.report.wording import cited, requirement, stated
from tests.report.plants import finished, source_with
from tests.support import EDITIONS, catalogue, example, plant, request, typed

LATIN = re.compile(r"[A-Za-z]*[a-z]{3}[A-Za-z]*|[a-z0-9]+_[a-z]+|(?<![\w)³²%])/[a-z]+")
UNITS_AND_NAMES = re.compile(r"kgce|tce|kcal|Gcal|ppm|greendesign|[0-9a-f]{32,}|材料\.txt|\S+@\S+")
INSTRUCTION = {
    "zh": re.compile(r"(?<!申)请|可填|填写|须|？|不影响回答|这[两四]项|应优先|应以"),
    "en": re.compile(r"(?:^|[.;,] )(?:Post|Give|Check|Explain|Prefer|post|give|check|explain) |\?|\btrue or false"),
}


def failing():
    posted = example("iron-oxide", "2021")
    posted["figures"] |= {"fresh_water": 600_000, "reused_water": 400_000}
    posted["indicators"] |= {"lead": 9, "exhaust_odorants": False}
    posted["requirements"]["5.1.2"] = False
    return posted


def own_words():
    posted = plant("iron-red-own-words")
    gaps = source_with(posted).result["missing"]
    for gap in gaps:
        *_, section, name = gap["path"].split("/")
        words = "用量很小，供应商没有数据，上游未计入。"
        if section == "lines":
            posted["inventory"]["lines"][int(name)]["explanation"] = words
        else:
            posted.setdefault("explanations", {})[name] = words
    return posted


PLANTS = {
    **{f"example-{name}-{year}": example(name, year) for name, year in EDITIONS},
    **{f"typed-{name}-{year}": typed(name, year) for name, year in EDITIONS},
    **{name: each["request"] for name, each in plant("honest").items()},
    "own-words": own_words(),
    "failing": failing(),
}


def texts(document):
    yield from (document.title, document.subtitle, *(value for _, value in document.cover))
    for block in (*document.front, *document.blocks):
        yield from (cell.text for row in _rows(block) for cell in row)
        if isinstance(block, Heading):
            yield block.text
        elif isinstance(block, Table):
            yield from (block.caption, *(column.title for column in block.columns))
        elif isinstance(block, Figure):
            yield from etree.fromstring(block.svg).itertext()


def own_texts(node):
    """What the plant itself wrote in words, which is printed as it is."""
    if isinstance(node, dict):
        for key, each in node.items():
            if key in ("source", "reference", "explanation") and isinstance(each, str):
                yield each
            elif key in ("explanations", "evidence"):
                yield from (each or {}).values()
            else:
                yield from own_texts(each)
    elif isinstance(node, list):
        for each in node:
            yield from own_texts(each)


def found(pattern, source, lang):
    own = sorted(own_texts(json.loads(source.request)), key=len, reverse=True)
    hits = []
    for words in texts(compose(source, lang)):
        rest = words
        for each in own:
            rest = rest.replace(each, "")
        if pattern.search(UNITS_AND_NAMES.sub("U", rest)):
            hits.append(words)
    return hits


@pytest.mark.parametrize("name", PLANTS)
def test_a_final_report_states_and_speaks_chinese(name):
    source = finished(PLANTS[name])
    assert source.result["report_needs"] == []
    assert compose(source, "zh").draft is None
    assert found(LATIN, source, "zh") == []
    assert found(INSTRUCTION["zh"], source, "zh") == []
    assert found(INSTRUCTION["en"], source, "en") == []


def test_lines_that_a_program_names_by_id_are_printed_by_name():
    document = compose(source_with(request("carbon-disulfide-with-background")), "zh")
    words = "\n".join(texts(replace(document, front=[])))
    assert "天然气 [2]" in words
    assert not re.search("natural_gas|sulfur-supplier|gas-supply", words)


def test_the_search_would_find_them():
    source = finished(example() | {"report": {"goal": "请在 site_limits 中填写。", "limitations": "Post it."}})
    assert len(found(LATIN, source, "zh")) == 2
    assert len(found(INSTRUCTION["zh"], source, "zh")) == len(found(INSTRUCTION["en"], source, "en")) == 1


def test_every_bundled_source_is_cited_in_chinese():
    carriers = catalogue().get("iron-oxide", "2021").reference.carriers.values()
    sources = {json.loads(each)["source"] for each in catalogue().datasets.documents.values()}
    sources |= {each.source for each in carriers if each.kgce}
    assert [each for each in sources if LATIN.search(cited(each, "zh")) or not cited(each, "zh")] == []


def appendix(source):
    words = "\n".join(texts(compose(source, "zh")))
    return words[words.index("判定依据、假设与说明") :]


def test_the_appendix_has_the_lifted_doubt_and_only_the_rulings_that_bear_on_the_plant():
    posted = PLANTS["iron-black-zero-discharge"]
    assert posted["explanations"]["wastewater_discharge"] in appendix(finished(posted))
    assert "一企一管" in appendix(finished(PLANTS["cs2-2019-small-one-pipe"]))
    assert "一企一管" not in appendix(finished(example() | {"site_limits": None}))
    assert "天然气\n天然气的折标系数范围为 1.1000–1.3300 kgce/m³，现取上限。\n" in appendix(finished(own_words()))


@pytest.mark.parametrize(
    ("message", "lang", "kept"),
    [
        ('"请。勿" 的浓度不明，按纯品计。请填写含量，如 32%。', "zh", "“请。勿”的浓度不明，按纯品计。"),
        ("结果会偏低；这些行可标为本产品专用。", "zh", "结果会偏低。"),
        ("请核对。", "zh", ""),
        (
            "It converts at 0.7174 kg/m³. If you have measured it, convert it first.",
            "en",
            "It converts at 0.7174 kg/m³.",
        ),
    ],
)
def test_a_message_loses_its_advice(message, lang, kept):
    assert stated(message, lang) == kept


def test_an_edition_with_only_questions_still_prints_requirements():
    clause = Requirement(id="5.1.1", question={"zh": "企业是否不在名单之上？（不在答“是”）", "en": "Is it absent?"})
    assert requirement(clause, "zh") == "企业不在名单之上。"


def test_the_plant_s_own_words_are_printed():
    posted = example("iron-oxide", "2021") | {"statements": {"5.1.2": "反应桶全部加盖。"}}
    posted["report"] |= {"goal": "为客户提供数据。", "limitations": "未含二厂。"}
    posted["report"]["applicant"]["profile"] = "建于 1998 年。"
    posted["report"]["product"] |= {"process": "铁皮在晶种上氧化。", "steps": ["晶种制备", "氧化合成"]}
    document = compose(finished(posted), "zh")
    words = "\n".join(texts(document))
    assert document.title.endswith("自评价报告")
    for each in (
        "生产在密闭条件下进行。\n反应桶全部加盖。",
        "为客户提供数据。",
        "未含二厂。",
        "建于 1998 年。",
        "铁皮在晶种上氧化。",
        "盖章",
    ):
        assert each in words
    assert "提高滤渣的回收利用比例。" in words[words.index("评价报告主要结论") :]
    diagram = "|".join(etree.fromstring(next(b for b in document.blocks if isinstance(b, Figure)).svg).itertext())
    assert "晶种制备|硝酸|氮氧化物|氧化合成" in diagram


def test_pieces_and_changes_read_as_a_person_would_write_them():
    words = list(texts(compose(finished(own_words()), "zh")))
    assert {"80 万条", "40 条"} <= set(words)  # 800,000 bags for 20,000 t
    posted = request(figures={"sulfur": 84400}, base_period={"year": 2024, "figures": {"output": 1000, "sulfur": 880}})
    assert "改善（降低 4.1%）" in texts(compose(source_with(posted), "zh"))  # 0.844 against 0.88


def test_no_fraction_of_a_decibel_is_advised():
    posted = example()
    posted["indicators"] |= {"noise_day": 61.9, "noise_night": 55.15}
    words = "\n".join(texts(compose(source_with(posted), "zh")))
    assert "夜间厂界环境噪声降至 55 dB(A) 或以下" in words
    assert not re.search(r"减少 [0-9.]+ dB|昼间厂界环境噪声降至", words)


def test_a_credit_is_never_the_largest_source():
    source = source_with(example())
    for impact in source.result["lca"]["impacts"]:
        impact["by_line"] = [{"line": 0, "value": -9.0}]
        impact["by_stage"] = {"raw_materials": -9.0, "production": 1.0, "distribution": 0.0}
    words = "\n".join(texts(compose(source, "zh")))
    assert "“产品生产”最大，占 10.0%。“原料与能源获取”为净抵扣，占 90.0%。" in words
    assert "的最大来源，" not in words


@pytest.mark.parametrize("posted", [{"standard": name, "edition": year, "year": 2025} for name, year in EDITIONS])
def test_a_draft_lists_its_needs_in_chinese_also_for_an_older_result(posted):
    edition = catalogue().get(posted["standard"], posted["edition"])
    source = source_with(posted | {"variant": {each.id: each.options[0].id for each in edition.spec.variants}})
    older = replace(source, result={k: v for k, v in source.result.items() if not k.startswith("report_")})
    for each in (source, older):
        document = compose(each, "zh")
        assert document.draft == "草稿"
        assert "报告编号" in "".join(cell.text for block in document.front for row in _rows(block) for cell in row)
        assert found(LATIN, each, "zh") == []


def test_fuel_that_is_not_counted_as_burned_is_named_under_the_flows():
    posted = own_words()
    assert "天然气 [10]、柴油 [11]未按燃烧计，表中的二氧化碳不含其燃烧排放。" in texts(compose(finished(posted), "zh"))
    for line in posted["inventory"]["lines"][9:11]:
        line["burned"] = True
    assert "未按燃烧计" not in "".join(texts(compose(finished(posted), "zh")))
