import json
import subprocess
import sys
import unicodedata

import pytest

from app.cli import main
from app.runtime.paths import STANDARDS
from tests.support import ROOT, judge, request


@pytest.fixture
def assess(tmp_path, capsys):
    def run(posted, *flags, encoding="utf-8"):
        path = tmp_path / "请求.json"
        path.write_text(json.dumps(posted, ensure_ascii=False), encoding)
        return main(["assess", str(path), *flags]), capsys.readouterr()

    return run


@pytest.mark.parametrize(("sulfur", "status"), [(84410, 0), (90000, 1), ("many", 2), (None, 3)])
def test_the_exit_status_tells_the_verdict(assess, sulfur, status):
    assert assess(request(figures={"sulfur": sulfur}))[0] == status


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_json_output_is_the_dry_run(assess, encoding):
    assert json.loads(assess(request(), "--json", encoding=encoding)[1].out) == judge(request())


def test_columns_line_up_with_chinese_names(assess):
    lines = [line for line in assess(request())[1].out.splitlines() if "≤" in line or "≥" in line]
    before = [line.replace("≥", "≤").partition("≤")[0] for line in lines]
    assert len(lines) == 17
    assert len({sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in start) for start in before}) == 1


def test_the_table_says_what_failed_and_what_is_missing(assess):
    out = assess(request(figures={"sulfur": None}, requirements={"5.1.4": False}), "--lang", "en")[1].out
    assert "[Figures · Sulfur" in out
    assert "/figures" not in out
    assert "Basic requirements not met\n  - 5.1.4" in out


def test_bad_input_names_the_field_or_the_file(assess, capsys):
    assert "/figures/sulfur" in assess(request(figures={"sulfur": "-1"}))[1].err
    assert main(["assess", "no-such-file.json"]) == 2
    assert "no-such-file.json" in capsys.readouterr().err


def test_a_copied_edition_that_keeps_its_designation_fails_the_check(tmp_path, capsys):
    source = (STANDARDS / "molten-salt-2021.yaml").read_text("utf-8")
    (tmp_path / "new.yaml").write_text(source.replace("edition: 2021", "edition: 2030"), "utf-8")
    assert main(["standards", "check", str(tmp_path / "new.yaml")]) == 2
    assert "new.yaml: /designations" in capsys.readouterr().err


def test_a_json_file_is_judged_without_the_heavy_libraries():
    script = "import sys; from app.cli import main; assert main(sys.argv[1:]) == 0; print(*sys.modules)"
    printed = subprocess.check_output(
        [sys.executable, "-X", "utf8", "-c", script, "assess", "standards/examples/iron-oxide-2021.json"],
        cwd=ROOT,
        encoding="utf-8",
    )
    loaded = set(printed.splitlines()[-1].split())
    assert "app.engine" in loaded
    assert loaded.isdisjoint(
        {"typst", "docx", "jinja2", "lxml", "openpyxl", "xlrd", "numpy", "scipy", "fastapi", "sqlalchemy"}
    )
