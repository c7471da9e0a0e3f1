"""The dependency graph of the rules. An edge runs from a rule to one that reads it."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import TypeAlias

import networkx as nx

from ..errors import Problem, Problems
from ..read.rules import Rule

Graph: TypeAlias = "nx.DiGraph[str]"


def build_graph(rules: Mapping[str, Rule]) -> Graph:
    graph: Graph = nx.DiGraph()
    graph.add_nodes_from(rules)
    graph.add_edges_from(
        (read.id, name)
        for name, rule in rules.items()
        for formula in rule.formulas()
        for read in formula.names
        if read.id in rules
    )
    return graph


def working_order(graph: Graph, rules: Mapping[str, Rule], problems: Problems) -> list[str]:
    """Every rule after those that it reads. Rules in a cycle are reported and left out."""
    try:
        return list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        knots = [
            knot
            for knot in nx.strongly_connected_components(graph)
            if graph.subgraph(knot).number_of_edges()
        ]
    problems += [_cycle(graph.subgraph(knot), rules) for knot in sorted(knots, key=min)]
    return list(nx.topological_sort(graph.subgraph(rules.keys() - set().union(*knots))))


def upstream(graph: Graph, names: list[str]) -> set[str]:
    """`names` and all that they can depend on."""
    return set(itertools.chain(*nx.bfs_layers(graph.reverse(copy=False), names)))


def downstream(graph: Graph, names: list[str]) -> set[str]:
    """`names` and all that can depend on them."""
    return set(itertools.chain(*nx.bfs_layers(graph, names)))


def _cycle(graph: Graph, rules: Mapping[str, Rule]) -> Problem:
    loop = [edge[0] for edge in nx.find_cycle(graph, min(graph))][::-1]
    first = loop.index(min(loop))
    loop = loop[first:] + loop[: first + 1]
    places = [place for name in loop[:-1][:10] if (place := rules[name].place)]
    cause = f"These rules need each other in a cycle: {' -> '.join(loop)}."
    mend = "Make one of them an input or a value."
    return Problem(cause, places[0], mend, also=tuple(places[1:]))
