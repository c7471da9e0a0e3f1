"""Measure the ratios in docs/performance.md. Arguments name the measures to take."""

import compileall
import importlib.util
import itertools
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import clausebook
import clausebook_app
import workload
from clausebook_app.cache.store import VARIABLE
from reports import reports
from sizing import sizing
from timing import DESIGN, EXAMPLES, Line, Run, best, python, ratio
from workbooks import workbooks
from workload import make_rows, with_clausebook, with_numpy, with_openfisca, with_zen

MILLION, ZEN_ROWS, SINGLES = 1_000_000, 20_000, 200
OFFICE_RULES = """
format: 1
kind: module
id: ours
title: Our own limit
extends: bs-6180
rules:
  deflection_limit: {{title: Our deflection limit, value: {limit} mm, replaces: true}}
"""


def one_design() -> Iterator[Line]:
    rows = make_rows(SINGLES)
    ours, peers = workload.singly_with_clausebook(rows), workload.singly_with_zen(rows)
    for run in (ours, *peers.values()):
        np.testing.assert_allclose(run(), with_numpy(rows)(), rtol=1e-6)
    own, *others = best(ours, *peers.values(), repeats=15)
    for name, other in zip(peers, others, strict=True):
        yield ratio(f"One design, over ZEN's `{name}`", own / SINGLES, other / SINGLES)


def columns() -> Iterator[Line]:
    rows = make_rows(MILLION)
    ours, by_hand = with_clausebook(rows), with_numpy(rows)
    np.testing.assert_allclose(ours(), by_hand(), rtol=1e-9)
    yield ratio("1,000,000 rows, over NumPy", *best(ours, by_hand))
    yield ratio(
        "1,000,000 rows, over 100,000", *best(ours, with_clausebook(make_rows(MILLION // 10)))
    )
    yield from peak_memory(
        "1,000,000 rows", "import workload as w; w.with_clausebook(w.make_rows(10**6))()"
    )
    if importlib.util.find_spec("openfisca_core"):
        peer = with_openfisca(rows)
        np.testing.assert_allclose(peer(), by_hand(), rtol=1e-4)
        yield ratio("1,000,000 rows, over OpenFisca", *best(ours, peer))
    if importlib.util.find_spec("zen"):
        peer = with_zen({name: column[:ZEN_ROWS] for name, column in rows.items()})
        np.testing.assert_allclose(peer(), by_hand()[:ZEN_ROWS], rtol=1e-6)
        times = best(ours, peer, repeats=3)
        rates = MILLION / times[0], ZEN_ROWS / times[1]
        yield (
            "Rate, over ZEN's",
            f"{rates[0] / rates[1]:.0f}",
            "{:,.0f} against {:,.0f} rows/s".format(*rates),
        )


def peak_memory(what: str, script: str) -> Iterator[Line]:
    if sys.platform == "linux":
        status = python("-c", f"{script}; print(open('/proc/self/status').read())")
        kilobytes = int(status.partition("VmHWM:")[2].split()[0])
        yield f"Peak memory, {what}", f"{kilobytes * 1.024 / 1000:.0f} MB", "the whole process"


def cold_start(folder: Path) -> Iterator[Line]:
    def check(cache: object, *options: object) -> None:
        design = EXAMPLES / "post-and-rail.yaml"
        python("-m", "clausebook", "check", design, *options, cache=cache)

    def check_after_an_edit() -> None:
        (office / "ours.yaml").write_text(OFFICE_RULES.format(limit=next(limits)))
        check(folder / "cache", "--rules", office)

    office, limits = Path(tempfile.mkdtemp(dir=folder)), itertools.count(25)
    imports, filled, edited, off, empty = best(
        lambda: python("-c", "import yaml, jsonschema, networkx, simpleeval, click"),
        lambda: check(folder / "cache"),
        check_after_an_edit,
        lambda: check("off"),
        lambda: check(tempfile.mkdtemp(dir=folder)),
        repeats=15,
    )
    yield ratio("A check with the cache filled, over the imports", filled, imports)
    yield ratio("The same, when it fills the cache after an edit", edited, imports)
    yield ratio("The same, with the cache off", off, imports)
    yield ratio("The same, when it fills an empty cache", empty, imports)


def schedules(folder: Path) -> Iterator[Line]:
    def batch(count: int) -> list[str]:
        random, path = np.random.default_rng(2), folder / f"{count}.csv"
        cells = (
            [f"B{number}" for number in range(count)],
            random.integers(900, 1300, count),
            random.integers(500, 3000, count),
            random.uniform(0, 2, count).round(2),
            random.choice(["8.8.4", "10.10.4", "12.12.4", "15.15.4", "19"], count),
            random.choice(["dwelling-balcony", "office", "retail"], count),
        )
        lines = (",".join(map(str, line)) for line in zip(*cells, strict=True))
        header = "mark,height [mm],panel_width [mm],wind_pressure [kN/m2],makeup,use"
        path.write_text("\n".join([header, *lines]))
        return ["batch", str(path), "--design", str(DESIGN), "-o", str(folder / "out.csv")]

    commands = [batch(count) for count in (MILLION // 10, MILLION)]
    many, most = best(*(partial(python, "-m", "clausebook", *each) for each in commands), repeats=3)
    yield ratio("CSV of 1,000,000 parapets, over 100,000", most, many)
    yield from peak_memory(
        "CSV of 1,000,000", f"import clausebook_app.cli as c; c.run({commands[-1]})"
    )


def loading(folder: Path) -> Iterator[Line]:
    def load(count: int) -> float:
        rules = folder / f"chain-{count}"
        rules.mkdir()
        lines = ["format: 1", "kind: system", "id: chain", "title: Chain", "rules:"]
        lines.append("  r0: {title: Start, unit: mm, input: {}}")
        lines += [
            f"  r{n}: {{title: Link, formula: r{n - 1} + r{n // 2} / {n}}}" for n in range(1, count)
        ]
        (rules / "chain.yaml").write_text("\n".join(lines))
        # Files that were read are cached, so each load has a process of its own.
        script = (
            "import clausebook, sys, time; clausebook.load('bench', rules='rules');"
            "t = time.perf_counter(); clausebook.load('chain', rules=sys.argv[1]);"
            "print(time.perf_counter() - t)"
        )
        return min(float(python("-c", script, rules)) for _ in range(5))

    yield ratio("Loading 10,000 rules, over 1,000", load(10_000), load(1_000))


def refusing(folder: Path) -> Iterator[Line]:
    faults = ("formula: 1 + * 2", "formula: span + 1", "value: 3 parsec", "formla: span")

    def lint(count: int) -> Run:
        rules = folder / f"faulty-{count}"
        rules.mkdir()
        lines = ["format: 1", "kind: system", "id: faulty", "title: Faulty", "rules:"]
        lines.append("  span: {title: Span, value: 1 m}")
        lines += [f"  r{n}: {{title: Fault, {faults[n % len(faults)]}}}" for n in range(count)]
        (rules / "faulty.yaml").write_text("\n".join(lines))
        script = "import clausebook_app.cli as c, sys; assert c.run(sys.argv[1:]) == 2"
        return partial(python, "-c", script, "rules", "lint", rules)

    times = best(lint(10_000), lint(1_000), repeats=3)
    yield ratio("Lint of 10,000 faulty rules, over 1,000", *times)


def main(wanted: list[str]) -> None:
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}")
    # As pip does on installing. The other side of each ratio has been compiled so too.
    for package in (clausebook, clausebook_app):
        compileall.compile_dir(package.__path__[0], quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ[VARIABLE] = str(folder / "cache")
        measures = {
            "one": one_design(),
            "columns": columns(),
            "cold": cold_start(folder),
            "csv": schedules(folder),
            "xlsx": workbooks(folder),
            "reports": reports(folder),
            "sizing": sizing(),
            "loading": loading(folder),
            "refusing": refusing(folder),
        }
        for name in wanted or measures:
            for line in measures[name]:
                print("| " + " | ".join(line) + " |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
