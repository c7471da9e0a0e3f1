"""Choose the rulesets to compare a design under, or one for a system that has no design."""

import contextlib
import datetime
from collections.abc import Iterable
from dataclasses import replace

from clausebook.calculation import Calculation, check_design
from clausebook.errors import ClausebookError, Problem, Problems, UnknownName
from clausebook.read.design import Design
from clausebook.read.document import is_yes
from clausebook.read.rules import Heading
from clausebook.resolve import resolve
from clausebook.resolve.library import Library
from clausebook.result import Result


def compare_design(design: Design, library: Library, rulesets: Iterable[str] = ()) -> list[Result]:
    """The design under each ruleset: by default its own, then all that are `compared`."""
    problems, results = Problems(), []
    seen: dict[Problem, list[str]] = {}
    designs = under_each(design, library, rulesets)
    for ruleset, each in designs.items():
        try:
            results.append(check_design(each, library))
        except ClausebookError as error:
            for problem in error.problems:
                seen.setdefault(problem, []).append(ruleset)
    for problem, under in seen.items():
        which = "" if under == list(designs) else f"Under {', '.join(under)}: "
        how = f" For one ruleset alone, add --set {under[0]}:{problem.subject}=VALUE."
        mend = problem.mend + (how if which and problem.subject else "")
        problems.append(replace(problem, cause=which + problem.cause, mend=mend))
    problems.raise_any()
    return results


def under_each(design: Design, library: Library, rulesets: Iterable[str] = ()) -> dict[str, Design]:
    """The design for each ruleset. An input named RULESET:NAME goes to that ruleset alone."""
    names, given = list(rulesets) or _compared(design, library), design.inputs.items()
    prefixes = tuple(f"{name}:" for name in [*names, *library.ids("ruleset")])
    shared = replace(design, inputs={n: v for n, v in given if not n.startswith(prefixes)})
    own = {r: {n.partition(":")[2]: v for n, v in given if n.startswith(f"{r}:")} for r in names}
    return {ruleset: shared.with_inputs(own[ruleset]).under(ruleset) for ruleset in names}


def _compared(design: Design, library: Library) -> list[str]:
    """The rulesets to compare. One of another field lacks names that the system needs."""
    date = design.date or datetime.date.today()
    system = library.find(design.system, date, "system")

    def lacking(ruleset: Heading | None) -> set[str]:
        try:
            resolve(library, system, ruleset, date)
        except ClausebookError as error:
            return {each.subject for each in error.problems if isinstance(each, UnknownName)}
        return set()

    needs, own = lacking(None), (design.ruleset or "").partition("@")[0].lower()
    rulesets = (
        library.editions[name][-1] for name in library.ids("ruleset") if name.lower() != own
    )
    wanted = (each for each in rulesets if is_yes(each.document.get("compared", "yes")))
    others = [each.id for each in wanted if needs and not needs & lacking(each)]
    return [design.ruleset, *others] if design.ruleset else others or [""]


def load_system(library: Library, system: str, ruleset: str | None = None) -> Calculation:
    """The system under `ruleset`; else alone if it can be; else under the last that suits."""
    today = datetime.date.today()
    heading = library.find(system, today, "system")
    for candidate in [] if ruleset else [None, *reversed(library.ids("ruleset"))]:
        with contextlib.suppress(ClausebookError):
            resolve(library, heading, library.find(candidate, today) if candidate else None, today)
            return Calculation(library, system, candidate, None)
    return Calculation(library, system, ruleset, None)
