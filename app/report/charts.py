"""The report's figures, drawn as SVG. All text is escaped here."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape

from wcwidth import wcswidth, wrap

from app.presenting.colours import COLOURS
from app.presenting.life_cycle import Series
from app.presenting.xml_text import clean

WIDTH = 640
_SMALL_DIGITS = re.compile("([⁰¹²³⁴-⁻]+)|[₀-₉]+")
_SERIES = ("#1B5E46", "#E0A030", "#4F86C6", "#9C6BB1", "#8A8F98")
_INK, _MUTED, _RULE, _SHADE, _ACCENT = (f"#{COLOURS[name]}" for name in ("ink", "muted", "rule", "shade", "accent"))


def _svg(height: float, parts: Sequence[str]) -> str:
    fonts = "'Noto Sans SC', 'Noto Sans CJK SC', 'Microsoft YaHei', 'PingFang SC', 'Libertinus Serif', sans-serif"
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:g}" font-family="{fonts}">{"".join(parts)}</svg>'


def _shifted(digits: re.Match[str]) -> str:
    """The packaged font has few raised and lowered digits, and in SVG one that it lacks changes the font of the whole line."""
    return f'<tspan baseline-shift="{"0.35em" if digits[1] else "-0.2em"}" font-size="75%">{unicodedata.normalize("NFKC", digits[0])}</tspan>'


def _text(x: float, y: float, words: str, anchor: str = "start", size: float = 12, colour: str = _INK) -> str:
    spans = _SMALL_DIGITS.sub(_shifted, escape(clean(words)))
    return f'<text x="{x:.1f}" y="{y + size * 0.36:.1f}" text-anchor="{anchor}" font-size="{size}" fill="{colour}">{spans}</text>'


def _box(x: float, y: float, width: float, height: float, fill: str, more: str = "") -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}" {more}/>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str = _RULE) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}"/>'


def _wrapped(words: str, width: float, size: float, most: int) -> list[str]:
    lines = wrap(" ".join(clean(words).split()), int(width / (size * 0.56))) or [""]
    return lines if len(lines) <= most else [*lines[: most - 1], lines[most - 1][:-1] + "…"]


def _block(
    x: float, middle: float, words: str, width: float, anchor: str, size: float = 12, colour: str = _INK, most: int = 2
) -> str:
    lines = _wrapped(words, width, size, most)
    return "".join(
        _text(x, middle + (index - (len(lines) - 1) / 2) * size * 1.25, line, anchor, size, colour)
        for index, line in enumerate(lines)
    )


def _arrow(x: float, y: float, right: float, down: float) -> str:
    """From a point, either to the right or down."""
    tip = f"M{x + right:.1f} {y + down:.1f}" + ("l-7 -4v8z" if right else "l-4 -7h8z")
    return _line(x, y, x + right, y + down, _MUTED) + f'<path d="{tip}" fill="{_MUTED}"/>'


class Box(NamedTuple):
    """A stage or a process step, with the names of what enters and what leaves it."""

    name: str
    inputs: str
    outputs: str
    follows: bool = False
    """It comes after the box above."""


def boundary(label: str, first: Box, plant: tuple[str, Sequence[Box]], later: Sequence[Box]) -> str:
    """From the top down. The first stage feeds the others from the left, and what they release crosses the dashed line."""
    bus, left, width, edge = 24, 236, 170, 448
    middle, fed = left + width / 2, [0.0]

    def flows(box: Box, y: float, right: float) -> list[str]:
        parts = []
        if box.inputs:
            lines = _wrapped(box.inputs, left - bus - 30, 10.5, 3)
            parts += [_text(bus + 8, y - 9 - 13 * row, line, size=10.5) for row, line in enumerate(reversed(lines))]
            parts.append(_arrow(bus, y, left - bus, 0))
            fed.append(y)
        if box.outputs:
            parts.append(_arrow(right, y, edge + 22 - right, 0))
            parts.append(_block(edge + 28, y, box.outputs, WIDTH - edge - 30, "start", 10.5, most=3))
        return parts

    def placed(box: Box, top: float, *, stage: bool) -> tuple[list[str], float]:
        """With its bottom. It leaves room above for the lines of its inputs and outputs."""
        lines = max(len(_wrapped(words, WIDTH - edge - 30, 10.5, 3)) for words in (box.inputs, box.outputs))
        y = top + 32 + 11 * max(0, lines - 2)
        return [
            *([_arrow(middle, top, 0, y - 16 - top)] if box.follows or stage else []),
            _box(left, y - 16, width, 32, _ACCENT if stage else "#fff", f'stroke="{_ACCENT}"'),
            _block(middle, y, box.name, width - 10, "middle", 11.5, "#fff" if stage else _INK),
            *flows(box, y, left + width),
        ], y + 16

    parts = [
        _text(12, 15, label, size=11, colour=_ACCENT),
        _box(12, 28, left + width, 32, _ACCENT),
        _block((left + width + 24) / 2, 44, first.name, left + width - 20, "middle", colour="#fff"),
        *flows(first._replace(inputs=""), 44, left + width + 12),
        _box(left - 12, 76, width + 24, 32, _ACCENT),
        _block(middle, 92, plant[0], width + 10, "middle", colour="#fff"),
        _arrow(middle, 60, 0, 16),
    ]
    bottom, steps = 108.0, []
    for box in plant[1]:
        drawn, bottom = placed(box, bottom, stage=False)
        steps += drawn
    bottom += 14
    parts += [_box(left - 12, 108, width + 24, bottom - 108, _SHADE), *steps]
    for box in later:
        drawn, bottom = placed(box, bottom, stage=True)
        parts += drawn
    if max(fed):
        parts.append(_line(bus, 60, bus, max(fed), _MUTED))
    frame = _box(2, 2, edge - 2, bottom + 12, "none", f'rx="6" stroke="{_ACCENT}" stroke-dasharray="6 4"')
    return _svg(bottom + 20, [frame, *parts])


def _legend(stages: Sequence[str]) -> tuple[list[str], float]:
    parts, x, y = [], 0.0, 10.0
    for index, name in enumerate(stages):
        width = 36 + wcswidth(clean(name)) * 6
        if x and x + width > WIDTH:
            x, y = 0, y + 18
        parts += [_box(x, y - 6, 12, 12, _SERIES[index % len(_SERIES)]), _text(x + 17, y, name, size=11)]
        x += width
    return parts, y + 18


def shares(series: Sequence[Series], stages: Sequence[str], no_data: str) -> str:
    """Each category as one bar of its stages' shares. Credits go to the left of the axis."""
    parts, top = _legend(stages)
    split = [
        [(value or 0) / (sum(abs(each or 0) for each in row.values) or 1) for value in row.values] for row in series
    ]
    below = max(-sum(min(share, 0) for share in row) for row in split)
    scale = (WIDTH - 180) / ((below + max(sum(max(share, 0) for share in row) for row in split)) or 1)
    axis = 176 + below * scale
    for position, (row, row_shares) in enumerate(zip(series, split, strict=True)):
        y, ends = top + position * 32, [axis, axis]
        parts.append(_block(168, y + 12, row.name, 166, "end", 11))
        if not any(row_shares):
            parts.append(
                _text(
                    min(axis, WIDTH - 70) + 6,
                    y + 12,
                    no_data if all(value is None for value in row.values) else "0",
                    size=11,
                    colour=_MUTED,
                )
            )
        for index, share in enumerate(row_shares):
            width = abs(share) * scale
            x = ends[0] - width if share < 0 else ends[1]
            ends = [x, ends[1]] if share < 0 else [ends[0], x + width]
            parts.append(_box(x, y, width, 24, _SERIES[index % len(_SERIES)]))
            if width > 40:
                parts.append(_text(x + width / 2, y + 12, f"{share:.1%}", "middle", 11, _INK if index == 1 else "#fff"))
    bottom = top + len(series) * 32
    return _svg(bottom, [*parts, _line(axis, top - 4, axis, bottom - 4, _MUTED)])


def panels(series: Sequence[Series], stages: Sequence[str]) -> str:
    """Each category on a scale of its own, a bar for each stage."""
    parts, top = _legend(stages)
    height = 50 + 18 * len(stages)
    for position, row in enumerate(series):
        x, y = position % 2 * (WIDTH / 2 + 6), top + position // 2 * height
        known = [0.0, *(value for value in row.values if value is not None)]
        scale = (WIDTH / 2 - 100) / ((max(known) - min(known)) or 1)
        axis = x + 2 - min(known) * scale
        parts += [
            _block(x, y + 6, row.name, WIDTH / 2 - 16, "start", 11.5, most=1),
            _text(x, y + 21, row.unit, size=10, colour=_MUTED),
        ]
        for index, (value, label) in enumerate(zip(row.values, row.labels, strict=True)):
            length, middle = (value or 0) * scale, y + 40 + 18 * index
            parts.append(_box(min(axis, axis + length), middle - 7, abs(length), 14, _SERIES[index % len(_SERIES)]))
            parts.append(
                _text(max(axis, axis + length) + 5, middle, label, size=11, colour=_MUTED if value is None else _INK)
            )
        parts.append(_line(axis, y + 31, axis, y + height - 19, _MUTED))
    return _svg(top + (len(series) + 1) // 2 * height - 12, parts)
