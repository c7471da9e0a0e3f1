"""The routes of the Size tab."""

from fastapi import APIRouter
from pydantic import Field

from clausebook.evaluate.no_value import skips_check
from clausebook.result import Result

from ..chart import sizing_chart
from ..office import Office
from ..present import notices
from ..present.form import fields
from ..present.yaml_text import design_data
from ..sizing import wording
from ..sizing.answer import size
from ..sizing.members import members_of
from ..sizing.remedies import useful_questions
from .requests import About, Data

_MOST_QUESTIONS = 3


class Asked(About):
    """The arguments of `size`."""

    names: list[str] = Field(min_length=1)
    largest: bool = False
    any_family: bool = False
    as_members: bool = False


def size_routes(router: APIRouter, office: Office) -> None:
    @router.post("/questions")
    def questions(about: About) -> Data:
        calculation = about.calculation(office.library())
        result, rules = calculation.run(about.read()), calculation.model.rules
        used = {s.rule.name: s.rule.input for s in result.steps if not skips_check(s.value)}
        useful = [*useful_questions(calculation, result).items()][:_MOST_QUESTIONS]
        return {
            "members": [(m.name, rules[m.name].full_title) for m in members_of(result)],
            "questions": [(name, rules[name].full_title, largest) for name, largest in useful],
            "numbers": [
                {"name": field.name, "title": field.title, "group": field.group}
                for field in fields(result.model)
                if (allowed := used.get(field.name)) and allowed.maximum is not None
            ],
        }

    @router.post("/size")
    def find_size(asked: Asked) -> Data:
        calculation = asked.calculation(office.library())
        options = asked.largest, asked.any_family, asked.as_members
        sizing = size(calculation, asked.read(), asked.names, *options)
        result = sizing.result
        return _outcome(result) | {
            "headline": wording.headline(sizing),
            "is_found": sizing.is_found,
            "members": wording.members(sizing),
            "at_this_size": notices.headline(result),
            "remarks": sizing.remarks,
            "cautions": sizing.cautions,
            "failures": wording.failures(result),
            "tables": {
                heading: [each._asdict() | {"result": _outcome(each.result)} for each in rows]
                for heading, rows in wording.options(sizing).items()
            },
            "notices": notices.warnings(result) | notices.limits(result),
            "chart": sizing.curve and sizing_chart(sizing, ".svg").decode(),
        }


def _outcome(result: Result) -> Data:
    inputs = design_data(result.design).get("inputs", {})
    return {"verdict": result.verdict, "left_out": len(result.left_out), "inputs": inputs}
