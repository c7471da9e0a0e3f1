"""The calculation of rules/bench.yaml in each engine. All take the same rows and give u_max."""

import ast
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import clausebook
from clausebook.read.rules import Rule
from clausebook.read.tree import Number, Tree, children, function_name, write
from timing import Run

RULES = Path(__file__).with_name("rules")
UNITS = {"t": "mm", "t_int": "mm", "H": "mm", "p_k": "N/mm2", "k_rot": "Nmm"}
Rows = dict[str, NDArray[Any]]


def make_rows(count: int) -> Rows:
    random = np.random.default_rng(1)
    return {
        "t": random.choice([6.0, 8.0, 10.0, 12.0, 15.0], count),
        "t_int": random.choice([0.76, 1.52], count),
        "w": random.uniform(0, 1, count),
        "H": random.uniform(900, 1300, count),
        "p_k": random.uniform(0.0005, 0.002, count),
        "k_rot": random.uniform(3e7, 9e7, count),
        "category": random.choice(["A", "B", "C", "D"], count),
    }


def with_clausebook(rows: Rows) -> Run:
    calculation = clausebook.load("bench", rules=[RULES])
    columns = {f"{name} [{UNITS[name]}]" if name in UNITS else name: rows[name] for name in rows}
    return lambda: calculation.evaluate_many(columns, outputs=["u_max"])["u_max"]


def singly_with_clausebook(rows: Rows) -> Run:
    """Each design is typed as text, with its units, and judged."""
    calculation = clausebook.load("bench", rules=[RULES])
    designs = [
        {name: f"{value} {UNITS.get(name, '')}".strip() for name, value in design.items()}
        for design in _one_by_one(rows)
    ]
    return lambda: [calculation.evaluate(design).utilisation for design in designs]


def _one_by_one(rows: Rows) -> list[dict[str, Any]]:
    lines = zip(*(column.tolist() for column in rows.values()), strict=True)
    return [dict(zip(rows, line, strict=True)) for line in lines]


def with_numpy(rows: Rows) -> Run:
    """Whole-array code as an engineer would write it, in newtons and millimetres."""

    def run() -> Any:
        t, t_int, w, height, p_k, k_rot, category = rows.values()
        offset = (t + t_int) / 2
        h_w = (2 * t**3 + 24 * w * t * offset**2) ** (1 / 3)
        h_s = np.sqrt(h_w**3 / (t + 2 * w * offset))
        strength = 0.77 * 45 / 1.8 + (120 - 45) / 1.2
        q_k = np.select([category == each for each in "ABCD"], [0.36, 0.74, 1.5, 3.0])
        moment = np.maximum(1500 * q_k * height, 750 * p_k * height**2)
        stress = moment / (1000 / 6 * h_s**2)
        stiffness = 70000 * 1000 / 12 * h_w**3
        bending = np.maximum(q_k * height**3 / 3, p_k * height**4 / 8) * 1000 / stiffness
        deflection = bending + 1000 * q_k * height**2 / k_rot
        u_deflection = deflection / np.minimum(25, height / 50)
        return np.maximum(np.maximum(stress / strength, u_deflection), moment / 4.5e6)

    return run


def _in_millimetres(rule: Rule, si: float) -> float:
    assert rule.unit is not None
    return si * math.pow(1000, rule.unit.dimension.length)


def _definitions() -> tuple[dict[str, float], dict[str, float], dict[str, Tree]]:
    """The constants, the load table and the formulas, so that no peer has a copy of its own."""
    rules = clausebook.load("bench", rules=[RULES]).model.rules
    table = rules["q_k"].table
    assert table is not None
    loads = {
        str(row.labels[0]): _in_millimetres(rules["q_k"], float(row.cell)) for row in table.rows
    }
    trees = {name: r.formula.tree for name, r in rules.items() if r.formula and name != "adequate"}
    constants = {
        name: _in_millimetres(rules[name], tree.quantity.si)
        for name, tree in trees.items()
        if isinstance(tree, Number)
    }
    return constants, loads, {name: tree for name, tree in trees.items() if name not in constants}


def with_zen(rows: Rows) -> Run:
    engine = _zen_engine(rows)
    requests = [{"key": "bench", "context": design} for design in _one_by_one(rows)]
    return lambda: [each["data"]["result"]["u_max"] for each in engine.evaluate_batch(requests)]


def singly_with_zen(rows: Rows) -> dict[str, Run]:
    """ZEN has two ways to evaluate one design, of very different speeds."""
    engine, designs = _zen_engine(rows), _one_by_one(rows)
    decision = engine.get_decision("bench")
    return {
        "decision.evaluate": lambda: [decision.evaluate(d)["result"]["u_max"] for d in designs],
        "engine.evaluate": lambda: [
            engine.evaluate("bench", d)["result"]["u_max"] for d in designs
        ],
    }


def _zen_engine(rows: Rows) -> Any:
    import zen

    constants, loads, formulas = _definitions()

    def leaf(node: Tree) -> str | None:
        if isinstance(node, ast.Call):
            arguments = ", ".join(write(each, leaf) for each in children(node))
            return f"{function_name(node)}([{arguments}])"
        if isinstance(node, ast.Name) and node.id not in rows:
            return f"{constants[node.id]:.12g}" if node.id in constants else f"$.{node.id}"
        return None

    lookup = " : ".join(f"category == '{name}' ? {load:g}" for name, load in loads.items()) + " : 0"
    steps = {"q_k": lookup} | {name: write(tree, leaf) for name, tree in formulas.items()}
    expressions = [{"id": name, "key": name, "value": text} for name, text in steps.items()]
    decision = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {
                "id": "work",
                "name": "work",
                "type": "expressionNode",
                "content": {"expressions": expressions},
            },
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "work"},
            {"id": "b", "sourceId": "work", "targetId": "out"},
        ],
    }
    return zen.ZenEngine({"loader": {"type": "static", "content": {"bench": decision}}})


def with_openfisca(rows: Rows) -> Run:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    constants, loads, formulas = _definitions()
    pane = entities.build_entity(key="pane", plural="panes", label="Pane", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([pane])

    def add(
        name: str, formula: Callable[[Any, Any], Any] | None = None, kind: type = float
    ) -> None:
        members = {"value_type": kind, "entity": pane, "definition_period": periods.DateUnit.YEAR}
        system.add_variable(
            type(name, (variables.Variable,), members | ({"formula": formula} if formula else {}))
        )

    def leaf(node: Tree) -> str | None:
        if not isinstance(node, ast.Name):
            return None
        return repr(constants[node.id]) if node.id in constants else f"pane('{node.id}', year)"

    for name in rows:
        add(name, kind=str if name == "category" else float)
    add(
        "q_k",
        lambda pane, year: np.select(
            [pane("category", year) == k for k in loads], [*loads.values()]
        ),
    )
    for name, tree in formulas.items():
        # OpenFisca's formulas are Python functions, so these are compiled from our own rule file.
        code = f"lambda pane, year: {write(tree, leaf).replace('^', '**')}"
        add(name, eval(code, {"max": np.maximum, "min": np.minimum}))

    def run() -> Any:
        simulation = simulations.SimulationBuilder().build_default_simulation(
            system, len(rows["t"])
        )
        for name, column in rows.items():
            simulation.set_input(name, "2024", column)
        return simulation.calculate("u_max", "2024")

    return run
