"""Finds what would break a program that was written against an earlier OpenAPI document.

The rule: every request that was valid still is, and every reply is still one that was promised. Two additions are let
through, since callers are told to expect them: new fields in a reply, and new statuses.
"""

from tests.contract.support import operations

UPPER = ("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties")
LOWER = ("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties")
UNREAD = {"allOf", "oneOf", "not", "if", "prefixItems", "multipleOf", "uniqueItems", "dependentRequired"}


def breaks(old, new):
    found, now = [], operations(new)
    requests, replies = _Schemas(old, new, replies=False), _Schemas(old, new, replies=True)
    for route, before in operations(old).items():
        if (after := now.get(route)) is None:
            found.append(f"{route}: route removed")
            continue
        if before["operationId"] != after["operationId"]:
            found.append(f"{route}: operation id changed")
        if after.get("security") and not before.get("security"):
            found.append(f"{route}: key now required")
        found += _inputs(route, before, after, requests)
    # What a reply only gives back may grow as the request does: a caller gets no more than was sent.
    replies.seen = {pair: [] for pair in requests.seen}
    for route, before in operations(old).items():
        if (after := now.get(route)) is None:
            continue
        for status, reply in before["responses"].items():
            if status not in after["responses"]:
                found.append(f"{route} {status}: status removed")
                continue
            found += _content(f"{route} {status}", reply, after["responses"][status], replies)
            for name, header in reply.get("headers", {}).items():
                kept = after["responses"][status].get("headers", {}).get(name)
                if kept is None or (header.get("required") and not kept.get("required")):
                    found.append(f"{route} {status} {name}: header no longer promised")
    return sorted(set(found))


def _inputs(route, before, after, schemas):
    old, new = (
        {f"{each['in']} {each['name']}": each for each in operation.get("parameters", [])}
        | ({"body": operation["requestBody"]} if "requestBody" in operation else {})
        for operation in (before, after)
    )
    for name in old.keys() - new.keys():
        yield f"{route} {name}: input removed"
    for name, each in new.items():
        if each.get("required") and not old.get(name, {}).get("required"):
            yield f"{route} {name}: newly required"
        if name in old:
            yield from _content(f"{route} {name}", old[name], each, schemas)
            yield from schemas.compare(f"{route} {name}", old[name].get("schema", {}), each.get("schema", {}))


def _content(where, before, after, schemas):
    for media_type, content in before.get("content", {}).items():
        if media_type in after.get("content", {}):
            yield from schemas.compare(where, content["schema"], after["content"][media_type]["schema"])
        else:
            yield f"{where} {media_type}: media type removed"


class _Schemas:
    def __init__(self, old, new, *, replies):
        self.old, self.new, self.replies, self.seen = old, new, replies, {}

    def compare(self, where, before, after):
        if "$ref" in before and "$ref" in after:
            pair = before["$ref"], after["$ref"]
            if pair not in self.seen:
                self.seen[pair] = []  # A schema may hold itself.
                self.seen[pair] = list(self._unions(pair[0].rpartition("/")[2], before, after))
            return self.seen[pair]
        return list(self._unions(where, before, after))

    def _unions(self, where, before, after):
        if not self.replies and "default" in before and before["default"] != after.get("default"):
            yield f"{where}: default changed"
        old, new = _branches(self.old, before), _branches(self.new, after)
        for branch in new if self.replies else old:
            outcomes = [
                list(self._branch(where, *((other, branch) if self.replies else (branch, other))))
                for other in (old if self.replies else new)
                if "type" not in other
                or other["type"] == branch.get("type")
                or (other["type"], branch.get("type")) == ("number", "integer")
            ]
            yield from min(outcomes, key=len, default=[f"{where}: type {'widened' if self.replies else 'narrowed'}"])

    def _branch(self, where, before, after):
        sent, read = (after, before) if self.replies else (before, after)
        if any(before.get(keyword) != after.get(keyword) for keyword in UNREAD):
            yield f"{where}: changed in a way that is not compared"
        allowed, used = ([each["const"]] if "const" in each else each.get("enum") for each in (read, sent))
        if allowed is not None and (used is None or any(value not in allowed for value in used)):
            yield f"{where}: enum value {'added' if self.replies else 'removed'}"
        if not self.replies:
            yield from (f"{where}: {bound} tightened" for bound in _tightened(before, after))
        for name in set(read.get("required", ())) - set(sent.get("required", ())):
            yield f"{where}.{name}: {'no longer required' if self.replies else 'newly required'}"
        for name, field in before.get("properties", {}).items():
            if name in after.get("properties", {}):
                yield from self.compare(f"{where}.{name}", field, after["properties"][name])
            else:
                yield f"{where}.{name}: field removed"
        for keyword in ("items", "additionalProperties", "propertyNames"):
            old, new = ({} if each.get(keyword, True) is True else each[keyword] for each in (before, after))
            if new is False and old is not False and not self.replies:
                yield f"{where}: further fields refused"
            elif old is not False and new is not False and (old or new):
                yield from self.compare(f"{where}[]", old, new)
        for pattern, old in before.get("patternProperties", {}).items():
            if pattern in after.get("patternProperties", {}):
                yield from self.compare(f"{where}[]", old, after["patternProperties"][pattern])
            else:
                yield f"{where}: key pattern changed"


def _tightened(before, after):
    for bounds, tighter in ((UPPER, min), (LOWER, max)):
        for bound in bounds:
            if bound in after and (bound not in before or tighter(before[bound], after[bound]) != before[bound]):
                yield bound
    yield from (each for each in ("pattern", "format") if each in after and after[each] != before.get(each))


def _branches(described, schema):
    if "$ref" in schema:
        return _branches(described, described["components"]["schemas"][schema["$ref"].rpartition("/")[2]])
    if "anyOf" in schema:
        return [branch for each in schema["anyOf"] for branch in _branches(described, each)]
    if isinstance(schema.get("type"), list):
        return [schema | {"type": each} for each in schema["type"]]
    return [schema]


def lost_names(old, new):
    """Released names that are gone, or out of order where callers may count on the order."""
    found = []
    for group, names in old.items():
        now = new.get(group, [])
        if group.endswith("required"):
            found += [f"{group}: {name} added" for name in now if name not in names]
        else:
            found += [f"{group}: {name} removed" for name in names if name not in now]
        if group.endswith(("indicators", "positionals")) and (
            [name for name in now if name in names] != [name for name in names if name in now]
        ):
            found.append(f"{group}: order changed")
    return found
