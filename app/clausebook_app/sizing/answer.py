"""The answer to a question of size. Whatever it offers is confirmed by a full check of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import Array
from clausebook.errors import quoted, refusal
from clausebook.evaluate.verdicts import Verdict, overall
from clausebook.read.design import Design
from clausebook.read.quantities import Quantity
from clausebook.read.units import LENGTH, without_noise
from clausebook.result import Result
from clausebook.suggestions import suggestion

from ..masking import masking
from ..present import sentences
from ..present.members import checks_by_member
from .members import Member, millimetres_between, no_smaller, numbers, sizes, values_of
from .remedies import remedies
from .search import Search, Trials

_ALTERNATIVES = 6
_TIE_BREAK, _LAST_RESORT = 1e-9, 1e4
_LITTLE_WORSE = 1.05
_ANY_RATIO = 1e30


@dataclass
class Sizing:
    """`result` is the full check of the answer, or of the nearest miss if none `is_found`.

    An answer that does not pass meets every check but those that no candidate met. `weights` are
    the rules whose sum is the weight of a set. A single number has a `curve`: its candidates, with
    the utilisation of each and whether it passes.
    """

    names: list[str]
    largest: bool
    present: Result
    result: Result
    is_found: bool
    governing: str | None
    weights: list[str]
    remarks: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    alternatives: list[Result] = field(default_factory=list)
    remedies: dict[str, Result] = field(default_factory=dict)
    curve: tuple[Array, Array, Array] | None = None

    def weight(self, result: Result) -> Quantity | None:
        known = [q for q in map(result.quantity, self.weights) if isinstance(q, Quantity)]
        return Quantity(sum(each.si for each in known), known[0].unit) if known else None

    def to_dict(self) -> dict[str, Any]:
        """A value stands in `inputs`, or for one input at the top, only if the design passes."""
        result, checked = self.result, self.result.to_dict()
        passes = result.verdict == Verdict.PASS
        inputs = [_stated(name, result, passes) for name in self.names]
        return {
            **(inputs[0] if len(inputs) == 1 else {}),
            **self._option(result),
            "inputs": inputs,
            "governing": self.governing,
            "remarks": self.remarks + self.cautions,
            "on_own_checks": self._option(result) if self.is_found and not passes else None,
            "alternatives": [self._option(each) for each in self.alternatives],
            "would_help": [self._option(each, name) for name, each in self.remedies.items()],
            **{key: checked[key] for key in ("unmet", "left_out", "assumed", "overruled")},
            "fingerprint": result.fingerprint,
        }

    def _option(self, result: Result, *others: str) -> dict[str, Any]:
        inputs = [_stated(name, result) for name in dict.fromkeys([*self.names, *others])]
        weight = self.weight(result)
        return {
            "inputs": inputs,
            "verdict": result.verdict,
            "utilisation": result.utilisation,
            "weight": weight and {"value": weight.value, "unit": weight.unit.text},
            "governing": result.governing,
        }


def size(
    calculation: Calculation,
    design: Design,
    names: Sequence[str],
    largest: bool = False,
    any_family: bool = False,
    as_members: bool = False,
) -> Sizing:
    """A single number is tried over its whole range, unless it is to be taken `as_members` are."""
    present, model = calculation.attempt(design), calculation.model
    names = list(dict.fromkeys(model.former_names.get(name, name) for name in names))
    members = [_sizeable(present, name) for name in names]
    is_number = not (as_members or names[1:] or members[0].allowed.choices)
    kept = list(_kept(calculation, present, members))
    masses = {each.name: each.mass for each in members if each.mass and not is_number}
    ranks = [(each.name, each.allowed.order_by) for each in members if each.allowed.order_by]
    weights = masses or dict(ranks[:1])

    def searched(rising: list[Array]) -> tuple[Search, Array | None]:
        ordered = [values[::-1] if largest else values for values in rising]
        candidates = dict(zip(names, ordered, strict=True))
        trials = Trials(calculation, present, candidates, not (is_number or any_family))
        by = weights if names[1:] else {}
        search = Search(trials, [_costs(present, m, candidates[m.name], by) for m in members])
        best = search.lightest()
        if best is None and _set_aside(search, is_number):
            best = search.lightest()
        return search, best

    rising = [
        no_smaller(numbers(model, m.name), present, m)
        if is_number
        else sizes(present, m, any_family)
        for m in members
    ]
    for name in (name for name, values in zip(names, rising, strict=True) if not len(values)):
        cause = f'No choice for "{model.rules[name].full_title}" is of the design\'s own family.'
        raise refusal(cause, mend="Allow other families, or leave this member as it is.")
    search, best = searched(rising)
    if is_number and best is not None and best[0] and model.types[names[0]] == LENGTH:
        finer = millimetres_between(search.trials.candidates[names[0]][[best[0] - 1, best[0]]])
        search, best = searched([np.union1d(rising[0], finer)]) if len(finer) else (search, best)

    result = _confirmed(search, best)
    found = best is not None
    sizing = Sizing(names, largest, present, result, found, result.governing, [*weights.values()])
    if len(names) == 1:
        _describe_single(sizing, search, best, is_number)
    if result.verdict != Verdict.PASS:
        sizing.remedies = remedies(calculation, result, names)
    elif best is not None and not is_number:
        sizing.alternatives = _alternatives(search, best)
    sizing.remarks += kept
    sizing.cautions += _cautions(members, present, result)
    return sizing


def _sizeable(present: Result, name: str) -> Member:
    if name not in present.model.inputs:
        mend = suggestion(name, present.model.inputs)
        raise refusal(f"There is no input {quoted(name)} to size.", mend=mend)
    if name in present.design.overrides:
        cause = f"'{name}' is overridden, so it cannot be sized."
        raise refusal(cause, mend="Remove the override.")
    return Member(present.model, name)


def _kept(calculation: Calculation, present: Result, members: list[Member]) -> Iterator[str]:
    """What the design states, and so does not follow a new size. Bad inputs are refused."""
    displaced = dict.fromkeys(
        name for each in members for name in (*each.described_by, *each.lapses)
    )
    given = calculation.attempt(present.design.with_inputs(displaced), asked=[]).given
    given.problems.raise_any()
    for each in members:
        if found := masking(present.model, each.name, given.inputs):
            if found.total:
                raise refusal(str(found), mend="Remove that from the design.")
            yield found.kept(present.model, present.design, alone=len(members) == 1)


def _cautions(members: list[Member], present: Result, result: Result) -> Iterator[str]:
    for each in members:
        rank, step = each.mass or each.allowed.order_by, result.trace[each.name]
        if each.caution and step.value != present.trace[each.name].value:
            yield each.caution
        if held := "; ".join(present.model.rules[n].title for n in each.lapsing(present)):
            if each.lapsing(result):
                yield f'"{step.rule.full_title}" is not made smaller, which would void: {held}.'
            else:
                yield f"Removed, as it held for the former size: {held}. Give it for the new one."
        if each.allowed.choices and not (rank and isinstance(result.trace[rank].value, float)):
            yield f'"{step.rule.full_title}" has no weight, so its choices are taken as listed.'


def _costs(present: Result, member: Member, candidates: Array, weights: dict[str, str]) -> Array:
    """The weight decides, and then the order. What has no weight counts as the heaviest.

    But no saving elsewhere is worth the loss of what the design holds for its present size.
    """
    order = np.arange(len(candidates)) * _TIE_BREAK
    if member.lapsing(present) and candidates[0] == present.trace[member.name].value:
        order[1:] += _LAST_RESORT
    if member.name not in weights:
        return order
    rule = weights[member.name]
    found = values_of(rule, present, member, candidates) * present.model.units[rule].factor
    return np.asarray(np.maximum.accumulate(np.nan_to_num(found)) + order)


def _set_aside(search: Search, is_number: bool) -> bool:
    """Excuse what no candidate met, unless a single input has only itself to blame.

    A member need not make up for another that fails anyway, but may make it little worse.
    """
    present, conditions = search.trials.present, np.array(search.trials.conditions)
    titles = [present.model.rules[name].full_title for name in search.trials.candidates]
    stuck, ratios = set(conditions[search.never_met]), search.first.ratios[:, search.never_met]
    is_elsewhere = (ratios == ratios[0]).all(axis=0).any()
    for title, checks in {} if is_number else checks_by_member(present).items():
        if stuck.intersection(checks) and any(each.startswith(title) for each in titles):
            is_elsewhere = False
        elif stuck.intersection(checks):
            stuck.update(name for name in checks if present.trace[name].value is False)
    if not (stuck and (is_elsewhere or titles[1:])):
        return False
    for name in stuck:
        now = None if is_number or name not in present.checks else present.checks[name].utilisation
        search.excused[conditions == name] = max(now, 1) * _LITTLE_WORSE if now else _ANY_RATIO
    return True


def _confirmed(search: Search, best: Array | None) -> Result:
    result = search.trials.confirm(search.nearest_miss if best is None else best)
    result.given.problems.raise_any()
    should_pass = best is not None and (search.excused < 0).all()
    if should_pass and result.verdict != Verdict.PASS and not search.trials.has_lapses(result):
        raise refusal("The answer was not confirmed by a full check.")
    if not should_pass and result.verdict == Verdict.PASS:
        raise refusal("Whatever passes does so without a check that the design makes now.")
    return result


def _describe_single(sizing: Sizing, search: Search, best: Array | None, is_number: bool) -> None:
    trials, name, barred = search.trials, sizing.names[0], search.barred(search.first)
    passes = barred.sum(axis=1) == 0
    if is_number:
        ratios = search.first.ratios[:, search.excused < 0]
        worst = np.where(np.isinf(ratios), 0, ratios).max(axis=1, initial=0)
        sizing.curve = trials.candidates[name], worst, passes
    if best is None:
        sizing.remarks.append(f"The nearest miss is {sizing.result.quantity(name)}.")
        return
    if best[0]:
        beyond = trials.confirm(best - 1)
        obstacles = [trials.conditions[at] for at in np.flatnonzero(barred[best[0] - 1])]
        obstacle, outcome = _obstacle(beyond, obstacles)
        sizing.governing = obstacle if is_number else sizing.governing
        sizing.remarks.append(f"The next, {beyond.quantity(name)}, {outcome}.")
    else:
        is_whole = is_number and not Member(trials.present.model, name).lapsing(trials.present)
        end = "input's range" if is_whole else "sizes on offer"
        sizing.remarks.append(f"That is the end of the {end}; no check sets a limit.")
    if len(short := np.flatnonzero(~passes[best[0] :])):
        side = "smaller" if sizing.largest else "larger"
        value = trials.confirm(best + short[0]).quantity(name)
        sizing.remarks.append(f"Not every {side} one passes: {value} does not.")


def _obstacle(result: Result, names: list[str]) -> tuple[str, str]:
    """The one of these conditions that counts most, and what it makes of the result."""
    verdict, check = overall((result.checks[n] for n in names if n in result.checks), barred=False)
    name = check.name if check else names[0]
    why = sentences.reason((check and check.reason) or name, result.model.rules)
    if result.verdict == Verdict.PASS:
        return name, f"drops a check ({why})"
    return name, f"{'fails' if verdict == Verdict.FAIL else 'is undetermined'} ({why})"


def _alternatives(search: Search, best: Array) -> list[Result]:
    """The next sets that pass with one member changed, a few for each member."""
    sets = search.trials.around(best)
    sets = sets[~search.trials.run(sets).barred.any(axis=1)]
    each = max(_ALTERNATIVES // len(best), 2)
    near = np.concatenate([sets[sets[:, at] != own][:each] for at, own in enumerate(best)])
    checked = map(search.trials.confirm, near[np.argsort(search.cost(near))])
    return [r for r in checked if r.verdict == Verdict.PASS and not r.given.problems]


def _stated(name: str, result: Result, has_value: bool = True) -> dict[str, Any]:
    value = result.quantity(name) if has_value else None
    number = value if isinstance(value, Quantity) else None
    return {
        "input": name,
        "value": number.value if number else value,
        "unit": result.model.units[name].text,
        "si": number and without_noise(number.si),
    }
