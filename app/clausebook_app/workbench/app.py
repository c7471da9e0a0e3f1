"""The web application: the public API, and the page with its private routes."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles

from clausebook.calculation import check_design
from clausebook.errors import ClausebookError, Problem, refusal
from clausebook.read.design import Design, read_design
from clausebook.read.document import decode, parse_json
from clausebook.read.schema import schema
from clausebook.version import __version__

from ..office import Office
from ..present.yaml_text import read_beside
from .book_routes import book_routes
from .confirm_routes import confirm_routes
from .design_routes import design_routes
from .edit_routes import edit_routes
from .guard import Guard, errors_response
from .office_routes import office_routes
from .schedule_routes import schedule_routes
from .size_routes import size_routes

_STATIC = Path(__file__).with_name("static")
# These are the page's own, and may change in any release.
_PRIVATE = (
    design_routes,
    office_routes,
    size_routes,
    schedule_routes,
    book_routes,
    edit_routes,
    confirm_routes,
)
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_ERRORS = read_beside(__file__, "errors.yaml")


async def _design(request: Request) -> Design:
    """The request's design. Numbers are kept as typed, so the make-up 10.10 is not read as 10.1."""
    text = decode("The request", await request.body())
    try:
        data = parse_json(text, parse_float=str, parse_int=str, parse_constant=str)
    except ValueError as error:
        raise refusal(f"The request is not JSON: {error}.") from None
    if not isinstance(data, dict):
        raise refusal("The request must be a design: a JSON object with a 'system'.")
    return read_design(data)


def create_app(folders: Sequence[Path], settings: bool = False) -> FastAPI:
    """The workbench. With `settings`, the working folder's are read again for each request."""
    office = Office(tuple(folders), settings)
    # FastAPI's own documentation pages would load scripts from the network.
    app = FastAPI(title="Clausebook", version=__version__, docs_url=None, redoc_url=None)
    app.add_middleware(Guard)

    @app.post(
        "/api/check",
        openapi_extra={"requestBody": {"required": True, **_json(schema("design"))}},
        response_model=None,
        responses={
            200: {"description": "The result, whatever its verdict.", **_json(schema("result"))},
            422: {"description": "The design or the rules have errors.", **_json(_ERRORS)},
        },
    )
    def check(design: Annotated[Design, Depends(_design)]) -> JSONResponse:
        """Check a design, and return what `clausebook check --json` prints."""
        return JSONResponse(check_design(design, office.library()).to_dict())

    @app.get("/", include_in_schema=False)
    def page() -> FileResponse:
        return FileResponse(_STATIC / "index.html")

    @app.exception_handler(ClausebookError)
    def refused(_: Request, error: ClausebookError) -> JSONResponse:
        return errors_response(422, *error.problems)

    @app.exception_handler(RequestValidationError)
    def malformed(_: Request, error: RequestValidationError) -> JSONResponse:
        problems = (Problem(f"{each['loc'][-1]}: {each['msg']}.") for each in error.errors())
        return errors_response(422, *problems)

    router = APIRouter(prefix="/page", include_in_schema=False)
    for add_routes in _PRIVATE:
        add_routes(router, office)
    app.include_router(router)
    # Python asks the Windows registry for a file's type, and browsers reject some answers.
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/static", StaticFiles(directory=_STATIC))
    return app


def _json(shape: dict[str, Any]) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": shape}}}
