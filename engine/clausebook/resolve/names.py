"""Point each name in a formula at the rule that it means."""

from __future__ import annotations

import ast
from dataclasses import replace

from ..errors import Problems, UnknownName, quoted, suggestion
from ..read.rules import Kind, Origin, Rule
from ..read.tree import Formula
from .assembly import Assembly, Placed, Scope

_MOST_SUGGESTIONS = 20


class Names:
    """A name means the nearest rule: in its own part, then in each part round that.

    An input bound to a plain name is only another name for that rule or part, and is seen through.
    `second_names` are the `same_as` parts that a rule was reached by.
    """

    def __init__(self, assembly: Assembly, problems: Problems) -> None:
        self._assembly = assembly
        self._problems = problems
        self._aliases: dict[str, tuple[str, Scope]] = {}
        self.second_names: dict[str, set[Origin]] = {}
        self._passed: set[Origin] = set()
        for name, placed in assembly.rules.items():
            if placed.bound_in and (target := _plain_name(placed.entry.formula)):
                self._aliases[name] = (target, placed.bound_in)
        for name, part in assembly.parts.items():
            if target := _plain_name(part.entry.same_as):
                self._aliases[name] = (target, part.scope)

    def rules(self) -> dict[str, Rule]:
        """Every rule, with full names in its formulas. An unknown name is left as it is."""
        rules = {}
        for name, placed in self._assembly.rules.items():
            allowed = placed.entry.input
            if not (allowed and allowed.is_part):
                self._passed = self.second_names[name] = set()
                rules[name] = self._linked(placed)
            elif placed.entry.kind == Kind.INPUT and placed.entry.parts:
                cause = f"'{name}' must be bound to a part."
                self._problems.add(cause, placed.entry.parts[-1].origin.place)
        return rules

    def _linked(self, placed: Placed[Rule]) -> Rule:
        rule, scope = placed.entry, placed.scope
        conditions = [*placed.conditions, *((condition, scope) for condition in rule.when)]
        when = () if rule.kind == Kind.INPUT else tuple(self._link(*each) for each in conditions)
        formula = rule.formula and self._link(rule.formula, placed.bound_in or scope)
        table = rule.table and replace(
            rule.table, by=tuple(self._link(key, scope) for key in rule.table.by)
        )
        allowed = rule.input and replace(
            rule.input,
            excludes=tuple(self._named(name, scope) for name in rule.input.excludes),
            order_by=rule.input.order_by and self._named(rule.input.order_by, scope),
        )
        alias_of = _plain_name(formula) if placed.bound_in else None
        return replace(
            rule, when=when, formula=formula, table=table, input=allowed, alias_of=alias_of
        )

    def _named(self, name: str, scope: Scope) -> str:
        return self._link(Formula(ast.Name(name, ast.Load()), name), scope).names[0].id

    def _link(self, formula: Formula, scope: Scope) -> Formula:
        def full_name(node: ast.Name) -> str:
            found = self._find(node.id, scope, frozenset())
            if found is None:
                mend = self._suggestion(node.id, scope)
                cause = f"Unknown name {quoted(node.id)}."
                self._problems.append(UnknownName(cause, formula.place(node), mend, node.id))
            return found or node.id

        return formula.renamed(full_name)

    def _find(self, name: str, scope: Scope, seen: frozenset[str]) -> str | None:
        for prefix in scope:
            full = head = prefix + name
            while len(head) > len(prefix) and head not in self._aliases:
                head = head.rpartition(".")[0]
            if head == full and head in seen:
                return full if full in self._assembly.rules else None
            if len(head) > len(prefix) and head not in seen:
                if head in self._assembly.parts:
                    self._passed.add(self._assembly.parts[head].entry.origin)
                target, outer = self._aliases[head]
                if found := self._find(target + full[len(head) :], outer, seen | {head}):
                    return found
            if full in self._assembly.rules:
                return full
        return None

    def _suggestion(self, name: str, scope: Scope) -> str:
        if len(self._problems) > _MOST_SUGGESTIONS:
            return ""
        visible = {
            full.removeprefix(prefix)
            for prefix in scope
            for full in self._assembly.rules
            if full.startswith(prefix)
        }
        return suggestion(name, sorted(visible))


def _plain_name(formula: Formula | None) -> str | None:
    return formula.tree.id if formula and isinstance(formula.tree, ast.Name) else None
