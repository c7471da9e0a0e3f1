"""The command line. A command imports the heavy packages that it needs, and no others."""

import errno
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import click

from clausebook.errors import ClausebookError
from clausebook.version import __version__

from .output import BAD_INPUT
from .text.layout import paragraph, problems_text

GC_THRESHOLD = 1_000_000
"""Rules and rows are many objects that all stay, so Python should seldom look for garbage."""

# As a shell reports a program that SIGINT or SIGPIPE ended.
_INTERRUPTED, _PIPE_CLOSED = 130, 141


@contextmanager
def _watching_pipes() -> Iterator[None]:
    """End the command if nobody reads its output. Like an interruption, that is no error."""
    try:
        yield
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        on_windows = os.name == "nt" and error.errno == errno.EINVAL and error.filename is None
        if on_windows or isinstance(error, BrokenPipeError):
            raise click.exceptions.Exit(_PIPE_CLOSED) from None
        raise


class _LazyGroup(click.Group):
    """Commands that are imported when called for: each a function `NAME_command` in its module.

    Click would answer a closed pipe with the status 1, which here means that a design fails.
    """

    def __init__(self, modules: Mapping[str, Iterable[str]], **settings: Any) -> None:
        super().__init__(**settings)
        self._modules = {name: module for module, names in modules.items() for name in names}

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({*self._modules, *self.commands})

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # For a name that it does not know, click looks among them all for one to suggest.
        is_known = cmd_name in self.list_commands(ctx)
        for name, module in self._modules.items():
            if name not in self.commands and (name == cmd_name or not is_known):
                found = importlib.import_module(f".{module}", __package__)
                self.command(name)(getattr(found, f"{name}_command"))
        return self.commands.get(cmd_name)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _watching_pipes():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with _watching_pipes():
            return super().invoke(ctx)


@click.group(
    cls=_LazyGroup,
    modules={
        "checking": ("check", "compare", "explain", "new"),
        "replay": ("replay",),
        "schedules": ("batch", "sweep"),
        "sizing": ("size",),
        "workbench": ("serve",),
    },
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="clausebook")
def commands() -> None:
    """Check a structure against a design code.

    Exit status: 0 pass, 1 fail, 2 bad input or rules, 3 undetermined.
    """


@commands.group(
    cls=_LazyGroup,
    modules={
        "browsing": ("book", "graph", "list", "schema", "show"),
        "confirming": ("checklist", "confirm", "withdraw"),
        "editing": ("diff", "history", "lint", "merge", "seal", "test", "translate"),
    },
)
def rules() -> None:
    """Look at rules, test and confirm them, and seal changes."""


def main() -> None:
    gc.set_threshold(GC_THRESHOLD)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    status = run(sys.argv[1:])
    if status == _PIPE_CLOSED:
        # Python flushes both streams as it exits, and would meet the closed pipe again.
        for descriptor in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
    gc.freeze()  # The collector need not walk all the rules, only to end the process.
    sys.exit(status)


def run(arguments: list[str]) -> int:
    """Run one command and return its exit status. No failure ends in a traceback."""
    try:
        with _watching_pipes():
            return _run(arguments)
    except click.exceptions.Exit:
        return _PIPE_CLOSED
    except OSError:
        return BAD_INPUT  # Not even the message could be written.


def _run(arguments: list[str]) -> int:
    try:
        return int(commands.main(arguments, "clausebook", standalone_mode=False) or 0)
    except ClausebookError as error:
        click.echo(problems_text(error), err=True)
    except click.ClickException as error:
        error.show()
    except click.Abort:
        click.echo("Interrupted.", err=True)
        return _INTERRUPTED
    except MemoryError:
        click.echo("There is not enough memory, and no result was reached.", err=True)
    except Exception as error:
        text = f"Clausebook has a fault, and no result was reached: {error!r}. Please report it."
        click.echo(paragraph(text), err=True)
    return BAD_INPUT
