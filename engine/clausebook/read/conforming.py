"""A quick yes for a document that fits its schema. Only a no needs jsonschema, to say why.

That package takes as long to import and run as the rest of reading the rules.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

from .document import Text

Test = Callable[[Any], bool]

_TYPES = {dict: "object", list: "array", str: "string", Text: "string", type(None): "null"}
# A document holds no numbers, and what is not a number meets any bound.
_NO_TEST = {"$schema", "$comment", "title", "description", "minimum", "maximum"}
_TESTED = {
    *("type", "enum", "pattern", "minLength", "items", "minItems", "maxItems"),
    *("properties", "additionalProperties", "propertyNames", "required", "minProperties"),
}


def conforming(schema: Mapping[str, Any] | bool) -> Test:
    """A test that is true only of what `schema` allows. Whatever it does not know, it refuses."""
    if isinstance(schema, bool):
        return _anything if schema else _nothing
    if schema.keys() - _NO_TEST - _TESTED:
        return _nothing
    if "enum" in schema:
        allowed = {word for word in schema["enum"] if isinstance(word, str)}
        rest = conforming({key: value for key, value in schema.items() if key != "enum"})
        return lambda node: isinstance(node, str) and node in allowed and rest(node)
    named = schema.get("type", list(_TYPES.values()))
    names = [named] if isinstance(named, str) else named
    tests = {kind: _BY_TYPE[name](schema) for kind, name in _TYPES.items() if name in names}
    return lambda node: tests.get(type(node), _nothing)(node)


def _anything(_: Any) -> bool:
    return True


def _nothing(_: Any) -> bool:
    return False


def _text(schema: Mapping[str, Any]) -> Test:
    if schema.keys().isdisjoint({"pattern", "minLength"}):
        return _anything
    pattern, shortest = re.compile(schema.get("pattern", "")), schema.get("minLength", 0)
    return lambda text: len(text) >= shortest and pattern.search(text) is not None


def _list(schema: Mapping[str, Any]) -> Test:
    item = conforming(schema.get("items", True))
    fewest, most = schema.get("minItems", 0), schema.get("maxItems", float("inf"))
    return lambda items: fewest <= len(items) <= most and all(map(item, items))


def _mapping(schema: Mapping[str, Any]) -> Test:
    known = {key: conforming(each) for key, each in schema.get("properties", {}).items()}
    other = conforming(schema.get("additionalProperties", True))
    name = conforming(schema.get("propertyNames", True))
    required, fewest = set(schema.get("required", ())), schema.get("minProperties", 0)

    def test(mapping: dict[str, Any]) -> bool:
        if len(mapping) < fewest or not mapping.keys() >= required:
            return False
        return all(name(key) and known.get(key, other)(value) for key, value in mapping.items())

    return test


_BY_TYPE: dict[str, Callable[[Mapping[str, Any]], Test]] = {
    "object": _mapping,
    "array": _list,
    "string": _text,
    "null": lambda _: _anything,
}
