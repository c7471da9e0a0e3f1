import json
import mimetypes

import pytest
import yaml
from fastapi.testclient import TestClient

from clausebook_app.workbench.app import create_app
from designs import BALCONY

DESIGN = yaml.safe_load(BALCONY.read_bytes())


def test_check_returns_what_the_command_prints(client, cli):
    assert client.post("/api/check", json=DESIGN).json() == cli("check", BALCONY, "--json").json


def test_bad_input_is_422_with_each_error(client):
    response = client.post(
        "/api/check", json=DESIGN | {"inputs": DESIGN["inputs"] | {"height": 1, "use": None}}
    )
    assert (response.status_code, [e["input"] for e in response.json()["errors"]]) == (
        422,
        ["height", "use"],
    )


@pytest.mark.parametrize(
    "body",
    ["", "{", "[]", '"x"', '{"system": 1, "system": 2}', "[" * 50_000, '{"system": "\\ud800"}'],
    ids=range(7),
)
def test_what_is_not_a_design_is_422(client, body):
    assert client.post("/api/check", content=body).status_code == 422


def test_the_openapi_description_holds_only_the_public_route(client):
    paths = client.get("/openapi.json").json()["paths"]
    assert list(paths) == ["/api/check"]
    assert (
        "system"
        in paths["/api/check"]["post"]["requestBody"]["content"]["application/json"]["schema"][
            "properties"
        ]
    )


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://127.0.0.1:8765"}, 200),
        ({"Host": "localhost:8765"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9999"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_other_hosts_and_origins_are_refused(client, headers, status):
    assert client.post("/api/check", json=DESIGN, headers=headers).status_code == status


def test_a_check_that_is_left_out_is_not_shown_as_one_that_does_not_apply(client, rule_file):
    rules = """
        rules:
          load: {title: Load, value: 2 kN}
          capacity: {title: Capacity, unit: kN, input: {default: not_covered}}
          limit: {title: Limit, unit: kN, value: not_applicable}
          strong: {title: Strong, check: load <= capacity}
          free: {title: Free, check: load <= limit}
    """
    rule_file("made-up", "system", rules)
    view = client.post("/page/view", json={"design": {"system": "made-up"}}).json()["result"]
    assert [(each["title"], each["against"]) for each in view["checks"]] == [
        ("Free", "2 kN, no limit")
    ]
    assert view["left_out"] == [
        "Strong not checked: these rules hold no value for it. Give capacity."
    ]


def test_request_size_is_limited(client):
    assert client.post("/api/check", content=iter([b" " * 600_000] * 2)).status_code == 413


@pytest.mark.parametrize(
    ("path", "kind"),
    [("/", "text/html"), ("/static/page.css", "text/css"), ("/static/main.js", "text/javascript")],
)
def test_files_keep_their_types_whatever_the_registry_says(monkeypatch, path, kind):
    mimetypes.init()
    for suffix in (".html", ".css", ".js"):
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("page.css")[0] == "text/plain"
    client = TestClient(create_app([]), base_url="http://127.0.0.1")
    assert client.get(path).headers["Content-Type"] == f"{kind}; charset=utf-8"


@pytest.mark.parametrize(("query", "expected"), [("", False), ("?full=true", True)])
@pytest.mark.parametrize("kind", ["report", "word", "comparison"])
def test_a_report_is_full_only_if_asked(client, monkeypatch, kind, query, expected):
    monkeypatch.setattr("clausebook_app.workbench.design_routes.report_of", lambda _, full: full)
    monkeypatch.setattr(
        "clausebook_app.workbench.requests.set_as", lambda full, _: (json.dumps(full), [])
    )
    assert client.post(f"/page/download/{kind}{query}", json={"design": DESIGN}).json() is expected
