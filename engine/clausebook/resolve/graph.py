"""Directed graphs: of the rules, where an edge runs to a rule's reader, and of the rule files."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from typing import Generic, TypeVar

from ..errors import Problem, Problems
from ..read.rules import Rule

Node = TypeVar("Node", bound=Hashable)


class Graph(Generic[Node]):
    """Nodes and edges keep the order in which they were added, and so does every answer."""

    def __init__(self, nodes: Iterable[Node] = ()) -> None:
        self._after: dict[Node, dict[Node, None]] = {node: {} for node in nodes}
        self._before: dict[Node, dict[Node, None]] = {node: {} for node in self._after}

    def __len__(self) -> int:
        return len(self._after)

    def add_node(self, node: Node) -> None:
        if node not in self._after:
            self._after[node], self._before[node] = {}, {}

    def add_edges(self, edges: Iterable[tuple[Node, Node]]) -> None:
        for start, end in edges:
            self.add_node(start)
            self.add_node(end)
            self._after[start][end] = self._before[end][start] = None

    def successors(self, node: Node) -> Collection[Node]:
        return self._after[node].keys()

    def predecessors(self, node: Node) -> Collection[Node]:
        return self._before[node].keys()

    def out_degree(self, node: Node) -> int:
        return len(self._after[node])

    def in_order(self, without: Collection[Node] = ()) -> list[Node]:
        """Each node after all that lead to it. One in a cycle or beyond it is left out."""
        waiting = {node: len(before) for node, before in self._before.items()}
        for node in without:
            for end in self._after[node]:
                waiting[end] -= 1
        order = [node for node, count in waiting.items() if not count and node not in without]
        for node in order:
            for end in self._after[node]:
                waiting[end] -= 1
                if not waiting[end] and end not in without:
                    order.append(end)
        return order

    def knots(self) -> Iterator[set[Node]]:
        """Each set of nodes that all lead to each other, found as Kosaraju did."""
        seen: set[Node] = set()
        for node in reversed(depth_first(self._after, self._after, set())):
            knot = set(depth_first(self._before, [node], seen))
            if not knot.isdisjoint(self._after[node]):
                yield knot

    def cycle(self, start: Node, knot: set[Node]) -> list[Node]:
        """The cycle that is met by following first edges from `start`, within its knot."""
        path: dict[Node, int] = {}
        while start not in path:
            path[start] = len(path)
            start = next(end for end in self._after[start] if end in knot)
        return list(path)[path[start] :]

    def leading_to(self, nodes: Iterable[Node]) -> set[Node]:
        return set(depth_first(self._before, nodes, set()))

    def led_to_by(self, nodes: Iterable[Node]) -> set[Node]:
        return set(depth_first(self._after, nodes, set()))


def depth_first(
    edges: Mapping[Node, Iterable[Node]], starts: Iterable[Node], seen: set[Node]
) -> list[Node]:
    """What `starts` lead to and is not yet `seen`, each node after the ones that it leads to."""
    finished: list[Node] = []
    path: list[Node] = []
    untried = [iter(starts)]
    while untried:
        for node in untried[-1]:
            if node not in seen:
                seen.add(node)
                path.append(node)
                untried.append(iter(edges[node]))
                break
        else:
            untried.pop()
            if path:
                finished.append(path.pop())
    return finished


def build_graph(rules: Mapping[str, Rule]) -> Graph[str]:
    graph = Graph(rules)
    graph.add_edges(
        (read.id, name)
        for name, rule in rules.items()
        for formula in rule.formulas()
        for read in formula.names
        if read.id in rules
    )
    return graph


def working_order(graph: Graph[str], rules: Mapping[str, Rule], problems: Problems) -> list[str]:
    """Every rule after those that it reads. Rules in a cycle are reported and left out."""
    order = graph.in_order()
    if len(order) == len(rules):
        return order
    knots = sorted(graph.knots(), key=min)
    problems += [_cycle(graph.cycle(min(knot), knot)[::-1], rules) for knot in knots]
    return graph.in_order(without=set().union(*knots))


def upstream(graph: Graph[str], names: list[str]) -> set[str]:
    """`names` and all that they can depend on."""
    return graph.leading_to(names)


def downstream(graph: Graph[str], names: list[str]) -> set[str]:
    """`names` and all that can depend on them."""
    return graph.led_to_by(names)


def _cycle(loop: list[str], rules: Mapping[str, Rule]) -> Problem:
    first = loop.index(min(loop))
    loop = loop[first:] + loop[: first + 1]
    places = [place for name in loop[:-1][:10] if (place := rules[name].place)]
    cause = f"These rules need each other in a cycle: {' -> '.join(loop)}."
    mend = "Make one of them an input or a value."
    return Problem(cause, places[0], mend, also=tuple(places[1:]))
