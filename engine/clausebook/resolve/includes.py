"""Follow `include` and `extends` from file to file."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from contextlib import suppress

import networkx as nx

from ..errors import ClausebookError, Problem, Problems, refusal
from ..read import limits
from ..read.document import place_of
from ..read.rules import Heading, RuleFile
from .graph import cycle_in, cyclic_components
from .library import Library

_START = "start"


class Includes:
    """The files reached so far, and which of them includes which."""

    def __init__(self, library: Library, date: datetime.date) -> None:
        self.library = library
        self.date = date
        self.files: dict[Heading, RuleFile] = {}
        self._included: dict[Heading, list[Heading]] = {}
        self._outranks: nx.DiGraph[Heading] = nx.DiGraph()
        self._sizes: dict[Heading, int] = {}

    def gather(self, starts: Iterable[Heading]) -> list[RuleFile]:
        """`starts` and all that they include, each file after the ones that it includes."""
        problems, known = Problems(), len(self.files)
        pending = list(starts)
        reached: nx.DiGraph[Heading | str] = nx.DiGraph()
        nx.add_star(reached, [_START, *pending])
        for heading in pending:
            with problems.collect():
                neighbours = self._neighbours(heading)
                pending += [each for each in dict.fromkeys(neighbours) if each not in reached]
                reached.add_edges_from((heading, each) for each in neighbours)
        problems.raise_any()
        if len(self.files) > known:
            self._refuse_cycle()
        if len(self.problems) > limits.FAULTS:
            cause = f"With more than {limits.FAULTS:,} faults, the rules were checked no further."
            raise refusal(cause)
        order = nx.dfs_postorder_nodes(reached, _START)
        return [self.files[each] for each in order if isinstance(each, Heading)]

    @property
    def problems(self) -> list[Problem]:
        """The rules that could not be read, in the files reached."""
        return [problem for file in self.files.values() for problem in file.problems]

    def outranks(self, including: Heading, included: Heading) -> bool:
        """Whether the first file includes or extends the second, however indirectly."""
        return including is not included and nx.has_path(self._outranks, including, included)

    def _neighbours(self, heading: Heading) -> list[Heading]:
        if heading not in self._included:
            self._refuse_too_many_rules(heading)
            file = self.library.read(heading)
            problems, included = Problems(), []
            for reference in file.includes:
                with problems.collect():
                    included.append(self.library.find(reference, self.date, within=heading))
            problems.raise_any()
            extensions = self.library.extensions(heading, self.date)
            self._outranks.add_node(heading)
            self._outranks.add_edges_from((heading, each) for each in included)
            self._outranks.add_edges_from((each, heading) for each in extensions)
            # Whoever includes a file has the last word over its extensions too.
            self._outranks.add_edges_from(
                (heading, extension)
                for each in included
                for extension in self.library.extensions(each, self.date)
                if extension is not heading and not heading.extends
            )
            self.files[heading], self._included[heading] = file, included + extensions
        return self._included[heading]

    def _refuse_too_many_rules(self, heading: Heading) -> None:
        """Count the rules of `heading` and its includes, since reading so many would take long."""
        files, includes = [heading], heading.document.get("include")
        for reference in includes if isinstance(includes, list) else ():
            # A faulty include is told when the file is read.
            with suppress(ClausebookError):
                files.append(self.library.find(str(reference), self.date, within=heading))
        self._sizes |= {file: len(file.document.get("rules") or ()) for file in files}
        if sum(self._sizes.values()) > limits.RULES:
            raise refusal(f"These files have more than the limit of {limits.RULES:,} rules.")

    def _refuse_cycle(self) -> None:
        if nx.is_directed_acyclic_graph(self._outranks):
            return
        component = cyclic_components(self._outranks)[0]
        start = next(each for each in self.files if each in component)
        loop = cycle_in(self._outranks, component, start)
        path = " -> ".join(heading.id for heading in [*loop, loop[0]])
        place = place_of(loop[0].document.get("include") or loop[0].extends)
        raise refusal(f"These files include each other in a cycle: {path}.", place)
