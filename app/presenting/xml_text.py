"""Text that the XML of a workbook, a Word file or a chart can hold."""

import re

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def clean(words: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_XML.sub(" ", words.replace("\r\n", "\n").replace("\t", " "))
