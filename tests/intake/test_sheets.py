"""Workbooks from other programs: each cell is read as its user sees it, or refused for the true cause."""

import datetime
import io
import quopri
import shutil
import struct
import subprocess
import zipfile
from decimal import Decimal
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import pytest
import xlrd.compdoc
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from app.errors import Unreadable
from app.intake.files import is_json, read_file
from app.intake.workbooks import read_workbook
from tests.intake.support import CS2, ENERGY, FIGURES, RESULTS, assess, csv_rows, expected, opened, saved, template
from tests.support import EDITIONS, catalogue

MAIN = 'xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"'
KINDS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
EXCEL, LIBRARY = "Microsoft Excel", "Apache POI"


def xlsx(rows, *, code="General", font="", strings="", settings="", by=EXCEL, after="", parts=None):
    """Strict, with a part named in another case and styles that are incomplete. Style 1 has `code` and `font`."""
    key, spelled = (
        (code, "") if isinstance(code, int) else (164, f'<numFmt numFmtId="164" formatCode={quoteattr(code)}/>')
    )
    members = {
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{KINDS}"><sheets><sheet name="S" r:id="a"/></sheets>{settings}</workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships><Relationship Id="a" Type="{KINDS}/worksheet" Target="sheet1.xml"/></Relationships>',
        "xl/Sheet1.xml": f"<worksheet {MAIN}><sheetData>{rows}</sheetData>{after}</worksheet>",
        "xl/SharedStrings.xml": f"<sst {MAIN}>{strings}</sst>",
        "xl/styles.xml": f"<styleSheet {MAIN}><numFmts>{spelled}</numFmts><fonts><font/><font>{font}</font></fonts><fills><fill/></fills>"
        f'<cellXfs><xf/><xf numFmtId="{key}" fontId="1"/></cellXfs><cellStyles><cellStyle/></cellStyles>'
        '<dxfs><dxf><numFmt formatCode="0&quot;g&quot;"/></dxf><dxf><numFmt formatCode="0.0"/></dxf></dxfs></styleSheet>',
        "docProps/app.xml": f"<Properties><Application>{by}</Application></Properties>",
        "docProps/core.xml": "not XML",
    } | (parts or {})
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            if content:
                archive.writestr(name, content)
    return buffer.getvalue()


class Refused:
    def __init__(self, cause):
        self.cause = cause

    def __eq__(self, other):
        return isinstance(other, dict) and self.cause in other["en"]


def seen(content):
    return {
        cell.address: cell.problem or cell.value
        for sheet in read_workbook(content)
        for row in sheet.rows
        for cell in row.values()
    }


MARCH_16 = datetime.date(2026, 3, 16)
FORMATS = [
    (0.3, '0.00" g/m³"', "0.3 g/m³"),
    (0.3, r"0.00\ \m\g\/\L", "0.3 mg/L"),
    (0.3, "0.00 mg/L", "0.3 mg/L"),
    (5, 'General"吨"', "5吨"),
    (5, 'G/通用格式"千克"', "5千克"),
    (0.05, '"<"0.00', "<0.05"),
    (0.983, "0.0%", "98.3%"),
    (0.983, 10, "98.3%"),
    (98.3, '0.0"%"', "98.3%"),
    (0.5, "0.0;0.0%", Decimal("0.5")),
    (84400, '#,##0.0," t"', "84.4 t"),
    (84400, '#,##0,," kt"', "0.0844 kt"),
    (84400, "#,##0.00_);[Red](#,##0.00)", Decimal(84400)),
    (-5, "#,##0.00_);[Red](#,##0.00)", Decimal(-5)),
    (-5, "0;[Red]0", Decimal(-5)),
    (0, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', Decimal(0)),
    (0, '0;-0;"-"', Decimal(0)),
    (7, '[$¥-804]#,##0.00;"¥"\\-#,##0.00', Decimal(7)),
    (0.04, "0.0", Decimal("0.04")),
    (0.04, "0.00E+00", Decimal("0.04")),
    (1.5, "# ?/?", Decimal("1.5")),
    (7, "@", Decimal(7)),
    (0.004, '[<0.01]"未检出";0.00', "未检出"),
    (0.4, '[<0.01]"未检出";0.00', Decimal("0.4")),
    (2500, '[>=1000]0.0," t";0" kg"', "2.5 t"),
    (250, '[>=1000]0.0," t";0" kg"', "250 kg"),
    (0, '"是";;"否"', "否"),
    (84400, "0.0,", Refused("scales")),
    (84400, '0\\.0,"万"', Refused("万")),
    (8.44, '0.00"万"', Refused("万")),
    (84, '0"."0', Refused("alters")),
    (84, '0"00"', Refused("alters")),
    (60, '"25"', Refused("alters")),
    (60, ";;;", Refused("hides")),
    (0, "0;-0;;@", Refused("hides")),
    (46097, 'yyyy"年"m"月"d"日";@', MARCH_16),
    (46097.5, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", MARCH_16),
    (0.5, "mm:ss.0", "12:00:00"),
    *((46097, key, MARCH_16) for key in (14, 27, 31, 36, 50, 57, 58)),
]


@pytest.mark.parametrize(("value", "code", "shown"), FORMATS)
def test_a_number_is_read_as_its_format_shows_it(value, code, shown):
    assert seen(xlsx(f'<row><c s="1"><v>{value}</v></c></row>', code=code)) == {"A1": shown}


def test_dates_may_count_from_1904():
    content = xlsx('<row><c s="1"><v>44635</v></c></row>', code=14, settings='<workbookPr date1904="true"/>')
    assert seen(content) == {"A1": MARCH_16}


def test_a_conditional_format_matters_only_if_it_changes_the_meaning():
    rules = "".join(
        f'<conditionalFormatting sqref="{at}"><cfRule dxfId="{n}"/></conditionalFormatting>'
        for n, at in enumerate(("A1", "B1:C1"))
    )
    assert seen(xlsx("<row><c><v>1</v></c><c><v>2</v></c></row>", after=rules)) == {"A1": Refused("alters"), "B1": 2}


UP, DOWN, OUT = '<vertAlign val="superscript"/>', '<vertAlign val="subscript"/>', "<strike/>"


@pytest.mark.parametrize("shared", [True, False])
@pytest.mark.parametrize(
    ("runs", "shown"),
    [
        (["1.8×10", (UP, "-"), (UP, "3")], "1.8×10⁻³"),
        (["10", (UP, "4"), "t"], "10⁴t"),
        (["55 mg·m", (UP, "−3")], "55 mg·m⁻³"),
        (["tCO", (DOWN, "2")], "tCO2"),
        (["1", (UP, "#"), "锅炉"], "1#锅炉"),
        (["a_x000A_b_x005F_x000A_"], "a\nb_x000A_"),
        (["24", ('<strike val="0"/>', "5")], "245"),
        (["24", (UP, "1")], Refused("footnote")),
        (["10", (UP, "2")], Refused("footnote")),
        (["33; 24", (UP, "t")], Refused("footnote")),
        (["24", (DOWN, "1")], Refused("footnote")),
        ([(UP, "1"), "24"], Refused("footnote")),
        ([(OUT, "2"), "35"], Refused("struck")),
    ],
)
def test_raised_lowered_and_struck_text(runs, shown, shared):
    item = "".join(
        f"<r><t>{run}</t></r>" if isinstance(run, str) else f"<r><rPr>{run[0]}</rPr><t>{run[1]}</t></r>" for run in runs
    )
    item += "<rPh><t>guide</t></rPh>"
    cell = '<c t="s"><v>0</v></c>' if shared else f'<c t="inlineStr"><is>{item}</is></c>'
    assert seen(xlsx(f"<row>{cell}</row>", strings=f"<si>{item}</si>")) == {"A1": shown}


@pytest.mark.parametrize(("font", "shown"), [("<b/>", 24), (UP, Refused("footnote")), (OUT, 24)])
def test_the_font_of_a_whole_cell(font, shown):
    assert seen(xlsx('<row><c s="1"><v>24</v></c></row>', font=font)) == {"A1": shown}


def test_a_format_adds_to_text_too():
    assert seen(xlsx('<row><c s="1" t="str"><v>0.3</v></c></row>', code='@" g"')) == {"A1": "0.3 g"}


STALE, ABSENT = Refused("stale"), Refused("never calculated")
ASKS, MANUAL = '<calcPr fullCalcOnLoad="1"/>', '<calcPr calcMode="manual"/>'


@pytest.mark.parametrize(
    ("formula", "stored", "by", "settings", "shown"),
    [
        ("A1+B1", 60, LIBRARY, '<calcPr calcCompleted="0"/>', 60),
        ("A1+B1", 25, EXCEL, "", STALE),
        ("25+35", 0, LIBRARY, "", STALE),
        ("A1-25", 0, LIBRARY, ASKS, 0),
        ("SUM('S'!$A$1:B1)/2", 25, EXCEL, "", STALE),
        ("-2^2+50%*2", 5, LIBRARY, ASKS, 5),
        ("IF(A1>B1,1,ROUND(AVERAGE(A1:B1)/7,1))", 4.3, LIBRARY, ASKS, Decimal("4.3")),
        ("A1+B1", "", EXCEL, "", ABSENT),
        ("SUMIF(A1:B1,1)", 0, EXCEL, "", 0),
        ("SUMIF(A1:B1,1)", 0, "WPS 表格", MANUAL, 0),
        ("SUMIF(A1:B1,1)", 0, EXCEL, ASKS, STALE),
        ("SUMIF(A1:B1,1)", 0, LIBRARY, "", STALE),
        ("SUMIF(A1:B1,25)", 25, LIBRARY, "", 25),
        ("SUMIF(A1:B1,25)", 25, EXCEL, ASKS, 25),
        ("SUMIF(A1:B1,25)", 25, LIBRARY, ASKS, STALE),
        ("SUMIF(A1:B1,25)", 25, LIBRARY, MANUAL, STALE),
        ("SUMIF(A1:B1,25)", 25, EXCEL, '<calcPr calcMode="manual" calcOnSave="0"/>', STALE),
        ("SUMIF(A1:B1,25)", 25, EXCEL, '<calcPr calcCompleted="false"/>', STALE),
    ],
)
def test_a_formula_counts_only_if_its_stored_value_is_current(formula, stored, by, settings, shown):
    rows = f'<row><c><v>25</v></c><c><v>35</v></c><c><f ca="1">{escape(formula)}</f><v>{stored}</v></c></row>'
    assert seen(xlsx(rows, by=by, settings=settings))["C1"] == shown


def test_shared_array_and_dependent_formulas():
    rows = (
        '<row><c><v>1</v></c><c><f t="shared" si="0" ref="B1:B3">A1*2+$A$1</f><v>3</v></c><c><f t="array" ref="C1:C2">A1:A2</f></c></row>'
        '<row><c><v>2</v></c><c><f t="shared" si="0"/><v>5</v></c></row>'
        '<row><c><v>3</v></c><c><f t="shared" si="0"/><v>5</v></c><c><f>SUM(B1:B3)</f><v>13</v></c></row>'
        '<row><c t="str"><f>IF(A1=1,"",2)</f><v></v></c><c t="str"><f>50+40</f><v></v></c><c t="str"><f>50+40</f></c></row>'
    )
    assert seen(xlsx(rows)) == {
        "A1": 1,
        "B1": 3,
        "C1": ABSENT,
        "A2": 2,
        "B2": 5,
        "C2": ABSENT,
        "A3": 3,
        "B3": STALE,
        "C3": STALE,
        "B4": STALE,
        "C4": ABSENT,
    }


def test_rows_and_cells_out_of_order_are_all_read():
    rows = '<row r="3"><c r="B3"><v>4</v></c><c r="A3"><v>3</v></c></row><row r="1"><c r="A1"><v>1</v></c></row><row><c><v>2</v></c></row>'
    assert list(seen(xlsx(rows)).items()) == [("A1", 1), ("A2", 2), ("A3", 3), ("B3", 4)]
    assert seen(xlsx(rows + '<row r="1"><c><v>9</v></c></row>'))["A1"] == Refused("two different values")


def test_a_missing_sheet_is_not_passed_over():
    with pytest.raises(Unreadable, match='sheet "S" are missing'):
        read_workbook(xlsx("", parts={"xl/Sheet1.xml": None}))


def test_a_picture_in_a_cell_is_named():
    rows = '<row><c t="e" vm="1"><v>#VALUE!</v></c><c t="str"><f>_xlfn.DISPIMG("ID_1",1)</f><v>=DISPIMG("ID_1",1)</v></c></row>'
    assert seen(xlsx(rows)) == {"A1": Refused("picture"), "B1": Refused("picture")}


def test_a_floating_picture_gives_a_notice():
    rows = "".join(
        "<row>" + "".join(f'<c t="str"><v>{each}</v></c>' for each in row) + "</row>"
        for row in (("section", "id", "field", "value"), ("figures", "output", "value", 5))
    )
    parts = {
        "xl/_rels/sheet1.xml.rels": f'<Relationships><Relationship Id="a" Type="{KINDS}/drawing" Target="d.xml"/></Relationships>',
        "xl/d.xml": "<wsDr><oneCellAnchor><from><col>3</col><row>2</row></from><pic/></oneCellAnchor></wsDr>",
    }
    (notice,) = read_file(xlsx(rows, parts=parts), catalogue(), catalogue().get("carbon-disulfide", "2020")).notices
    assert (notice["code"], notice["cell"]) == ("not_read", "D3")


def test_a_struck_result_is_read_with_a_notice():
    book = opened()
    book[RESULTS]["E18"].font = Font(strike=True)
    result = assess(saved(book))
    assert result["indicators"] == expected()["indicators"]
    assert [each["cell"] for each in result["notices"] if each["code"] == "struck_through"] == ["E18"]


# Formula, and its result by hand, with 25 in A1 and 35 in B1.
HONEST = {
    "=A1-(B1-A1)": 15,
    "=-A1^2+10%": Decimal("625.1"),
    "=SUM(A1:B1)/MAX(A1,B1,40)": Decimal("1.5"),
    "=ROUND(A1/10,0)+ABS(A1-B1)": 13,
    '=IF(Z9="",0,1)': 0,
    "=SUMIF(A1:B1,1)": 0,
    "=IFERROR(SUM(A1:C1),7)": 7,
}


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice: soffice is not on the PATH")
    folder, book = tmp_path_factory.mktemp("sheets"), openpyxl.Workbook()
    raised = InlineFont(vertAlign="superscript")
    book.active.append([25, 35, "=1/0"])
    book.active.append(list(HONEST))
    book.active.append(
        [CellRichText("1.8×10", TextBlock(raised, "-3")), CellRichText("24", TextBlock(raised, "1")), 0.3, 9]
    )
    book.active["C3"].number_format, book.active["D3"].font = '0.00" g/m³"', Font(strike=True)
    book.active["A9"] = "Long enough for sectors of its own. " * 200
    book.save(folder / "book.xlsx")
    for kind in ("xlsx", "xls"):
        command = ["soffice", f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", "--convert-to", kind]
        subprocess.run([*command, "--outdir", folder / "out", folder / "book.xlsx"], check=True, capture_output=True)
    return {kind: (folder / "out" / f"book.{kind}").read_bytes() for kind in ("xlsx", "xls")}


@pytest.mark.xdist_group("sheets")
@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_what_libreoffice_saves(converted, kind):
    cells = seen(converted[kind])
    assert [cells[f"{column}2"] for column in "ABCDEFG"] == list(HONEST.values())
    assert [cells[f"{column}3"] for column in "ABCD"] == [
        "1.8×10⁻³",
        Refused("footnote"),
        "0.3 g/m³",
        9,
    ]


@pytest.mark.xdist_group("sheets")
@pytest.mark.parametrize("stored", [struct.pack("<d", 0), struct.pack("<d", 25), b"\3\0\0\0\0\0\xff\xff"])
def test_a_stale_formula_in_xls(converted, stored):
    assert seen(converted["xls"].replace(struct.pack("<d", 15), stored))["A2"] == STALE


def bare_xls(rows, encoding):
    records = [struct.pack("<6H", 0x809, 8, 0, 0x10, 0, 0)]
    for y, row in enumerate(rows):
        for x, words in enumerate(row):
            raw = words.encode(encoding)
            records.append(
                struct.pack("<5Hd", 0x203, 14, y, x, 0, int(words))
                if words.isdecimal() and len(words) < 9
                else struct.pack("<6H", 0x204, 8 + len(raw), y, x, 0, len(raw)) + raw
            )
    return b"".join(records) + struct.pack("<HH", 0x0A, 0)


@pytest.mark.parametrize("encoding", ["utf-8", "gbk"])
def test_an_old_xls_that_misstates_its_code_page(encoding):
    def record(kind, data=b""):
        return struct.pack("<HH", kind, len(data)) + data

    label = "二氧化硫".encode(encoding)
    head = record(0x809, struct.pack("<4H", 0x500, 5, 0x96C, 0x7C9)) + record(0x42, struct.pack("<H", 1252))
    head += record(0x85, struct.pack("<IHB", len(head) + 16, 0, 1) + b"S") + record(0x0A)
    sheet = record(0x809, struct.pack("<4H", 0x500, 0x10, 0x96C, 0x7C9))
    sheet += record(0x204, struct.pack("<4H", 0, 0, 0, len(label)) + label) + record(0x0A)
    assert seen(head + sheet) == {"A1": "二氧化硫"}


@pytest.mark.xdist_group("sheets")
def test_an_xls_whose_sectors_overlap(converted):
    """As PHP's writers leave it: the chain of small streams runs into the workbook's."""
    content = bytearray(converted["xls"])
    root = 512 * (1 + struct.unpack_from("<I", content, 48)[0])
    entry = content.index("Workbook".encode("utf-16-le"), root)
    content[root + 116 : root + 124] = content[entry + 116 : entry + 124]
    with pytest.raises(xlrd.compdoc.CompDocError, match="corruption"):
        xlrd.open_workbook(file_contents=bytes(content), logfile=io.StringIO())
    assert seen(bytes(content))["A2"] == 15


def page(rows):
    return "<table>" + "".join("<tr>" + "".join(f"<td>{escape(each)}" for each in row) for row in rows) + "</table>"


def xml2003(rows, styles=""):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0" encoding="GB2312"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{styles}</Styles>'
        f'<Worksheet ss:Name="S"><Table>{rows}</Table></Worksheet></Workbook>'
    ).encode("gb18030")


EXPORTS = {
    "HTML": lambda rows: f"<html><body>{page(rows)}".encode("utf-8-sig"),
    "HTML in UTF-16": lambda rows: page(rows).encode("utf-16"),
    "HTML with its header apart": lambda rows: (page([["月报"]]) + page(rows[:1]) + page(rows[1:])).encode("gb18030"),
    "MHTML": lambda rows: (
        b'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html\r\n'
        b"Content-Transfer-Encoding: quoted-printable\r\n\r\n%s\r\n--b--" % quopri.encodestring(page(rows).encode())
    ),
    "XML": lambda rows: xml2003(
        "".join(
            "<Row>" + "".join(f'<Cell><Data ss:Type="String">{escape(each)}</Data></Cell>' for each in row) + "</Row>"
            for row in rows
        )
    ),
    "bare xls": lambda rows: bare_xls(rows, "utf-8"),
    "bare xls in GB18030": lambda rows: bare_xls(rows, "gb18030"),
    "UTF-16 text": lambda rows: "\r\n".join("\t".join(row[:6]) for row in rows).encode("utf-16"),
}


@pytest.mark.parametrize("kind", EXPORTS)
def test_an_export_named_xls_gives_the_same_result(kind):
    assert assess(EXPORTS[kind](csv_rows())) == expected()


def test_a_web_page_that_lost_the_folded_columns_is_told():
    def page(sheet):
        rows = ("".join(f"<td>{escape(str(value or ''))}" for value in row[:5]) for row in sheet.values)
        return f"<table><tr>{'<tr>'.join(rows)}</table>".encode()

    intake = read_file(page(opened()[ENERGY]), catalogue(), catalogue().get(*CS2))
    assert any("外供" in each["message"]["zh"] and "另存为网页" in each["message"]["zh"] for each in intake.notices)


def test_a_number_beside_the_results_and_a_figure_stated_twice_are_told():
    book = opened()
    book[RESULTS]["D18"], book[RESULTS]["M17"] = 59, 70
    book[FIGURES].append([cell.value for cell in book[FIGURES][5]])
    told = {(each["code"], each["cell"]) for each in assess(saved(book))["notices"] if "cell" in each}
    last = book[FIGURES].max_row
    assert told - {(each["code"], each.get("cell")) for each in assess(template())["notices"]} == {
        ("not_read", "D18"),
        ("not_read", "M17"),
        ("equal_rows", f"D{last}"),
        ("equal_rows", f"E{last}"),
    }


def test_the_cells_of_a_web_page():
    content = """<style>.gone {text-decoration: line-through}</style><table>
    <tr><td rowspan=2>a<td colspan=2>1.8&times;10<sup>-3</sup><td x:num="0.04">0.0</td></tr>
    <tr><td class=gone>5<td>24<br>33<script>x</script><td><img src=a.png><td>&nbsp;<td>&lt;2</table>"""
    assert seen(content.encode()) == {
        "A1": "a",
        "B1": "1.8×10⁻³",
        "D1": Decimal("0.04"),
        "B2": "5",
        "C2": "24\n33",
        "D2": Refused("picture"),
        "F2": "<2",
    }


@pytest.mark.parametrize(
    "content", [b'<html><frameset><frame src="a.files/1.htm"></frameset></html>', b"<table><tr><td>2"]
)
def test_a_web_page_with_no_whole_table_is_named(content):
    with pytest.raises(Unreadable, match="web page"):
        read_file(content, catalogue())


def test_the_cells_of_excel_2003_xml():
    rows = """<Row ss:Index="2"><Cell ss:StyleID="p" ss:MergeAcross="1"><Data ss:Type="Number">0.5</Data></Cell>
    <Cell ss:Formula="=RC[-2]*2"><Data ss:Type="Number">1</Data></Cell>
    <Cell ss:Index="5" ss:Formula="=R2C1*4"><Data ss:Type="Number">1</Data></Cell>
    <Cell><ss:Data ss:Type="String">m<Sup>3</Sup></ss:Data><Comment><Data>note</Data></Comment></Cell>
    <Cell><Data ss:Type="DateTime">2026-03-16T00:00:00.000</Data></Cell></Row>"""
    content = xml2003(rows, '<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>')
    assert seen(content) == {"A2": "50%", "C2": 1, "E2": STALE, "F2": "m³", "G2": MARCH_16}


@pytest.mark.parametrize("title", ["[能源月报]", "[2025] 年报", "{月报}", "<月报>"])
def test_a_title_in_brackets_is_not_json(title):
    content = f"{title}\r\n".encode() + template(kind="csv").removeprefix(b"\xef\xbb\xbf")
    assert not is_json(content)
    assert assess(content) == expected()


@pytest.mark.parametrize("edition", EDITIONS, ids="-".join)
def test_the_csv_template_survives_gbk(edition):
    assert assess(template(edition, "csv").decode("utf-8-sig").encode("gbk", "replace")) == expected(edition)


@pytest.mark.parametrize("typed", ["1.8×10⁻³,mg/m³", "55,mg·m⁻³"])
def test_a_power_lost_to_gbk_is_named(typed):
    content = (template(kind="csv").decode("utf-8-sig") + f"indicators,exhaust_so2,,value,{typed}").encode(
        "gbk", "replace"
    )
    assert any("GBK" in fault["message"]["en"] for fault in read_file(content, catalogue()).faults.found)
