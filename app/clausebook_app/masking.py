"""A stated input cuts off whatever its default would have read. Varying that then does less."""

from collections.abc import Collection
from dataclasses import dataclass

import networkx as nx

from clausebook.read.design import Design
from clausebook.resolve.graph import graph_of
from clausebook.resolve.model import Model


@dataclass(frozen=True)
class Masking:
    """The stated inputs that stand in the way of `name`, and whether they leave it no effect."""

    name: str
    by: list[str]
    total: bool

    def __str__(self) -> str:
        stated = ", ".join(f"'{name}'" for name in self.by)
        return f"'{self.name}' has no effect, because the design gives {stated}."

    def kept(self, model: Model, design: Design, alone: bool = True) -> str:
        """What stays as it is, where `name` still has some effect, `alone` or with others."""
        kept = (f"{model.rules[name].full_title} kept at {design.inputs[name]}" for name in self.by)
        where = f', where only "{model.rules[self.name].full_title}" changes' if alone else ""
        return f"{'; '.join(kept)}{where}."


def masking(model: Model, name: str, stated: Collection[str]) -> Masking | None:
    """What stands in the way of the input `name`, or None if nothing does."""
    cut_off = nx.restricted_view(graph_of(model), set(stated) - {name}, [])
    reached = {name, *nx.descendants(cut_off, name)}
    blocked = nx.node_boundary(graph_of(model), reached)
    total = reached.isdisjoint(model.checks + model.outputs + model.loose_ends)
    return Masking(name, sorted(blocked), total) if blocked else None
