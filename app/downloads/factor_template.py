"""A blank table of factors."""

from app.downloads.csvfiles import write_csv
from app.downloads.writing import fit_line, new_workbook, put_row, saved, start_sheet
from app.language.bilingual import Language, text

_COLUMNS = (
    (text("名称", "Name"), 24),
    (text("单位", "Unit"), 8),
    (text("碳足迹(kgCO2e)", "Carbon footprint (kgCO2e)"), 16),
    (text("来源", "Source"), 32),
    (text("年份", "Year"), 7),
    (text("二氧化硫(kg)", "SO2 (kg)"), 12),
    (text("氮氧化物(kg)", "NOx (kg)"), 12),
    (text("颗粒物(kg)", "Particulates (kg)"), 12),
    (text("备注", "Notes"), 24),
)
_ABOVE = (
    text("因子表", "Table of factors"),
    text(
        "每行一个数据集。“单位”是数值所对应的产品量，如 t、kg、kWh、t·km。名称、单位、来源和至少一个数值必填。",
        "One data set a row. Unit is how much of the product the amounts are for, such as t, kg, kWh or t·km. A row needs a name, a unit, a source and an amount.",
    ),
    text(
        "不知道的数值请留空，空白不按 0 计。其他排放或资源可以加列，表头写名称和单位，如“化学需氧量(g)”。再次导入时，同名的数据集会被更新。",
        "Leave unknown amounts blank; a blank is not zero. Add a column for any other emission or resource, titled as COD (g). Importing again updates the sets of the same name.",
    ),
)
_ROWS = 30


def template(kind: str, lang: Language) -> bytes:
    titles, widths = [title[lang] for title, _ in _COLUMNS], [width for _, width in _COLUMNS]
    if kind == "csv":
        return write_csv([titles])
    book = new_workbook()
    sheet = start_sheet(book, _ABOVE[0][lang], titles, widths, [line[lang] for line in _ABOVE])
    for row in range(2, len(_ABOVE) + 1):
        fit_line(sheet, row, 1, len(titles), sum(widths))
    for row in range(_ROWS):
        put_row(sheet, len(_ABOVE) + 2 + row, [(None, "entry")] * len(titles), widths)
    return saved(book)
