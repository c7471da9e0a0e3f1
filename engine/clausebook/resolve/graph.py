"""The dependency graph of the rules, in networkx. An edge runs from a rule to one that reads it."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping
from functools import lru_cache
from typing import TypeVar

import networkx as nx

from ..errors import Problem, Problems
from ..read.rules import Rule
from .model import Model

Node = TypeVar("Node", bound=Hashable)


def build_graph(rules: Mapping[str, Rule]) -> nx.DiGraph[str]:
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(rules)
    graph.add_edges_from(
        (read, name) for name, rule in rules.items() for read in rule.reads() if read in rules
    )
    return graph


@lru_cache(maxsize=8)
def graph_of(model: Model) -> nx.DiGraph[str]:
    """A model keeps plain lists, so that a check from the cache need not import networkx."""
    return nx.DiGraph(model.readers)


def working_order(
    graph: nx.DiGraph[str], rules: Mapping[str, Rule], problems: Problems
) -> list[str]:
    """Every rule after those that it reads. Rules in a cycle are reported and left out."""
    try:
        return list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        components = sorted(cyclic_components(graph), key=min)
    for component in components:
        loop = cycle_in(graph, component, min(component))[::-1]
        first = loop.index(min(loop))
        loop = loop[first:] + loop[: first + 1]
        places = [place for name in loop[:-1][:10] if (place := rules[name].place)]
        cause = f"These rules need each other in a cycle: {' -> '.join(loop)}."
        mend = "Make one of them an input or a value."
        problems.append(Problem(cause, places[0], mend, also=tuple(places[1:])))
    rest = graph.copy()
    rest.remove_nodes_from(set().union(*components))
    return list(nx.topological_sort(rest))


def upstream(graph: nx.DiGraph[str], names: Iterable[str]) -> set[str]:
    """`names` and all that they can depend on."""
    return downstream(graph.reverse(copy=False), names)


def downstream(graph: nx.DiGraph[str], names: Iterable[str]) -> set[str]:
    """`names` and all that can depend on them."""
    return {name for layer in nx.bfs_layers(graph, list(names)) for name in layer}


def needed_for(graph: nx.DiGraph[str], rules: Mapping[str, Rule], names: list[str]) -> set[str]:
    """`names`, all that they can depend on, and the inputs that those ask after with `given`."""
    found = upstream(graph, names)
    return found | {asked for name in found for asked in rules[name].asks_after()}


def cyclic_components(graph: nx.DiGraph[Node]) -> list[set[Node]]:
    """Each set of nodes that all lead to each other."""
    components = nx.strongly_connected_components(graph)
    return [each for each in components if graph.subgraph(each).number_of_edges()]


def cycle_in(graph: nx.DiGraph[Node], component: Collection[Node], start: Node) -> list[Node]:
    """The first cycle that is met from `start`. It is the same one in every run."""
    # `subgraph` would go through the nodes in the order of their hashes.
    within = nx.subgraph_view(graph, filter_node=lambda node: node in component)
    return [edge[0] for edge in nx.find_cycle(within, start)]
