"""What an edit would do to the open design and to a schedule, in the page's words."""

import numpy as np

from clausebook.evaluate.verdicts import Verdict
from clausebook.result import Result

from ...audit.diff import effect
from ...present.figures import utilisation
from ...present.notices import cautions
from ...schedule.checking import CheckedSchedule
from ..requests import Data

_MOST_ROWS = 200


def on_design(before: Result, after: Result) -> Data:
    """The checks that move, with those that flip first."""
    moved = effect(before, after)
    for name, change in moved["checks"].items():
        change["title"] = (after.checks.get(name) or before.checks[name]).title
        for side in (change["old"], change["new"]):
            side["text"] = utilisation(side["utilisation"], side["verdict"])
    checks = sorted(moved["checks"].items(), key=lambda item: not item[1]["flips"])
    left_out = {"old": len(before.left_out), "new": len(after.left_out)}
    told = {"cautions": _new_cautions(before, after), "left_out": left_out}
    return moved | told | {"checks": dict(checks)}


def _new_cautions(before: Result, after: Result) -> list[str]:
    """What an unchanged verdict would hide: checks that drop out, and the result's new warnings."""
    still_made = _made(after)
    dropped = [
        f"{before.checks[name].title} would no longer be checked."
        for name in _made(before)
        if name not in still_made
    ]
    known = cautions(before)
    return dropped + [each for each in cautions(after) if each not in known]


def _made(result: Result) -> list[str]:
    return [name for name, c in result.checks.items() if c.verdict != Verdict.NOT_APPLICABLE]


def on_schedule(before: CheckedSchedule, after: CheckedSchedule) -> Data:
    """The rows whose verdict flips. Those that come to pass are first, and are counted apart."""
    sheet = after.schedule.sheet
    flips, passes = before.verdict != after.verdict, after.verdict == "pass"
    rows = np.concatenate([np.flatnonzero(flips & passes), np.flatnonzero(flips & ~passes)])
    return {
        "count": len(flips),
        "flipped": int(flips.sum()),
        "now_pass": int((flips & passes).sum()),
        "rows": [
            {
                "row": sheet.numbers[row],
                "mark": str(sheet.columns[0][row]),
                "old": _outcome(before, row),
                "new": _outcome(after, row),
            }
            for row in rows[:_MOST_ROWS].tolist()
        ],
    }


def _outcome(checked: CheckedSchedule, row: int) -> Data:
    verdict, ratio = checked.verdict[row], float(checked.utilisation[row])
    text = "" if np.isnan(ratio) else utilisation(ratio, verdict)
    return {"verdict": verdict, "text": text, "left_out": int(checked.left_out[row])}
