"""The names of verdicts, statuses and the like, shared by everything that shows a result."""

from app.language.bilingual import text

VERDICTS = {
    "green": text("符合绿色设计产品要求", "Meets the green-design requirements"),
    "not_green": text("不符合绿色设计产品要求", "Does not meet the green-design requirements"),
    "incomplete": text("资料不全，尚不能判定", "Incomplete: no verdict yet"),
}
STATUSES = {
    "pass": text("符合", "Pass"),
    "fail": text("不符合", "Fail"),
    "missing": text("待补充", "Missing"),
    "not_applicable": text("不适用", "Not applicable"),
}
CONDITIONS = {
    "requirements": text("基本要求", "Basic requirements"),
    "indicators": text("评价指标", "Indicators"),
    "lca_report": text("生命周期评价报告", "Life-cycle report"),
}
TRENDS = {
    "improved": text("改善", "Improved"),
    "worsened": text("变差", "Worsened"),
    "unchanged": text("持平", "Unchanged"),
}
GROUPS = {
    "resource": text("资源属性", "Resources"),
    "energy": text("能源属性", "Energy"),
    "environment": text("环境属性", "Environment"),
    "product": text("产品属性", "Product"),
}
KINDS = {
    "material": text("原料", "Material"),
    "auxiliary": text("辅料", "Auxiliary"),
    "energy": text("能源", "Energy"),
    "water": text("用水", "Water"),
    "packaging": text("包装", "Packaging"),
    "emission": text("排放", "Emission"),
    "resource": text("资源", "Resource"),
    "waste": text("固废", "Waste"),
    "delivery": text("产品运输", "Delivery"),
}
ORIGINS = {
    "site": text("现场", "Site"),
    "supplier": text("供应商", "Supplier"),
    "domestic": text("国内", "Domestic"),
    "foreign": text("境外", "Foreign"),
    "unstated": text("未注明", "Unstated"),
}
SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "=": "="}
DASH = "—"
NOT_COVERED = text("未覆盖", "No data")
