"""The request that the speed benchmarks use: a carbon disulfide plant that types every line, with an inventory of a given length."""

from decimal import Decimal
from pathlib import Path
from typing import Any

from app.documents import jsonio


def plant(lines: int = 40) -> dict[str, Any]:
    """Each of its lines is split evenly, so the totals and the verdict stay."""
    request: dict[str, Any] = jsonio.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))
    whole = request["inventory"]["lines"]
    parts, left = divmod(lines, len(whole))
    assert not left

    def part(line: dict[str, Any]) -> dict[str, Any]:
        number, unit = line["amount"].split()
        return line | {"amount": f"{Decimal(number) / parts:f} {unit}"}

    request["inventory"]["lines"] = [part(line) for line in whole for _ in range(parts)]
    return request
