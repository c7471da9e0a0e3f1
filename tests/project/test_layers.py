"""Imports point one way: each layer knows only those before it, and the engine not the app."""

import ast
import sys
from importlib.util import resolve_name

import networkx as nx
import pytest

from designs import ROOT

ENGINE = [
    *("version", "paths", "errors", "suggestions"),
    *("read", "resolve", "evaluate", "columns", "result", "calculation"),
]
APP = [
    *(
        "files",
        "language",
        "office",
        "cache",
        "masking",
        "rulesets",
        "present",
        "sizing",
        "schedule",
    ),
    *("chart", "audit", "report", "book", "workbench", "cli"),
]
LAYERS = [
    *(f"clausebook.{name}" for name in ENGINE),
    "clausebook",
    *(f"clausebook_app.{name}" for name in APP),
    "clausebook.__main__",
]
COMPATIBILITY = "clausebook.compatibility"
ENGINE_PACKAGES = {"yaml", "jsonschema", "simpleeval", "networkx", "numpy"}


@pytest.fixture(scope="module")
def imports():
    """Which module imports which, inside functions too, but not for annotations alone."""
    paths = {
        ".".join(path.relative_to(root).with_suffix("").parts): path
        for root in (ROOT / "engine", ROOT / "app")
        for path in root.rglob("*.py")
    }
    graph = nx.DiGraph()
    for module, path in paths.items():
        user, package = module.removesuffix(".__init__"), module.rpartition(".")[0]
        body = ast.parse(path.read_text(encoding="utf-8")).body
        run = [each for each in body if not ast.unparse(each).startswith("if TYPE_CHECKING")]
        for node in ast.walk(ast.Module(run, [])):
            if isinstance(node, ast.Import):
                graph.add_edges_from((user, each.name) for each in node.names)
            elif isinstance(node, ast.ImportFrom):
                source = resolve_name("." * node.level + (node.module or ""), package)
                named = (f"{source}.{each.name}" for each in node.names)
                graph.add_edges_from((user, name if name in paths else source) for name in named)
    return graph


def layer(module):
    return ".".join(module.split(".")[:2])


def between_layers(imports):
    edges = {(layer(user), layer(used)) for user, used in imports.edges}
    return {(user, used) for user, used in edges if used.startswith("clausebook") and user != used}


def test_no_modules_import_each_other_in_a_circle(imports):
    assert list(nx.simple_cycles(imports)) == []


def test_no_layer_imports_a_later_one(imports):
    edges = [edge for edge in between_layers(imports) if COMPATIBILITY not in edge]
    assert len(edges) > 50
    assert [(user, used) for user, used in edges if LAYERS.index(used) > LAYERS.index(user)] == []


def test_compatibility_is_settled_before_anything_is_evaluated(imports):
    edges = [set(edge) for edge in between_layers(imports) if COMPATIBILITY in edge]
    in_engine = {each for edge in edges for each in edge if each.startswith("clausebook.")}
    assert in_engine == {
        COMPATIBILITY,
        "clausebook.errors",
        "clausebook.read",
        "clausebook.resolve",
    }


def test_the_engine_stands_on_its_five_packages_alone(imports):
    used = {
        used.partition(".")[0]
        for user, used in imports.edges
        if user.startswith("clausebook.") and user != "clausebook.__main__"
    }
    assert used - sys.stdlib_module_names == {"clausebook", *ENGINE_PACKAGES}


@pytest.mark.parametrize(("folders", "most"), [(["engine"], 9_000), (["engine", "app"], 28_000)])
def test_the_code_stays_small(folders, most):
    files = (path for folder in folders for path in (ROOT / folder).rglob("*.py"))
    assert sum(path.read_bytes().count(b"\n") for path in files) <= most
