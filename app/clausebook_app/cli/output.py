"""What a command gives back: text, JSON, files, a progress bar and an exit status."""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from clausebook.result import Result

from ..files import REPORT_TYPES, refuse_output, write_whole
from ..language import Language
from .text.layout import paragraph

PASSED, FAILED, BAD_INPUT, UNDETERMINED = 0, 1, 2, 3
_STATUS = {"error": BAD_INPUT, "fail": FAILED, "undetermined": UNDETERMINED}


def status(verdicts: Iterable[str], incomplete: bool = False) -> int:
    """The exit status of the worst verdict: errors first, then failures."""
    found = set(verdicts)
    at_best = UNDETERMINED if incomplete else PASSED
    return next((code for verdict, code in _STATUS.items() if verdict in found), at_best)


def say(text: str) -> None:
    click.echo(text, color=False if os.environ.get("NO_COLOR") else None)


def say_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2, allow_nan=False))


def tell(text: str) -> None:
    """A remark on standard error, which keeps standard output fit for a pipe."""
    click.echo(paragraph(text), err=True)


def wrote(path: Path) -> None:
    """A script knows where it asked for a file, and takes standard error for a warning."""
    if sys.stderr.isatty():
        tell(f"Wrote {path}.")


def save(path: Path, content: bytes | str | Iterable[bytes], warnings: Iterable[str] = ()) -> None:
    write_whole(path, content)
    warn_about(path, warnings)
    wrote(path)


def warn_about(path: Path, warnings: Iterable[str]) -> None:
    for warning in warnings:
        tell(f"Warning, {path.name}: {warning}")


def save_reports(
    results: Sequence[Result], paths: Sequence[Path], source: Path, full: bool, language: Language
) -> None:
    from ..report import report_of, set_as

    for path in paths:
        refuse_output(path, REPORT_TYPES, [source])
    with language.in_use():
        report = report_of(results, full)
        for path in paths:
            save(path, *set_as(report, path.suffix.lower()))


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, which is gone when the step is done."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(label, total=total)
        yield lambda done: bar.advance(task, done)
