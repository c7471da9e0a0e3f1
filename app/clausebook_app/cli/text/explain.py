"""How a value came about, as a tree down to the inputs and clauses."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from clausebook.evaluate.no_value import NoValue
from clausebook.read.tree import write
from clausebook.result import Result

from ...present import confirmations
from ...present.simplified import SimplifiedWorking
from ...present.working import citation, shown_formula, working
from .layout import paragraph

Node = dict[str, Any]

SCREEN = 40
_MORE = ("", "There is more behind each '...': explain that name, or add --depth 100 for all.")
_HOW = {"given": " (given)", "default": " (default)", "override": " (OVERRIDE)"}
_DEEPEST = 100
_WIDEST_INDENT = 30


def explanation(result: Result, name: str, depth: int | None = None, brief: bool = False) -> Node:
    """The tree under `name`. A value that is reached again is marked, and not opened twice.

    If it is to be `brief`, a figure's tree leaves out the wiring, as a report does.
    """
    opened: set[str] = set()
    step = result.trace[name]
    is_worked_out = isinstance(step.value, float) or (isinstance(step.value, bool) and step.sides)
    simplified = SimplifiedWorking(result) if brief and is_worked_out else None

    def node(name: str, levels: int) -> Node:
        data: Node = step_data(result, name, simplified) | {"repeated": name in opened}
        below = data["rests_on"] if levels and name not in opened else []
        opened.update([name] if levels else [])
        return data | {"rests_on": [node(each, levels - 1) for each in below]}

    return node(name, min(_DEEPEST if depth is None else depth, _DEEPEST))


def step_data(result: Result, name: str, simplified: SimplifiedWorking | None = None) -> Node:
    step = result.trace[name]
    formula = simplified.formula(name) if simplified else shown_formula(step, result)
    line = working(step, result, formula)
    if simplified and not (step.rows or step.is_stated):
        conditions = " and ".join(map(write, simplified.conditions(name)))
        line = replace(line, remark=conditions and f"since {conditions}")
    return {
        "name": name,
        **vars(result.value_of(step)),
        "formula": line.formula and write(line.formula),
        "numbers": line.numbers and write(line.numbers),
        "result": line.result,
        "remark": str(step.value) if isinstance(step.value, NoValue) else line.remark,
        "citation": citation(step, by_title=simplified is not None),
        "confirmation": confirmations.remark(result, name),
        "note": step.provenance.note,
        "rests_on": (simplified or result.trace).grounds(name),
    }


def explanation_text(tree: Node, whole: bool = True) -> str:
    """Unless it is to be `whole`, only the steps nearest the top are opened: as many as fit."""
    lines = _lines(tree)
    if whole or len(lines) <= SCREEN:
        return "\n".join(lines)
    steps = {node["name"]: node for node in _nodes(tree) if not node["repeated"]}
    opened, waiting = {tree["name"]}, [each["name"] for each in tree["rests_on"]]
    room = SCREEN - len(_MORE)
    for name in waiting:
        # A step that does not fit is passed over, since a shorter one behind it may.
        if name not in opened and len(_lines(_pruned(tree, steps, opened | {name}))) <= room:
            opened.add(name)
            waiting += [each["name"] for each in steps[name]["rests_on"]]
    return "\n".join([*_lines(_pruned(tree, steps, opened)), *_MORE])


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    for child in node["rests_on"]:
        yield from _nodes(child)


def _pruned(tree: Node, steps: Mapping[str, Node], opened: Collection[str]) -> Node:
    """The tree with each of `opened` worked where it first stands, and the rest only named."""
    seen: set[str] = set()

    def pruned(name: str) -> Node:
        step, repeated = steps[name], name in seen
        if name not in opened or repeated:
            return step | {"repeated": repeated, "closed": not repeated, "rests_on": []}
        seen.add(name)
        return step | {"rests_on": [pruned(each["name"]) for each in step["rests_on"]]}

    return pruned(tree["name"])


def _lines(node: Node, lead: str = "", rail: str = "") -> list[str]:
    inner = rail + ("| " if node["rests_on"] else "  ")
    how = " (see above)" if node["repeated"] else _HOW.get(node["how"], "")
    more = " ..." if node.get("closed") and node["how"] != "given" else ""
    paragraphs = [paragraph(f"{node['name']} = {node['result']}{how}{more}", lead, inner + "  ")]
    if not (node["repeated"] or node.get("closed") or node["how"] == "given"):
        paragraphs += [paragraph(text, inner, inner + "  ") for text in _working(node)]
    lines = "\n".join(paragraphs).split("\n")
    rail = rail[-_WIDEST_INDENT:]
    for child in node["rests_on"]:
        corner, onward = ("`-", "  ") if child is node["rests_on"][-1] else ("+-", "| ")
        lines += _lines(child, rail + corner, rail + onward)
    return lines


def _working(node: Node) -> list[str]:
    unsealed = "unsealed" if node["version"] == "unsealed" else None
    trust = ", ".join(filter(None, [node["citation"], node["basis"], unsealed]))
    title = f"{node['title']} [{trust}]" if trust else node["title"]
    forms = [f"= {node[key]}" for key in ("formula", "numbers") if node[key]]
    return [text for text in [title, *forms, node["remark"], node["confirmation"]] if text]
