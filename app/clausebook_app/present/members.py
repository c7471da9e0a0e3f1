"""A result's checks, grouped by the member that they are made on."""

from clausebook.evaluate.verdicts import Check, Verdict
from clausebook.read.rules import Kind
from clausebook.result import Result

from ..language.rule_texts import member_of

Members = dict[str, list[str]]


def checks_by_member(result: Result) -> Members:
    """Those made or left out. Each member follows those whose values it needs, as the load does.

    Checks with no utilisation, such as a minimum height, come first.
    """
    members: Members = {}
    rated = {n: c.utilisation is not None or not c.covered for n, c in result.checks.items()}
    for name, check in sorted(result.checks.items(), key=lambda each: rated[each[0]]):
        is_listed = check.verdict != Verdict.NOT_APPLICABLE or not check.covered
        if is_listed and (name == result.governing or not has_no_load(check)):
            members.setdefault(member_of(check.title), []).append(name)
    needs = {
        member: sorted((_members_behind(name, result) - {member} for name in names), key=len)
        for member, names in members.items()
    }

    def waiting_for(member: str) -> tuple[int, int]:
        """Members may need each other, so the simplest of a member's checks counts first."""
        simplest, fullest = needs[member][0], needs[member][-1]
        return len(simplest.intersection(members)), len(fullest.intersection(members))

    ordered = {}
    while members:
        ready = min(members, key=waiting_for)
        ordered[ready] = members.pop(ready)
    return ordered


def _members_behind(name: str, result: Result) -> set[str]:
    """Those from which a check takes a figure that is worked out, and not just a size."""
    figures = (step.rule for step in result.trace.behind([name]) if isinstance(step.value, float))
    worked_out = (rule for rule in figures if rule.kind == Kind.FORMULA and not rule.alias_of)
    return {member_of(rule.member) for rule in worked_out if rule.member}


def has_no_load(check: Check) -> bool:
    return check.verdict == Verdict.PASS and check.utilisation == 0
