"""The dependency graph behind a result, as Mermaid or DOT."""

from typing import Any

from clausebook.read.rules import Kind
from clausebook.result import Result

from ...present.figures import amount

_MERMAID_SHAPES = {Kind.INPUT: '(["{}"])', Kind.CHECK: '{{{{"{}"}}}}'}
_DOT_SHAPES = {Kind.INPUT: "ellipse", Kind.CHECK: "hexagon"}


def graph_data(result: Result, root: str | None) -> dict[str, Any]:
    steps = result.trace.behind([root]) if root else result.steps
    nodes, edges = [], []
    for step in steps:
        name, check = step.rule.name, result.checks.get(step.rule.name)
        shown = check.verdict if check else amount(result.quantity(name))
        nodes.append({"name": name, "kind": str(step.rule.kind), "value": str(shown)})
        edges += [[read, name] for read in result.trace.grounds(name)]
    return {"nodes": nodes, "edges": edges}


def mermaid(graph: dict[str, Any]) -> str:
    ids = {node["name"]: f"n{number}" for number, node in enumerate(graph["nodes"])}
    lines = ["flowchart LR"]
    for node in graph["nodes"]:
        value = "".join(c if c.isalnum() or c in " ./-" else f"#{ord(c)};" for c in node["value"])
        shape = _MERMAID_SHAPES.get(node["kind"], '["{}"]')
        lines.append(f"  {ids[node['name']]}" + shape.format(f"{node['name']}<br>{value}"))
    lines += [f"  {ids[read]} --> {ids[reader]}" for read, reader in graph["edges"]]
    return "\n".join(lines)


def dot(graph: dict[str, Any]) -> str:
    lines = ["digraph rules {", "  rankdir=LR;"]
    for node in graph["nodes"]:
        value = node["value"].replace("\\", "\\\\").replace('"', '\\"')
        shape = _DOT_SHAPES.get(node["kind"], "box")
        lines.append(f'  "{node["name"]}" [shape={shape}, label="{node["name"]}\\n{value}"];')
    lines += [f'  "{read}" -> "{reader}";' for read, reader in graph["edges"]]
    return "\n".join([*lines, "}"])
