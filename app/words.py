"""The names of verdicts, statuses and the like, shared by everything that shows a result."""

from app.text import Text, text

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
DETAILS = {
    "number": text("报告编号", "Report number"),
    "author": text("编制人员", "Author"),
    "reviewer": text("审核人员", "Reviewer"),
    "assessment_date": text("评价日期", "Date of assessment"),
    "issue_date": text("发布日期", "Date of issue"),
    "goal": text("评价目的", "Goal of the study"),
    "limitations": text("局限性说明", "Limitations"),
    "applicant/name": text("公司全称", "Company name"),
    "applicant/code": text("统一社会信用代码或组织机构代码", "Credit or organisation code"),
    "applicant/address": text("地址", "Address"),
    "applicant/contact": text("联系人", "Contact"),
    "applicant/phone": text("联系电话", "Telephone"),
    "applicant/email": text("电子邮箱", "Email"),
    "applicant/profile": text("企业简介", "Company profile"),
    "product/name": text("产品名称", "Product name"),
    "product/model": text("型号或类型", "Model or type"),
    "product/manufacturer": text("制造商", "Manufacturer"),
    "product/site": text("厂址", "Site"),
    "product/function": text("产品主要功能", "Main function"),
    "product/kinds": text("原材料、中间产物及最终产品", "Raw materials, intermediates and final products"),
    "product/packaging": text("包装规格与材质", "Packaging"),
    "product/process": text("生产工艺说明", "Process description"),
    "product/steps": text("生产工序", "Process steps"),
    "product/composition": text("材料构成", "Composition"),
    "product/parameters": text("主要技术参数", "Technical parameters"),
}
"""By their paths under the request's `report`."""
SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "=": "="}
DASH = "—"


def both(words: Text, between: str = " ") -> str:
    return words["zh"] if words["zh"] == words["en"] else f"{words['zh']}{between}{words['en']}"


NOT_COVERED = text("未覆盖", "No data")
