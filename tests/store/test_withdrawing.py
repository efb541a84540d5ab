import csv
import io
import json
import zipfile

import docx
import openpyxl
import pytest
from pypdf import PdfReader
from sqlalchemy import select, update

from app.cli import main
from app.store.tables import assessments
from tests.contract.support import assert_as_described
from tests.report.test_formats import FORMATS, squeezed, text_of
from tests.store.test_concurrency import at_once
from tests.support import PRODUCT, bearer, errors, in_process, notices, request

REASON = "产量误填为上一年的数"


def store(service, **changes):
    return service.post("/assess", json=request(**changes)).raise_for_status().json()["id"]


def withdraw(service, assessment, reason=REASON):
    return service.post(f"/assessments/{assessment}/withdraw", json={"reason": reason})


def listed(service, query=""):
    return [item["id"] for item in service.get(f"/assessments?{query}").json()["items"]]


def superseded_by(service, assessment):
    return service.get(f"/assessments/{assessment}").json()["superseded_by"]


def documents(service):
    with service.app.state.context.database.read() as connection:
        columns = select(assessments.c.request, assessments.c.result, assessments.c.summary)
        return connection.execute(columns.order_by(assessments.c.seq)).all()


def test_a_withdrawn_assessment_stays_readable_and_says_so_wherever_it_is_served(service):
    service.headers.update(bearer(service, "a"))
    posting = {"json": request(supersedes=store(service)), "headers": {"Idempotency-Key": "job"}}
    first = service.post("/assess", **posting).json()
    url, before = f"/assessments/{first['id']}", documents(service)
    reply = withdraw(service, first["id"], f" {REASON}\n")
    assert reply.status_code == 200
    assert_as_described(reply)
    mark = reply.json()["withdrawn"]
    assert (mark["reason"], mark["key_id"]) == (REASON, service.headers["Authorization"].split("_")[1])
    assert mark["at"] > first["created_at"]
    for served in (
        reply,
        service.get(url),
        service.post("/assess", **posting),
        withdraw(service, first["id"], "A second reason"),
    ):
        assert served.json() == first | {"withdrawn": mark}
    verified = service.get(f"{url}/verify").json()
    assert (verified["reproduced"], verified["withdrawn"]) == (True, mark)
    assert service.get(f"{url}/request").json() == posting["json"]
    assert documents(service) == before


def test_lists_leave_it_out_unless_they_ask_and_a_page_may_start_from_it(service):
    a, b, c, d = (store(service) for _ in range(4))
    following = service.get("/assessments?limit=2").json()["next"]
    withdraw(service, c)
    assert [item["id"] for item in service.get(following).json()["items"]] == [b, a]
    assert listed(service) == listed(service, "verdict=green&include_withdrawn=false") == [d, b, a]
    assert listed(service, "limit=2") == [d, b]
    page = service.get("/assessments?include_withdrawn=true&limit=1").json()
    assert "withdrawn" not in page["items"][0]
    assert [(item["id"], item["withdrawn"]["reason"]) for item in service.get(page["next"]).json()["items"]] == [
        (c, REASON)
    ]


def test_history_falls_back_on_the_last_assessment_that_stands(service):
    service.put("/products/p", json=PRODUCT)
    service.put("/products/p/years/2025/sources/erp", json={"figures": request()["figures"]})
    first, second = (service.post("/products/p/years/2025/assess").json()["id"] for _ in range(2))
    for withdrawn, last in ((second, first), (first, None)):
        withdraw(service, withdrawn)
        assert service.get("/products/p/history").json()["years"][0]["assessment"] == last
    assert listed(service, "product=p&include_withdrawn=true") == [second, first]


def test_what_it_superseded_is_freed_as_often_as_needed(service):
    first = store(service)
    for _ in range(2):
        wrong = store(service, supersedes=first)
        assert withdraw(service, wrong).json()["supersedes"] == first
        assert superseded_by(service, first) is None
        assert service.get("/assessments").json()["items"][0]["superseded_by"] is None
    right = store(service, supersedes=first)
    withdraw(service, wrong)
    assert superseded_by(service, first) == right
    assert errors(service.post("/assess", json=request(supersedes=first)), 409) == {"/supersedes": "already_superseded"}


def test_the_middle_of_a_chain_frees_the_first_and_stays_superseded(client):
    first = store(client)
    middle = store(client, supersedes=first)
    last = store(client, supersedes=middle)
    assert withdraw(client, middle).json()["superseded_by"] == last
    assert (superseded_by(client, first), listed(client)) == (None, [last, first])


def test_racing_writers_leave_one_reason_and_one_correction(service, database_url):
    first = store(service)
    wrong = store(service, supersedes=first)
    with in_process(database_url) as other:

        def withdraw_then_correct(index):
            each = (service, other)[index % 2]
            mark = withdraw(each, wrong, f"Wrong meter {index}").json()["withdrawn"]
            return mark, each.post("/assess", json=request(supersedes=first))

        marks, replies = zip(*at_once(8, withdraw_then_correct), strict=True)
    assert all(mark == marks[0] for mark in marks)
    assert sorted(reply.status_code for reply in replies) == [201] + [409] * 7
    assert superseded_by(service, first) == next(reply.json()["id"] for reply in replies if reply.is_success)


def test_a_bad_request_withdraws_nothing(client):
    kept = store(client)
    url = f"/assessments/{kept}/withdraw"
    for placeholder in ("", " \n", "无", "N/A", "待补充", "ＴＢＤ", "---", "string", "不适用"):
        assert errors(withdraw(client, kept, placeholder)) == {"/reason": "placeholder"}, placeholder
    assert errors(client.post(url, json={})) == errors(withdraw(client, kept, None)) == {"/reason": "required"}
    assert errors(withdraw(client, kept, 5)) == {"/reason": "wrong_type"}
    assert errors(withdraw(client, kept, "Wrong\0meter")) == {"/reason": "bad_character"}
    assert errors(withdraw(client, kept, "错" * 5001), 413) == {"/reason": "past_limit"}
    assert errors(client.post(url, json={"reason": REASON, "by": "me"})) == {"/by": "unknown_field"}
    assert errors(client.post(f"{url}?dry_run=true", json={"reason": REASON})) == {"/dry_run": "unknown_field"}
    assert errors(withdraw(client, "nothing"), 404) == {"": "unknown_assessment"}
    assert listed(client) == [kept]


def test_a_reassessment_says_that_its_data_was_withdrawn(client):
    first = store(client)
    withdraw(client, first)
    second = client.post(f"/assessments/{first}/reassess", json={"edition": "2020"}).json()
    assert "withdrawn" not in second
    assert REASON in notices(second, "from_withdrawn")[0]["message"]["zh"]
    assert client.get(f"/assessments/{second['id']}/verify").json()["reproduced"]


@pytest.mark.parametrize(("lang", "mark"), [("zh", "已撤回"), ("en", "WITHDRAWN")])
def test_the_report_is_marked_in_every_format(client, lang, mark):
    reason = '读数有误 <b>&amp; #panic("x") $x$'
    url = f"/assessments/{(first := store(client))}/report?lang={lang}"
    assert mark not in client.get(url).text
    withdraw(client, first, reason + "\x07")
    bundle = zipfile.ZipFile(io.BytesIO(client.get(f"{url}&format=zip").content))
    for kind in FORMATS:
        words = text_of(bundle.read(f"report.{kind}"), kind)
        assert mark in words, kind
        assert squeezed(reason) in words, kind
    assert all(mark in squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(bundle.read("report.pdf"))).pages)
    assert mark in docx.Document(io.BytesIO(bundle.read("report.docx"))).sections[-1].header.paragraphs[0].text
    assert b'"withdrawn"' in bundle.read("result.json")


def test_exports_leave_it_out_or_mark_it(client):
    kept, gone, reason = store(client), store(client), "=1+1 was typed as the output"
    withdraw(client, gone, reason)

    def table(query):
        content = client.get(f"/assessments/export?format=csv&lang=en{query}").content
        return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))

    assert [(row["Id"], len(row)) for row in table("")] == [(kept, 7)]
    first, second = table("&include_withdrawn=true")
    assert (first["Id"], first["Verdict"]) == (gone, "Withdrawn (was: Meets the green-design requirements)")
    assert (first["Reason for withdrawal"], second["Reason for withdrawal"]) == (f"'{reason}", "")
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/assessments/{gone}/export").content))
    cells = {name.value: value for name, value in book["结论"].iter_rows(max_col=2)}
    assert cells["结论"].value.startswith("已撤回")
    assert (cells["撤回原因"].value, cells["撤回原因"].data_type) == (reason, "s")


def test_the_verify_command_marks_it(client, sqlite_url, monkeypatch, capsys):
    kept, gone = store(client), store(client)
    withdraw(client, gone)
    with client.app.state.context.database.write() as connection:
        failing = request("carbon-disulfide-one-gram-over")
        connection.execute(update(assessments).values(request=json.dumps(failing).encode()))
    monkeypatch.setenv("GREENDESIGN_DATABASE_URL", sqlite_url)
    assert main(["verify", "--lang", "en"]) == 1
    endings = {line.split()[0]: line.partition("→ ")[2] for line in capsys.readouterr().out.splitlines()}
    assert (endings[kept], endings[gone]) == ("not_green", "not_green (withdrawn)")
