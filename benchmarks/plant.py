"""The request that the speed benchmarks use: the carbon disulfide example with an inventory of a given length."""

from decimal import Decimal
from typing import Any

from app import jsonio
from app.editions.catalogue import Catalogue


def plant(catalogue: Catalogue, lines: int = 40) -> dict[str, Any]:
    """Each of the example's lines is split evenly, so the totals and the verdict stay."""
    request: dict[str, Any] = jsonio.loads(catalogue.example(catalogue.get("carbon-disulfide", "2020")))
    whole = request["inventory"]["lines"]
    parts, left = divmod(lines, len(whole))
    assert not left

    def part(line: dict[str, Any]) -> dict[str, Any]:
        number, unit = line["amount"].split()
        return line | {"amount": f"{Decimal(number) / parts:f} {unit}"}

    request["inventory"]["lines"] = [part(line) for line in whole for _ in range(parts)]
    return request
