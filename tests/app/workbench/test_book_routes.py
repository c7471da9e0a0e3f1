"""What the Rules tab is told, for made-up rules."""

import re

import pytest

CODE = """
format: 1
kind: module
id: timber-code
title: TC 1, Timber shelves
edition: "2020"
source: Made up for this test
basis: published
rules:
  book_load: {title: Weight of books, symbol: q_k, value: 0.74 kN/m, clause: "6.10"}
  safety: {title: Partial factor, symbol: γ_M, value: 1.25, clause: 6.3.1, note: Für Wölbung.}
  strength:
    title: Bending strength
    unit: N/mm2
    clause: Table 2
    table:
      by: [wood]
      rows: {oak: 30, pine: 16}
      sources: [{rows: [pine], basis: unconfirmed}]
"""
SHELF = """
include: [timber-code]
rules:
  span: {title: Clear span, symbol: L, unit: mm, input: {min: 0.1 m, max: 3 m}}
  depth: {title: Depth of the board, unit: mm, input: {default: 20 mm}}
  wood: {title: Kind of wood, input: {choices: [oak, pine], default: oak}}
  spare: {title: A spare value, value: 2, note: Nothing to do with the weight of books.}
parts:
  books: {title: Books, module: beam, with: {load: book_load}}
  jars: {title: Jars, module: beam, with: {load: 2 * book_load}}
"""
BEAM = """
rules:
  load: {title: Line load, symbol: q, unit: kN/m, input: {}}
  moment: {title: Moment, symbol: M_Ed, unit: kNm, formula: load * span^2 / 8, clause: TC 1 6.3.2}
  stress: {title: Stress, unit: N/mm2, formula: "6 * moment / (200[mm] * depth^2)"}
  holds: {title: Strength, check: stress <= strength / safety}
"""
OWN = """
extends: timber-code
rules:
  book_load: {title: Weight of books, symbol: q_k, value: 0.9 kN/m, replaces: true, clause: "6.10"}
"""


@pytest.fixture
def visit(client, write, rule_file):
    write("rules/timber-code.yaml", CODE)
    rule_file("beam", "module", BEAM)
    rule_file("shelf", "system", SHELF)

    def at(view, inputs=None, overrides=None, **place):
        design = {"system": "shelf", "inputs": {"span": "1 m"} if inputs is None else inputs}
        design["overrides"] = overrides or {}
        response = client.post(
            "/page/book", json={"design": design, "place": {"view": view} | place}
        )
        assert response.status_code == 200, response.text
        return response.json().get("shown") or response.json()

    return at


def titles(items):
    return [item["title"] for item in items]


def changes(timeline):
    def text(pieces):
        contents = (piece["content"] for piece in pieces)
        return "".join(
            c if isinstance(c, str) else re.sub("<.*?>", "", c["mathml"]) for c in contents
        )

    return {d["what"]: (text(d["old"]), text(d["new"])) for d in timeline["differences"]}


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("WEIGHT books", "Weight of books (kN/m)"),
        ("wolbung", "Partial factor"),
        ("γM", "Partial factor"),
        ("gamma_M", "Partial factor"),
        ("MEd", "Moment (kNm)"),
        ("6.10", "Weight of books (kN/m)"),
        ("0,74", "Weight of books (kN/m)"),
        ("table 2", "Bending strength (N/mm²)"),
        ("pine 16", "Bending strength (N/mm²)"),
        ("jars moments", "Moment (kNm)"),
        ("patrial", "Partial factor"),
        ("bend", "Bending strength (N/mm²)"),
    ],
)
def test_the_best_match_comes_first(visit, words, first):
    assert titles(visit("search", at=words)["pages"])[0] == first


def test_a_match_leads_to_the_column_or_part_that_it_names(visit, rule_file):
    columns = "{low: {title: Least grade}, high: {title: Greatest grade}}"
    table = f"{{by: [wood], columns: {columns}, rows: {{oak: [1, 2], pine: [3, 4]}}}}"
    rule_file("grades", "module", f"extends: shelf\nrules:\n  grades: {{title: G, table: {table}}}")
    for words, name in {"greatest grade": "high", "jars.moment": "jars.moment"}.items():
        assert visit("search", at=words)["pages"][0]["name"] == name


def test_a_search_needs_every_word_and_a_clause_finds_only_its_own(visit):
    assert titles(visit("search", at="6.3")["pages"]) == ["Partial factor", "Moment (kNm)"]
    for words in ("6.3.3", "weight zebra", "", "(*"):
        assert visit("search", at=words)["count"] == 0


def test_a_standard_has_its_clauses_in_order_with_those_cited_or_replaced(visit, rule_file):
    rule_file("own", "module", OWN)
    clauses = dict(visit("standard", at="TC 1:2020")["clauses"])
    assert list(clauses) == ["6.3.1", "6.3.2", "6.10", "Table 2"]
    assert [page["outcome"]["text"] for page in clauses["6.10"]] == ["0.9 kN/m"]


def test_a_link_stays_within_the_part_that_it_was_followed_from(visit):
    stress = visit("rule", name="jars.stress")
    place = stress["entry"]["terms"][0]["meaning"]["place"]
    moment = visit("rule", at=place["at"], name="jars.stress")
    # 2 × 0.74 kN/m × (1 m)² / 8
    assert (moment["chosen"]["name"], moment["chosen"]["outcome"]["text"]) == (
        "jars.moment",
        "0.185 kNm",
    )
    assert titles(moment["used_by"]) == ["Stress"]


def test_a_value_that_a_part_sets_opens_at_that_part_with_its_history(visit, seal, rule_file):
    seal("First")
    rule_file("shelf", "system", SHELF.replace("2 * book_load", "3 * book_load"))
    page = visit("rule", name="jars.load")
    assert (page["entry"]["title"], page["chosen"]["outcome"]["text"]) == ("Jars", "2.22 kN/m")
    assert "unsealed" in page["marks"]
    assert list(changes(page["timeline"])) == ["Sets load to"]


def test_added_rows_have_their_own_page_under_the_standard_of_their_table(visit, rule_file):
    rows = "{title: More woods, unit: N/mm2, adds_rows: true, table: {by: [wood], rows: {ash: 35}}}"
    rule_file("more", "module", f"extends: timber-code\nrules:\n  strength: {rows}")
    rule_file("shelf", "system", SHELF.replace("[oak, pine]", "[oak, pine, ash]"))
    (listed,) = dict(visit("standard", at="TC 1:2020")["clauses"])["No clause given"]
    page = visit("rule", {"span": "1 m", "wood": "ash"}, at=listed["at"])
    assert (page["chosen"]["outcome"]["text"], len(page["timeline"]["versions"])) == ("35 N/mm²", 1)


def test_the_checks_on_a_rule_come_most_utilised_first_with_the_way_to_it(visit):
    checks = visit("rule", name="span")["chosen"]["checks"]
    assert [check["trail"] for check in checks] == [
        ["jars.holds", "jars.stress", "jars.moment", "span"],
        ["books.holds", "books.stress", "books.moment", "span"],
    ]


def test_the_row_that_is_read_brings_its_own_basis(visit):
    chosen = visit("rule", {"span": "1 m", "wood": "pine"}, name="strength")["chosen"]
    assert (chosen["rows_read"], chosen["row_source"]) == ([["pine"]], "Basis: unconfirmed.")


@pytest.mark.parametrize(
    ("inputs", "load"),
    [
        ({}, "0.74 kN/m"),
        ({"span": "1 m", "depth": "2 kN"}, ""),
        ({"span": "1 m", "dept": "2 mm"}, ""),
    ],
)
def test_a_design_with_a_problem_is_never_shown_to_pass(visit, inputs, load):
    assert visit("rule", inputs, name="book_load")["chosen"]["outcome"]["text"] == load
    places = {"checks": {}, "rule": {"name": "books.holds"}, "picture": {"trail": "books.holds"}}
    for view, place in places.items():
        assert "'pass'" in str(visit(view, **place))
        assert "'pass'" not in str(visit(view, inputs, **place))


def test_the_picture_joins_each_source_to_the_terms_that_rest_on_it(visit):
    picture = visit("picture", trail="books.holds")["picture"]
    assert titles(picture["terms"]) == ["Books: Stress", "Bending strength", "Partial factor"]
    assert {
        group["title"]: {each["box"]["name"]: each["feeds"] for each in group["sources"]}
        for group in picture["groups"]
    } == {
        "Given in the design": {"span": [0]},
        "TC 1:2020": {"book_load": [0], "strength": [1], "safety": [2]},
        "Your office’s own rules": {"books.moment": [0]},
        "Defaults": {"depth": [0], "wood": [1]},
    }


def test_a_picture_names_what_is_lacking_and_keeps_what_it_can_of_a_stale_trail(visit):
    picture = visit("picture", {}, trail="books.holds books.stress gone span")["picture"]
    assert titles(picture["trail"]) == ["Books: Strength", "Books: Stress"]
    lacking = picture["groups"][0]
    assert (lacking["title"], lacking["sources"][0]["box"]["name"]) == ("Not given", "span")


@pytest.mark.parametrize("view", ["rule", "chapter", "standard", "picture"])
def test_a_place_that_is_gone_says_so_beside_the_contents(visit, view):
    answer = visit(view, at="gone", trail="gone")
    assert answer["gone"]
    assert answer["contents"]["standards"] == ["TC 1:2020"]


def test_a_timeline_runs_through_a_replacement_to_an_unsealed_edit(visit, seal, rule_file):
    seal("First")
    rule_file("own", "module", OWN)
    assert "unsealed" in visit("rule", name="book_load")["marks"]
    seal("Heavier books")
    assert "unsealed" not in visit("rule", name="book_load")["marks"]
    rule_file("own", "module", OWN.replace("0.9", "1.2"))
    timeline = visit("rule", name="book_load")["timeline"]
    assert [each["version"] for each in timeline["versions"]] == [1, 1, 0]
    assert changes(timeline) == {"Value": ("0.9kN/m", "1.2kN/m")}
    first_to_last = changes(visit("rule", name="book_load", old=0, new=2)["timeline"])
    assert next(iter(first_to_last.items())) == ("Value", ("0.74kN/m", "1.2kN/m"))
    unsealed, *sealed = visit("history")["events"]
    assert (unsealed["date"], titles(unsealed["changed"])) == ("", ["Weight of books"])
    assert [event["reason"] for event in sealed] == ["Heavier books", "First"]


def test_a_deleted_replacement_stays_in_the_history(visit, seal, rule_file):
    own = rule_file("own", "module", OWN)
    seal("First")
    own.unlink()
    seal("Back to the code")
    last = visit("history")["events"][0]
    assert {(each["title"], each["change"]) for each in last["changed"]} == {
        ("Heading of the file", "removed"),
        ("Weight of books", "replacement taken out"),
    }
    assert last["changed"][1]["link"]["place"]["at"] == "timber-code@2020/book_load"
    first = visit("history")["events"][1]["changed"]
    assert [each["change"] for each in first if each["since"] == "undone"] == ["added", "replaced"]


def told(timeline):
    return [(each["change"], each["version"], each["reason"]) for each in timeline["versions"]]


@pytest.mark.parametrize("is_included", [False, True])
def test_a_timeline_tells_of_a_replacement_that_was_taken_out(visit, seal, rule_file, is_included):
    text = OWN.replace("extends: timber-code", "include: [timber-code]") if is_included else OWN

    def replace(is_wanted):
        own = rule_file("own", "module", text)
        if not is_wanted:
            own.unlink()
        more = ", own" if is_wanted and is_included else ""
        rule_file("shelf", "system", SHELF.replace("[timber-code]", f"[timber-code{more}]"))

    seal("First")
    replace(True)
    seal("Heavier")
    replace(False)
    before = [("added", 1, "First"), ("added", 1, "Heavier")]
    assert told(visit("rule", name="book_load")["timeline"]) == [*before, ("restored", 1, "")]
    seal("Back")
    timeline = visit("rule", name="book_load")["timeline"]
    assert told(timeline) == [*before, ("restored", 1, "Back")]
    assert changes(timeline)["Value"] == ("0.9kN/m", "0.74kN/m")
    assert len(visit("rule", name="safety")["timeline"]["versions"]) == 1
    replace(True)
    timeline = visit("rule", name="book_load")["timeline"]
    assert told(timeline) == [*before, ("restored", 1, "Back"), ("added", 0, "")]
    assert changes(timeline)["Value"] == ("0.74kN/m", "0.9kN/m")


def test_a_replacement_in_another_book_is_not_in_this_one_s_history(visit, seal, rule_file):
    rule_file("other", "module", "rules: {book_load: {title: Other books, value: 1 kN/m}}")
    seal("First")
    own = rule_file("own", "module", OWN.replace("timber-code", "other"))
    seal("Heavier")
    own.unlink()
    seal("Back")
    assert told(visit("rule", name="book_load")["timeline"]) == [("added", 1, "First")]
    assert [event["reason"] for event in visit("history")["events"]] == ["First"]


def test_a_rule_that_was_changed_back_says_so(visit, seal, write):
    for value, reason in (("1.25", "First"), ("1.3", "Safer"), ("1.25", "As before")):
        write("rules/timber-code.yaml", CODE.replace("1.25", value))
        seal(reason)
    versions = visit("rule", name="safety")["timeline"]["versions"]
    assert [version["same_as"] for version in versions] == [None, None, 1]
    events = visit("history")["events"]
    assert [{each["since"] for each in e["changed"]} for e in events] == [{""}, {"undone"}, {""}]


def test_the_terminal_and_the_seal_form_tell_of_an_unsealed_removal(
    visit, client, cli, seal, rule_file, folder
):
    own = rule_file("own", "module", OWN)
    seal("First")
    own.unlink()
    versions = cli("rules", "history", "book_load", "--rules", folder, "--json").json
    assert [(each["file"], each["version"], each["is_current"]) for each in versions] == [
        ("own", 1, False),
        ("own", "unsealed", True),
        ("timber-code@2020", 1, True),
    ]
    assert "Weight of books: replacement taken out" in client.get("/page/rule/unsealed").json()


def test_a_choice_is_shown_by_its_title(visit):
    assert visit("rule", name="wood")["chosen"]["outcome"]["text"] == "Oak"


def test_a_confirmation_shows_and_lapses(visit, cli, folder, rule_file):
    rule_file("ours", "ruleset", "include: [timber-code]")
    who = ("--by", "Checking engineer", "--against", "our copy")
    assert (
        cli("rules", "confirm", "book_load", "--ruleset", "ours", "--rules", folder, *who).status
        == 0
    )
    confirmed = visit("rule", name="book_load")
    assert "confirmed" in confirmed["marks"]
    assert confirmed["confirmation"].startswith("Confirmed by Checking engineer")
    lighter = {"book_load": {"value": "0.1 kN/m", "reason": "Paperbacks"}}
    overridden = visit("rule", name="book_load", overrides=lighter)
    assert "confirmed" not in overridden["marks"]
    assert overridden["confirmation"].endswith("does not cover the value in the open design.")
    rule_file("own", "module", OWN)
    replaced = visit("rule", name="book_load")
    assert "confirmed" not in replaced["marks"]
    assert replaced["confirmation"].startswith("Lapsed")
    assert [len(each["confirmed"]) for each in replaced["timeline"]["versions"]] == [1, 0]


@pytest.mark.parametrize(
    ("name", "was", "now", "expected"),
    [
        ("strength", "oak: 30, pine: 16", "pine: 16.0, oak: 31", {"Row oak": ("30 N/mm²", "31 N/mm²")}),
        ("strength", "pine: 16", "pine: not-covered", {"Row pine": ("16 N/mm²", "not covered")}),
        ("strength", "unconfirmed", "secondary", {"Basis of pine": ("unconfirmed ", "secondary ")}),
        ("books.holds", "/ safety", "* safety", {"Check": ("stress≤strengthsafety", "stress≤strength×safety")}),
        ("span", "max: 3 m", "max: 4 m", {"At most": ("3 m ", "4 m ")}),
        ("depth", "default: 20 mm", "default: 25 mm", {"Default": ("20mm", "25mm")}),
        ("safety", "clause: 6.3.1, ", "", {"Clause": ("6.3.1 ", "")}),
    ],
)  # fmt: skip
def test_a_difference_says_what_changed_from_what_to_what(
    visit, seal, folder, name, was, now, expected
):
    seal("First")
    for path in folder.glob("*.yaml"):
        path.write_text(path.read_text("utf-8").replace(was, now), "utf-8")
    assert changes(visit("rule", name=name)["timeline"]) == expected
