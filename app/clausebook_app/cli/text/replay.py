"""A replay as terminal text: the verdicts first, then what moved, then why."""

from collections.abc import Sequence

from clausebook.result import Result

from ...audit.record import not_read, schedule_warnings, schedule_warnings_of, stored_change
from ...present import notices
from ...present.notices import describe_changes
from ...present.summary import summary_tables
from .audit import Data, effect_lines, side_by_side
from .layout import paragraph, section, sections
from .results import verdict_line

_MOST_DEFINITIONS = 5
_MOST_NAMED = 3
_MOST_UNSEALED = 12


def replays_text(
    results: Sequence[Result], replays: Sequence[Data], definitions: bool, printed: str | None
) -> str:
    """`printed` is the checksum in the footers, if the records came out of a report."""
    texts = []
    are_rows = any(map(schedule_warnings_of, results))
    for number, (result, replay) in enumerate(zip(results, replays, strict=True), 1):
        heading = [paragraph(f"{number}. {_name(result)}")] if are_rows or results[1:] else []
        texts.append("\n".join([*heading, _replay_text(result, replay, definitions)]))
    if len(results) > 1:
        different = sum(not replay["same"] for replay in replays)
        outcome = f"{different} with DIFFERENT" if different else "all with the same"
        texts.append(f"{len(replays)} records, {outcome} results.")
    if are_rows:
        texts.append("No other row of the schedule was worked out again.")
    if printed:
        reach = (
            f"The checksum in the report's footer agrees: {printed}. Hold the figures above "
            "against page 1. --report sets all the pages afresh, to read beside the filed ones."
        )
        texts.append(paragraph(reach))
    return "\n\n".join(texts)


def _name(result: Result) -> str:
    details = result.design.details
    words = [details.get("reference"), details.get("title") or result.model.system.title]
    ruleset = f" ({result.model.ruleset.id})" if result.model.ruleset else ""
    return ", ".join(filter(None, words)) + ruleset


def _replay_text(result: Result, replay: Data, definitions: bool) -> str:
    outcome = "gives the same results" if replay["same"] else "gives DIFFERENT results"
    headline = [*not_read(result), notices.headline(result)]
    lines = [
        paragraph(f"The record of {replay['date']} is intact, and {outcome}."),
        verdict_line(result.verdict, "; ".join(headline), notices.is_incomplete(result)),
        f"Rules fingerprint {result.fingerprint}",
        *section("Differences", replay["differences"]),
    ]
    if today := replay["today"]:
        lines += ["", *effect_lines("By today's rules", today), *_why(today, definitions)]
    recorded = {
        **schedule_warnings(result),
        "Overrides": notices.overrides(result),
        "Rules replaced by your own": notices.replacements(result),
        **notices.limits(result),
        **{
            title: [f"{label}: {text}" for label, text in rows.items()]
            for title, rows in summary_tables(result).items()
        },
        "Rules that were unsealed when it was recorded": describe_changes(
            result.changes, _MOST_UNSEALED
        ),
        "Settings when it was recorded": [
            *notices.settings(result),
            *notices.hidden_settings(result.library.settings),
        ],
    }
    errors = (f"{each['cause']} {each['mend'] or ''}" for each in replay["today_errors"])
    lines += section("Today's rules cannot check this design", errors)
    return "\n".join(lines + sections(recorded))


def _why(today: Data, definitions: bool) -> list[str]:
    rules = today["rules"]
    unsealed = [stored_change(each) for each in today["changes"]]
    lines = sections(
        {
            "Why the rules changed": map(_seal, today["seals"]),
            "Rules that are unsealed today": describe_changes(unsealed, _MOST_UNSEALED),
            "Settings today": filter(None, [today["settings"]]),
        }
    )
    if not rules:
        but = ", but this release works them out differently" if today["checks"] else ""
        return [*lines, "", paragraph(f"The rules used are the same today{but}.")]
    if definitions or len(rules) <= _MOST_DEFINITIONS:
        heading = "The rules used as recorded (left) and today (right)."
        return [*lines, "", heading, *side_by_side(rules)]
    return [*lines, "", f"{len(rules)} of the rules used differ. --definitions prints them."]


def _seal(seal: Data) -> str:
    rules = seal["rules"]
    named = "; ".join(rules) if len(rules) <= _MOST_NAMED else f"{len(rules)} rules"
    return f"{seal['date'][:10]}, {seal['author']}: {seal['reason']} ({named})"
