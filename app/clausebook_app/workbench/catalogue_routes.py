"""The routes that offer what a design can start from: systems, rulesets and examples."""

from __future__ import annotations

from dataclasses import replace

from fastapi import APIRouter

from clausebook.calculation import Calculation
from clausebook.paths import bundled
from clausebook.read.design import Design, read_design
from clausebook.resolve.library import Library

from ..office import Office
from ..present.sketch import thumbnail
from ..present.yaml_text import design_data
from ..systems import load_system
from .editing.additions import ruleset_titles
from .requests import About, Data


def catalogue_routes(office: Office) -> APIRouter:
    router = APIRouter()

    @router.get("/catalogue")
    def catalogue() -> Data:
        examples = sorted(bundled("examples").glob("*.yaml"))
        library = office.library()
        return {
            "systems": _systems(library),
            "language": library.settings.written.get("language", "en"),
            "rulesets": ruleset_titles(library),
            "examples": [design_data(read_design(path)) for path in examples],
        }

    @router.get("/picture/{system}")
    def picture(system: str) -> str | None:
        """The system's sketch, drawn for its starter, if it has both."""
        library, design = office.library(), _starters().get(system)
        if design is None:
            return None
        return thumbnail(Calculation.for_design(design, library).attempt(design))

    @router.post("/start")
    def start(about: About) -> Data:
        return _carried_over(about.read(), about.name, office.library())

    return router


def _carried_over(design: Design, system: str, library: Library) -> Data:
    """`design` for another system, with the inputs and overrides that the two share."""
    calculation = load_system(library, system)
    suitable = calculation.siblings() if calculation.model.ruleset else ()
    model = next(
        (m for m in suitable if m.ruleset and m.ruleset.id == design.ruleset), calculation.model
    )
    inputs = {name: text for name, text in design.inputs.items() if name in model.inputs}
    overrides = {name: each for name, each in design.overrides.items() if name in model.rules}
    details = {key: text for key, text in design.details.items() if key != "title"}
    ruleset = model.ruleset.id if model.ruleset else None
    moved = replace(
        design, system=system, ruleset=ruleset, inputs=inputs, overrides=overrides, details=details
    )
    return design_data(moved)


def _systems(library: Library) -> list[Data]:
    """The office's own systems, and then the others in the order of their starters."""
    starters, systems = _starters(), []
    order = {name: rank for rank, name in enumerate(starters)}
    for name in sorted(library.ids("system"), key=lambda name: order.get(name, len(order))):
        heading = library.editions[name][-1]
        is_own = heading.folder != library.bundled_folder
        example = design_data(starters[name]) if name in starters and not is_own else None
        systems.append({"id": name, "title": heading.title, "own": is_own, "example": example})
    return sorted(systems, key=lambda system: not system["own"])


def _starters() -> dict[str, Design]:
    """The example that each bundled system starts from."""
    folder = bundled("examples")
    lines = (folder / "starters.txt").read_text(encoding="utf-8").splitlines()
    designs = (read_design(folder / line) for line in lines if not line.startswith("#"))
    return {design.system: design for design in designs}
