"""Utilisation against an input, with the limit marked."""

import io
import itertools
import textwrap
import threading
import warnings
from collections.abc import Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from clausebook.errors import refusal

from .present.figures import unit_text
from .schedule.sweep import Series, Sweep
from .sizing import wording
from .sizing.answer import Sizing

_STYLE: Any = {"text.parse_math": False, "svg.hashsalt": "clausebook", "font.size": 10}
_COLOURS = ("#1f5fa8", "#d9730d", "#2e8b57", "#7b4fa3", "#8c564b", "#222222")
_MOST_SERIES, _MOST_POINTS, _MARKED_POINTS = 24, 600, 60
_HIGHEST = 3.0
_INCHES_A_CHOICE, _TITLE_WIDTH = 0.25, 70
_ONE_AT_A_TIME = threading.Lock()  # The style is global to matplotlib.


def sweep_chart(sweep: Sweep, suffix: str) -> bytes:
    if len(sweep.series) > _MOST_SERIES:
        raise refusal(f"A chart holds at most {_MOST_SERIES} lines; this has {len(sweep.series)}.")
    base = sweep.checked.schedule.base
    title = base.design.details.get("title", base.calculation.model.system.title)
    return _chart(title, sweep.title(sweep.leading.heading), sweep.series, None, suffix)


def sizing_chart(sizing: Sizing, suffix: str) -> bytes:
    """A number's curve near its answer. Members have their table drawn instead."""
    result, name = sizing.result, sizing.names[0]
    title = textwrap.fill(wording.headline(sizing), _TITLE_WIDTH)
    if sizing.curve is None:
        rows = {o.label: o.result for table in wording.options(sizing).values() for o in table}
        rows = {"The answer" if sizing.is_found else "The nearest miss": result} | rows
        ratios = np.array([each.utilisation for each in rows.values()], dtype=float)
        verdicts = np.array([each.verdict for each in rows.values()])
        return _chart(title, "", [Series("", np.array([*rows]), ratios, verdicts)], None, suffix)
    unit, value = result.model.units[name], result.trace[name].value
    answer = value if sizing.is_found and isinstance(value, float) else None
    along, ratios, passes = sizing.curve
    reach = answer * (2 if sizing.largest else 4) if answer and answer > 0 else np.inf
    near = np.flatnonzero(along <= reach)
    shown = near[:: max(1, len(near) // _MOST_POINTS)]
    line = Series(
        "", along[shown] / unit.factor, ratios[shown], np.where(passes[shown], "pass", "")
    )
    heading = f"{result.model.rules[name].full_title} [{unit_text(unit.text)}]".removesuffix(" []")
    return _chart(title, heading, [line], answer and answer / unit.factor, suffix)


def _chart(title: str, heading: str, series: Sequence[Series], answer: Any, suffix: str) -> bytes:
    """Numbers run along the foot. Choices run down the side, each with a line of its own."""
    choices = 0 if series[0].along.dtype.kind == "f" else len(set(series[0].along))
    with _ONE_AT_A_TIME, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        height = max(4.5, 1.5 + choices * _INCHES_A_CHOICE)
        figure = Figure(figsize=(8, height), layout="constrained")
        axes = figure.add_subplot()
        styles = itertools.product(("-", "--", ":", "-."), _COLOURS)
        for each, (dashes, colour) in zip(series, styles, strict=False):
            _draw(axes, each, "" if choices else dashes, colour)
        (axes.axvline if choices else axes.axhline)(1, color="#b3261e", label="Limit")
        if any((each.verdicts != "pass").any() for each in series):
            axes.plot([], [], "x", color="#555555", markersize=5, label="Does not pass")
        if answer is not None:
            axes.axvline(answer, color="#555555", linestyle="--", linewidth=1)
        reach = 0, min(max((axes.get_xlim() if choices else axes.get_ylim())[1], 1.1), _HIGHEST)
        if choices:
            axes.set(xlabel="Utilisation", ylabel=heading, xlim=reach, ylim=(choices - 0.5, -0.5))
        else:
            axes.set(xlabel=heading, ylabel="Utilisation", ylim=reach)
        figure.suptitle(title)
        axes.grid(color="#e3e3e3")
        axes.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside right center", frameon=False)
        content = io.BytesIO()
        figure.savefig(
            content,
            format=suffix[1:],
            dpi=150,
            metadata={"Date": None} if suffix == ".svg" else None,
        )
    return content.getvalue()


def _draw(axes: Any, series: Series, dashes: str, colour: str) -> None:
    """One line, with failures crossed: a check with no utilisation can fail below the limit."""
    if dashes:
        axes.plot(series.along, series.utilisation, linestyle=dashes, color=colour)
    marked = slice(None, None, max(1, len(series.along) // _MARKED_POINTS) if dashes else 1)
    along, passing = series.along[marked], series.verdicts[marked] == "pass"
    ratios = np.minimum(series.utilisation[marked], _HIGHEST * 0.99)
    for mark, shown in (("o", passing), ("x", ~passing)):
        values = np.where(shown, np.nan_to_num(ratios), np.nan)
        points = (along, values) if dashes else (values, along.astype(str))
        axes.plot(*points, mark, color=colour, markersize=4)
    if series.label:
        axes.plot([], [], dashes or "o", color=colour, label=series.label)
