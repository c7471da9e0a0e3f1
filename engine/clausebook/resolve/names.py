"""Point each name in a formula at the rule that it means."""

import ast
from collections.abc import Iterator

from ..compatibility import BUNDLED, LaterRules, as_meant, with_later_choices
from ..errors import Problems, UnknownName, quoted
from ..read.rules import Kind, Need, Origin, Rule
from ..read.tree import Formula, altered
from ..suggestions import suggestion
from .assembly import Assembly, Placed, Scope
from .library import Library


class Names:
    """Links names to rules. A name means the nearest: in its own part, then in those round it.

    An input bound to a plain name is only another name for that rule or part, and is seen through.
    `second_names` are the `same_as` parts that a rule was reached by, and `supplied` the rules that
    meet each file's `needs`.
    """

    def __init__(self, assembly: Assembly, library: Library, problems: Problems) -> None:
        self._assembly, self._library, self._problems = assembly, library, problems
        self._aliases: dict[str, tuple[str, Scope]] = {}
        self.second_names: dict[str, set[Origin]] = {}
        self.supplied: dict[tuple[Need, str], None] = {}
        self._passed: set[Origin] = set()
        self._conditions: dict[tuple[Formula, Scope], Formula] = {}
        for name, placed in assembly.rules.items():
            if placed.bound_in and (target := self.alias_target(placed.entry)):
                self._aliases[name] = (target, placed.bound_in)
        for name, part in assembly.parts.items():
            if target := _plain_name(part.entry.same_as):
                self._aliases[name] = (target, part.scope)
        for former, name in assembly.former_names.items():
            self._aliases[former] = (name, assembly.originals[name].scope._replace(prefixes=("",)))

    def alias_target(self, bound: Rule) -> str | None:
        return _plain_name(bound.formula)

    def rules(self, later: LaterRules) -> dict[str, Rule]:
        """Every rule, with full names in its formulas. An unknown name is left as it is."""
        rules = {}
        for name, placed in self._assembly.rules.items():
            allowed = placed.entry.input
            if not (allowed and allowed.is_part):
                self._passed = self.second_names[name] = set()
                known = len(self._problems)
                rules[name] = later.leave_out_if_faulty(self._linked(placed), known)
            elif placed.entry.kind == Kind.INPUT and placed.entry.parts:
                cause = f"'{name}' must be bound to a part."
                self._problems.add(cause, placed.entry.parts[-1].origin.place)
        for former, name in self._assembly.former_names.items():
            self.second_names[former] = set()
            rules[former] = _second_name(former, rules[name])
        return with_later_choices(rules)

    def _linked(self, placed: Placed[Rule]) -> Rule:
        rule, scope = placed.entry, placed.scope
        conditions = [*placed.conditions, *((condition, scope) for condition in rule.when)]
        when = () if rule.kind == Kind.INPUT else tuple(map(self._condition, conditions))
        formula = rule.formula and (
            self._bound_choice(placed) or self._link(rule.formula, placed.bound_in or scope)
        )
        table = rule.table and altered(
            rule.table, by=tuple(self._link(key, scope) for key in rule.table.by)
        )
        allowed = rule.input and altered(
            rule.input,
            excludes=tuple(self._named(name, scope) for name in rule.input.excludes),
            stands_for={
                pattern: {self._named(name, scope): text for name, text in inputs.items()}
                for pattern, inputs in rule.input.stands_for.items()
            },
            order_by=rule.input.order_by and self._named(rule.input.order_by, scope),
        )
        alias_of = _plain_name(formula) if placed.bound_in else None
        return altered(
            rule, when=when, formula=formula, table=table, input=allowed, alias_of=alias_of
        )

    def _condition(self, written: tuple[Formula, Scope]) -> Formula:
        """A part's condition is linked once for all its rules, unless that left a note on one."""
        known = len(self._problems)
        linked = self._conditions.get(written) or self._link(*written)
        if len(self._problems) == known and not self._passed:
            self._conditions[written] = linked
        return linked

    def _bound_choice(self, placed: Placed[Rule]) -> Formula | None:
        """A binding that is one of the input's choices needs no quotes, unless it names a rule."""
        allowed, binding, scope = placed.entry.input, placed.entry.formula, placed.bound_in
        if not (allowed and binding and scope and binding.text in allowed.choices):
            return None
        if any(self.find(name.id, scope) for name in binding.names):
            return None
        return Formula(ast.Constant(str(binding.text)), binding.text)

    def _named(self, name: str, scope: Scope) -> str:
        return self._link(Formula(ast.Name(name, ast.Load()), name), scope).names[0].id

    def _link(self, formula: Formula, scope: Scope) -> Formula:
        needs = self._library.read(scope.file).needs

        def full_name(node: ast.Name) -> str:
            found, need = self.find(node.id, scope), needs.get(node.id)
            if found is None:
                mend = self._mend(node.id, need, scope)
                cause = f"Unknown name {quoted(node.id)}."
                self._problems.append(UnknownName(cause, formula.place(node), mend, node.id))
            elif need:
                self.supplied[need, found] = None
            return found or node.id

        return formula.renamed(full_name)

    def find(self, name: str, scope: Scope, seen: frozenset[str] = frozenset()) -> str | None:
        """The full name of the nearest rule."""
        name, scope = as_meant(name, scope, self._assembly.originals)
        return next(self._nearest(name, scope, seen), None)

    def _nearest(self, name: str, scope: Scope, seen: frozenset[str]) -> Iterator[str]:
        for prefix in scope.prefixes:
            full = prefix + name
            alias = self._leading_alias(full, prefix)
            if alias in seen and alias == full:
                yield from {full} & self._assembly.rules.keys()
                return
            if alias and alias not in seen:
                if alias in self._assembly.parts:
                    self._passed.add(self._assembly.parts[alias].entry.origin)
                target, outer = self._aliases[alias]
                if found := self.find(target + full.removeprefix(alias), outer, seen | {alias}):
                    yield found
            yield from (each for each in (full, BUNDLED + full) if each in self._assembly.rules)

    def _leading_alias(self, full: str, prefix: str) -> str | None:
        """The longest start of `full`, beyond `prefix`, that is another name for something."""
        while len(full) > len(prefix):
            if full in self._aliases:
                return full
            full = full.rpartition(".")[0]
        return None

    def _mend(self, name: str, need: Need | None, scope: Scope) -> str:
        if need:
            unit = f" ({need.unit.text})" if need.unit and need.unit.text else ""
            return f"This file needs it from the system or ruleset: {need.title}{unit}."
        if self._problems.are_many:
            return ""
        visible = {
            full.removeprefix(prefix)
            for prefix in scope.prefixes
            for full in self._assembly.rules
            if full.startswith(prefix)
        }
        return suggestion(name, sorted(visible))


def _plain_name(formula: Formula | None) -> str | None:
    return formula.tree.id if formula and isinstance(formula.tree, ast.Name) else None


def _second_name(former: str, rule: Rule) -> Rule:
    meant = rule.alias_of or rule.name
    formula = Formula(ast.Name(meant, ast.Load()), meant)
    plain = Rule(former, Kind.FORMULA, rule.title, rule.origin, rule.provenance)
    return altered(plain, unit=rule.unit, formula=formula, parts=rule.parts, alias_of=meant)
