"""The dependency graph of the rules. An edge runs from a rule to one that reads it."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import TypeAlias

import networkx as nx

from ..errors import ClausebookError, Problem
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
    )
    return graph


def working_order(graph: Graph, rules: Mapping[str, Rule]) -> list[str]:
    """Every rule after those that it reads."""
    try:
        return list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        raise _cycle(graph, rules) from None


def upstream(graph: Graph, names: list[str]) -> set[str]:
    """`names` and all that they can depend on."""
    return set(itertools.chain(*nx.bfs_layers(graph.reverse(copy=False), names)))


def _cycle(graph: Graph, rules: Mapping[str, Rule]) -> ClausebookError:
    loop = [edge[0] for edge in nx.find_cycle(graph)][::-1]
    first = loop.index(min(loop))
    loop = loop[first:] + loop[: first + 1]
    places = [place for name in loop[:-1][:10] if (place := rules[name].place)]
    cause = f"These rules need each other in a cycle: {' -> '.join(loop)}."
    mend = "Make one of them an input or a value."
    return ClausebookError(Problem(cause, places[0], mend, also=tuple(places[1:])))
