"""Plain hints for the slips that people make in a YAML file, known by the line or the key at fault."""

import re

from app.language.bilingual import Text, text

_IN_A_LINE = {
    r"(\w+): +([%>@`|](?:[^,}#]*[^\s,}#])?|[-*](?= *(?:[,}#]|$)))": text(
        r'以符号开头的值须加引号：\1: "\2"', r'A value that starts with a sign needs quotes: \1: "\2"'
    ),
    r"\t": text("请用空格缩进，不要用制表符。", "Indent with spaces, not tabs."),
    r"(?:^[\s-]*|[{,]\s*)([a-z_]+)：": text(
        r"\1 的后面是全角的“：”，须用英文冒号加一个空格。",
        r"After \1 is a full-width colon. Use an ASCII one and a space.",
    ),
    r"，\s*[a-z_]+:|: +\[[^]{\"']*[，、]": text(
        "各项之间是全角的逗号或顿号，须用英文逗号。", "A full-width comma stands between items. Use an ASCII one."
    ),
    r": +[0-9]{1,3},[0-9]{3}\b": text("数字中不要加逗号。", "Write numbers without commas."),
}
_AT_A_KEY = {
    r"/indicators/\d+/group": text(
        "其他类别请选最接近的一项，并把名称写在 group_name 中。",
        "For another group, choose the nearest and put its name in group_name.",
    ),
    r"/indicators/\d+/unit(?:/\d+/value)?": text(
        '没有单位的数（如 pH）写 unit: "1"；不换算的单位（如 MPa）另加 unit_is_label: true。',
        'A plain number, such as pH, has unit: "1". A unit that converts to nothing, such as MPa, needs unit_is_label: true.',
    ),
}
BROKEN_LINE = text(
    "请核对此行及上一行的缩进和括号；含有冒号、逗号或问号的文字须加引号。",
    "Check the indentation and brackets of this line and the one before, and quote text with a colon, comma or question mark.",
)


def in_line(line: str) -> Text | None:
    for pattern, hint in _IN_A_LINE.items():
        if found := re.search(pattern, line):
            return text(found.expand(hint["zh"]), found.expand(hint["en"]))
    return None


def at_key(path: str) -> Text | None:
    return next((hint for pattern, hint in _AT_A_KEY.items() if re.fullmatch(pattern, path)), None)
