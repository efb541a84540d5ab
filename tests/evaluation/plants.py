"""Bare requests with an output of 1000 t, so that values can be worked in the head."""

RED = {"colour": "red", "process": "iron_sheet", "synthesis": "penniman", "iron_black": "produced"}


def _plant(standard, edition, default):
    def posted(figures=None, variant=None, **fields):
        head = {"standard": standard, "edition": edition, "year": 2025, "variant": default | (variant or {})}
        return head | {"figures": {"output": 1000} | (figures or {})} | fields

    return posted


disulfide = _plant("carbon-disulfide", "2020", {})
butanediol = _plant("butanediol", "2021", {"route": "acetylene"})
salt = _plant("molten-salt", "2021", {})
oxide = _plant("iron-oxide", "2021", RED)
