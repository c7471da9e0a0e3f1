"""The quick test of a document's shape, held against jsonschema."""

import copy
import random

import jsonschema
import pytest

from clausebook.errors import Source
from clausebook.read.conforming import conforming
from clausebook.read.document import parse, plain
from clausebook.read.schema import _whole
from designs import ROOT

ODD = [None, "", " ", "1 x", "yes", "linear", [], {}, ["a"], [[]], list("abcdefghi"), {"a": "b"}]
SAMPLES = [
    ("design", "examples/post-and-rail.yaml"),
    ("rules", "rules/systems/profile-test-sketch.yaml"),
    ("rules", "rules/systems/glass-infill.yaml"),
    ("rules", "rules/products/interlayers.yaml"),
    ("rules", "rules/parts/bolt.yaml"),
]


def slots(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from slots(node[key])


def damaged(document, chance):
    document = copy.deepcopy(document)
    holder, key = chance.choice(list(slots(document)))
    value = holder.pop(key)
    if isinstance(holder, dict) and chance.random() < 0.7:
        holder.update(chance.choice([{key: chance.choice(ODD)}, {f"{key} !": value}]))
    return document


@pytest.mark.parametrize(("name", "path"), SAMPLES)
def test_it_agrees_with_jsonschema_on_damaged_files(name, path):
    document = parse(Source(path, (ROOT / path).read_text(encoding="utf-8")))
    quick, full = conforming(_whole(name)), jsonschema.Draft202012Validator(_whole(name))
    assert quick(document)
    chance = random.Random(1)
    cases = [damaged(plain(document), chance) for _ in range(100)]
    verdicts = [full.is_valid(case) for case in cases]
    assert list(map(quick, cases)) == verdicts
    assert set(verdicts) == {True, False}


def test_what_it_does_not_know_is_left_to_jsonschema():
    assert not conforming({"type": "string", "maxLength": 1})("too long")
    assert not conforming({"minimum": 1})(0)
