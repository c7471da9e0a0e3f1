"""Confirmations, on a made-up beam under made-up codes."""

import json
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor, wait

import jsonschema
import pytest

import clausebook
from clausebook.paths import bundled
from clausebook.read.ledger import read_confirmations
from clausebook.read.schema import schema
from clausebook_app.audit.chain_files import locked
from clausebook_app.audit.confirm import confirm as confirm_rules
from clausebook_app.present import confirmations

BEAM = """
    rules:
      use: {title: Use, input: {choices: [floor, roof, deck], default: floor}}
      sag:
        title: Sag
        basis: derived
        formula: 10[mm] * load * left.share * right.share
      stiffness: {title: Stiffness, basis: derived, check: sag <= sag_limit}
    parts:
      left: {module: end}
      right: {module: end}
"""
END = """
    edition: "1"
    basis: secondary
    rules:
      share: {title: Share of an end, value: 1}
"""
CODE = """
    edition: "2020"
    source: A handbook
    basis: published
    rules:
      sag_limit: {title: Limit, clause: "7.2", value: 25 mm}
      load:
        title: Load
        clause: Table 1
        table:
          by: [use]
          rows: {floor: 2, roof: 0.5, deck: 3}
          sources:
            - {rows: [floor], basis: unconfirmed}
"""
OURS = """
    format: 1
    kind: module
    id: ours
    title: Ours
    extends: code
    basis: assumption
    rules:
      sag_limit: {title: Limit, replaces: true, value: 25 mm}
"""
WHO = ("--by", "Checking engineer", "--against", "Office copy of 2020")


@pytest.fixture
def folder(rule_file, nothing_bundled):
    rule_file("beam", "system", BEAM)
    rule_file("end", "module", END)
    rule_file("code", "module", CODE)
    return rule_file("national", "ruleset", "include: [code]").parent


@pytest.fixture
def confirm(cli, folder):
    def run(*names, into=folder, status=0, who=WHO):
        ran = cli("rules", "confirm", *names, "--ruleset", "national", "--rules", into, *who)
        assert ran.status == status, ran.said
        return ran

    return run


@pytest.fixture
def withdraw(cli, folder):
    def run(name, within=folder):
        said = ("--by", "Partner", "--reason", "Wrong edition")
        return cli("rules", "withdraw", name, "--ruleset", "national", "--rules", within, *said)

    return run


@pytest.fixture
def check(design, folder):
    return lambda ruleset=None: clausebook.check(design, ruleset, folder)


@pytest.fixture
def checklist(cli, design, folder):
    return lambda *more: cli("rules", "checklist", design, "--rules", folder, *more)


def confirmed(result):
    return {name for name, value in result.to_dict()["values"].items() if "confirmed" in value}


def states(result):
    return {row.name: row.state for row in map(confirmations.row, result.code_values)}


def test_the_checklist_has_each_code_value_once_by_standard_and_clause(checklist):
    limit, load, share = checklist("--json").json["code_values"]
    assert [each["name"] for each in (limit, load, share)] == ["sag_limit", "load", "left.share"]
    assert share["used_as"] == ["left.share", "right.share"]
    assert (load["clause"], load["basis"]) == ("Table 1", "unconfirmed")
    rows = [(*row["labels"], row["value"], row["used"]) for row in load["rows"]]
    assert rows == [("floor", 2, True), ("roof", 0.5, False), ("deck", 3, False)]
    assert "floor 2.0 * roof 0.5 deck 3.0" in checklist().said


def test_what_governs_is_first_and_what_has_no_standard_is_last(checklist, rule_file):
    more = """
      ratio: {title: Ratio, basis: secondary, value: 2}
      cited: {title: Cited, basis: secondary, clause: Made up 9.9, value: 1}
      strength: {title: Strength, basis: derived, check: load * cited <= ratio * 1.01}
    parts:"""
    rule_file("beam", "system", BEAM.replace("\n    parts:", more))
    rule_file("end", "module", END.replace('edition: "1"', "").replace("secondary", "derived"))
    listed = checklist("--json").json["code_values"]
    assert [(each["name"], *each["listed_under"]) for each in listed] == [
        ("load", "Made up:2020", "Table 1"),
        ("cited", "Made up:2020", "9.9"),
        ("sag_limit", "Made up:2020", "7.2"),
        ("ratio", "Data and methods from other sources", "Made up"),
    ]
    said = checklist().said
    places = [said.index(each) for each in ("Table 1 ==", "9.9 ==", "7.2 ==", "OTHER SOURCES")]
    assert places == sorted(places) and "Not checked against any source" in said


@pytest.mark.parametrize("basis", ["assumption", "derived"])
def test_a_value_that_was_not_read_is_listed_if_it_stands_in_a_standard(check, rule_file, basis):
    caution = '      caution: {title: Caution, check: "sag <= 90[mm]"}\n      load:'
    code = CODE.replace("published", basis).replace('clause: "7.2", ', "")
    rule_file("code", "module", code.replace("      load:", caution))
    assert set(states(check())) == {"load", "left.share", "sag_limit"}
    rule_file("code", "module", code.replace('edition: "2020"', ""))
    assert ("sag_limit" in states(check())) == (basis == "assumption")


@pytest.mark.parametrize(("basis", "is_listed"), [("published", True), ("derived", False)])
def test_a_publication_s_bare_figure_is_listed_though_no_code_holds_it(
    check, rule_file, basis, is_listed
):
    rule_file("end", "module", END.replace('edition: "1"', "").replace("secondary", basis))
    assert ("left.share" in states(check())) == is_listed


def test_a_wide_table_keeps_to_80_columns(cli, design, folder, edit):
    edit(folder / "code.yaml", "title: Load", "title: " + "Load " * 30)
    edit(folder / "beam.yaml", "title: Use", "title: " + "Use " * 17)
    *lines, command = cli("rules", "checklist", design, "--rules", folder).out.splitlines()
    assert max(map(len, lines)) <= 80 and "rules confirm" in command


def test_a_confirmation_is_told_and_changes_nothing_else(check, confirm):
    before = check().to_dict()
    confirm("load", "share")
    after = check().to_dict()
    jsonschema.validate(after, schema("result"))
    tally = {"total": 3, "confirmed": 2, "open": ["sag_limit"], "lapsed": []}
    assert after.pop("confirmations") == tally
    said = {"by": WHO[1], "against": WHO[3], "date": after["date"]}
    for name in ("load", "left.share", "right.share"):
        assert after["values"][name].pop("confirmed") == said
    assert before.pop("confirmations")["confirmed"] == 0
    assert after == before


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("deck: 3", "deck: 4", "and has since changed."),
        ("Table 1", "Table 2", "its clause has since changed."),
        (
            "Load\n    clause: Table 1",
            "Weight\n    clause: Table 3",
            "its clause has since changed.",
        ),
    ],
)
def test_it_lapses_with_a_change_of_substance_and_returns_with_the_rule(
    check, confirm, folder, edit, old, new, why
):
    confirm("load")
    edit(folder / "code.yaml", old, new)
    assert confirmed(check()) == set()
    assert confirmations.remark(check(), "load").endswith(why)
    tally = check().to_dict()["confirmations"]
    assert "load" in tally["open"] and [each["name"] for each in tally["lapsed"]] == ["load"]
    edit(folder / "code.yaml", new, old)
    edit(folder / "code.yaml", "rules:", "rules:  # A comment changes no meaning.")
    assert confirmed(check()) == {"load"}


@pytest.mark.parametrize(("name", "edition"), [("other", "2020"), ("code", "2025")])
def test_the_same_rule_in_another_standard_or_edition_is_open(
    check, confirm, rule_file, name, edition
):
    confirm("load")
    rule_file(name, "module", CODE.replace("2020", edition), file="twin")
    rule_file("national", "ruleset", "include: [code@2020]")
    rule_file("abroad", "ruleset", f"include: [{name}@{edition}]")
    assert check("abroad").values["load"].hash == check().values["load"].hash
    assert (states(check())["load"], states(check("abroad"))["load"]) == ("confirmed", "open")


def test_an_override_is_not_confirmed(check, confirm, design):
    confirm("sag_limit")
    override = "overrides: {sag_limit: {value: 25 mm, reason: Agreed}}\n"
    design.write_text(design.read_text() + override)
    assert confirmed(check()) == set()
    assert "sag_limit" not in states(check())
    assert confirmations.summary(check()).endswith("No confirmation covers the design's overrides.")


def test_a_number_that_a_correction_keeps_in_another_rule_is_listed_and_lapses(
    confirm, write, edit, design, folder
):
    terms = """formula: passed_on}
      passed_on: {title: Passed on, formula: ours}
      ours: {title: Ours, value: 25 mm}"""
    ours = write("office/ours.yaml", OURS.replace("value: 25 mm}", terms))
    confirm("load", "share", "sag_limit", "ours", "--rules", ours.parent)
    edit(ours, "25 mm", "50 mm")
    result = clausebook.check(design, rules=[ours.parent, folder])
    assert states(result)["ours"] == "lapsed"
    count, said, _ = confirmations.lines(result)
    assert count.startswith("3 of 4") and "Limit (its formula)" in said
    assert confirmations.remark(result, "sag_limit").startswith("Formula confirmed by")


def test_a_replacement_shows_the_lapse_until_it_is_confirmed_itself(
    cli, confirm, write, design, folder
):
    confirm("sag_limit")
    office = write("office/ours.yaml", OURS).parent
    result = clausebook.check(design, rules=[office, folder])
    assert confirmed(result) == set()
    assert "replaced by a rule of your own" in confirmations.remark(result, "sag_limit")
    confirm("sag_limit", "--rules", office)
    assert [each.file for each in read_confirmations([office]).entries] == ["ours"]
    assert confirmed(clausebook.check(design, rules=[office, folder])) == {"sag_limit"}


def test_a_correction_stays_open_under_the_standard_and_clause_that_it_corrects(
    write, design, folder
):
    result = clausebook.check(design, rules=[write("office/ours.yaml", OURS).parent, folder])
    (limit,) = (confirmations.row(each) for each in result.code_values if each.name == "sag_limit")
    assert (limit.state, limit.standard, limit.clause) == ("open", "Made up (2020)", "7.2")


def test_a_replacement_that_cuts_a_code_value_out_is_listed(write, rule_file, design, folder):
    wiring = """formula: fixed, basis: derived}
      fixed: {title: Fixed, clause: "7.2", value: 25 mm}"""
    rule_file("code", "module", CODE.replace('clause: "7.2", value: 25 mm}', wiring))
    result = clausebook.check(design, rules=[write("office/ours.yaml", OURS).parent, folder])
    assert states(result)["sag_limit"] == "open"


def test_added_rows_are_confirmed_apart_from_their_table(
    check, confirm, checklist, rule_file, folder, edit
):
    edit(folder / "code.yaml", "floor: 2, ", "")
    edit(folder / "code.yaml", "[floor]", "[roof]")
    rows = "{title: More, adds_rows: true, table: {by: [use], rows: {floor: 1}}}"
    rule_file("more", "module", f"extends: code\nbasis: secondary\nrules: {{load: {rows}}}")
    assert "code@2020:load, more:load" in confirm("load", status=2).said
    confirm("code@2020:load")
    assert confirmed(check()) == set()
    (listed,) = (each for each in checklist("--json").json["code_values"] if each["rows"])
    assert (listed["name"], len(listed["rows"])) == ("more:load", 1)
    confirm(listed["name"])
    assert confirmed(check()) == {"load"}


def test_a_number_that_a_standard_gives_to_a_part_is_listed(check, confirm, rule_file, checklist):
    sheet = "basis: derived\nrules: {reach: {title: Reach, unit: mm, input: {}}}"
    rule_file("sheet", "module", sheet)
    code = CODE.replace("value: 25 mm", "formula: cone.reach")
    part = '    parts: {cone: {module: sheet, with: {reach: "25[mm]"}}}'
    rule_file("code", "module", code + part)
    assert "reach = 25[mm]" in checklist().said
    confirm("cone")
    assert states(check()) == {"load": "open", "left.share": "open", "cone": "confirmed"}


def test_a_design_of_another_date_names_its_own_edition(
    check, confirm, checklist, rule_file, design
):
    rule_file("code", "module", CODE + "    valid_to: 2020-12-31\n")
    rule_file(
        "code", "module", CODE.replace("2020", "2021") + "    valid_from: 2021-01-01\n", "new"
    )
    design.write_text(design.read_text() + "date: 2020-06-01\n")
    names = [each["name"] for each in checklist("--json").json["code_values"]]
    assert names == ["code@2020:sag_limit", "code@2020:load", "left.share"]
    confirm(*names)
    assert check().to_dict()["confirmations"]["open"] == []


def test_a_name_that_differs_between_systems_is_refused(check, confirm, rule_file):
    rule_file("post", "system", BEAM.replace("module: end", "module: foot"))
    rule_file("foot", "module", END)
    assert "end@1:share, foot@1:share" in confirm("left.share", status=2).said
    confirm("left.share", "--system", "beam")
    assert confirmed(check()) == {"left.share", "right.share"}


def test_a_standard_s_rule_is_meant_rather_than_what_fills_in_for_it(check, confirm, rule_file):
    rule_file("post", "system", BEAM.replace("module: end", "module: foot"))
    rule_file("foot", "module", END.replace("secondary", "derived"))
    confirm("left.share")
    assert confirmed(check()) == {"left.share", "right.share"}


def test_neither_a_bare_input_nor_a_table_of_several_rules_is_confirmed(confirm, rule_file):
    more = """
      span: {title: Span, unit: m, input: {}}
      factors:
        title: Factors
        table:
          by: [use]
          columns: {low: {title: Low}, high: {title: High}}
          rows: {"floor, roof, deck": [1, 2]}
    """
    rule_file("code", "module", CODE + more)
    assert "nothing to confirm" in confirm("span", status=2).said
    assert "code@2020:high, code@2020:low" in confirm("factors", status=2).said


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("load", "--by", " ", "--against", "Copy"), "needs the name"),
        (("load", "--by", "\u200b", "--against", "Copy"), "needs the name"),
        (("load", "--by", "A", "--against", ""), "needs the copy"),
        (("load", "--by", "A\x1b[2J", "--against", "Copy"), "cannot be printed"),
        (("load", "--by", "A\udc80", "--against", "Copy"), "cannot be printed"),
        (("load", "--by", "A", "--against", "x" * 301), "over 300"),
        (("load", "sag_limt", *WHO), "sag_limit"),
        (("kode:load", *WHO), "no rule file"),
        (("code:", *WHO), "no rule called"),
    ],
)
def test_what_is_refused_writes_nothing(confirm, folder, arguments, said):
    assert said in confirm(*arguments, who=(), status=2).said
    assert not (folder / "confirmations.json").exists()


def test_the_folder_comes_from_the_settings_and_needs_no_rule_file(
    cli, folder, write, design, monkeypatch, tmp_path
):
    monkeypatch.chdir(tmp_path)
    command = ("rules", "confirm", "load", "--ruleset", "national", *WHO)
    assert "folder of your own" in cli(*command).said
    (tmp_path / "office").mkdir()
    write("clausebook.yaml", "rules: [office, rules]")
    assert cli(*command).status == 0
    assert [path.name for path in (tmp_path / "office").glob("[!.]*")] == ["confirmations.json"]
    assert confirmed(clausebook.check(design)) == {"load"}
    assert cli("rules", "lint", "office", "--strict").status == 0


def test_none_is_shipped_or_can_be_written_among_the_bundled_rules(cli):
    for folder in (bundled("rules"), bundled("rules") / "standards"):
        ran = cli("rules", "confirm", "no-such:rule", "--rules", folder, *WHO)
        assert (ran.status, "among the bundled rules" in ran.said) == (2, True)
    shipped = (bundled(name).rglob("*confirmations*") for name in ("rules", "examples"))
    assert [path for paths in shipped for path in paths] == []


def test_a_withdrawn_one_stays_in_the_file_and_counts_no_more(check, confirm, withdraw, folder):
    assert "No confirmation stands" in withdraw("load").said
    confirm("load")
    confirm("load", "sag_limit")
    assert withdraw("load").status == 0
    assert states(check()) == {"load": "open", "left.share": "open", "sag_limit": "confirmed"}
    assert read_confirmations([folder]).entries[-1].reason == "Wrong edition"
    confirm("load")
    assert confirmed(check()) == {"load", "sag_limit"}


@pytest.mark.parametrize(
    "alter",
    [
        lambda text: text.replace("Checking engineer", "Someone else"),
        lambda text: json.dumps({**(whole := json.loads(text)), "entries": whole["entries"][:1]}),
        lambda text: text[:200],
        lambda _: "",
    ],
)
def test_an_altered_file_is_refused_and_left_as_it_is(cli, confirm, design, folder, alter):
    confirm("load", "sag_limit")
    path = folder / "confirmations.json"
    path.write_text(altered := alter(path.read_text()))
    for ran in (
        cli("check", design, "--rules", folder, "--json"),
        cli("rules", "lint", folder),
        confirm("share", status=2),
    ):
        assert (ran.status, "confirmations.json has been altered" in ran.said) == (2, True)
    assert path.read_text() == altered


def test_a_record_replays_with_its_own_confirmations(cli, confirm, design, folder, edit, tmp_path):
    confirm("load", "sag_limit")
    edit(folder / "code.yaml", "25 mm", "30 mm")
    record = tmp_path / "record.json"
    then = cli("check", design, "--rules", folder, "--record", record, "--json").json
    shutil.rmtree(folder)
    again = cli("replay", record, "--json").json
    assert again["same"] and again["result"] == then
    assert (then["confirmations"]["confirmed"], len(then["confirmations"]["lapsed"])) == (1, 1)


def test_a_drive_s_copy_is_merged_with_its_withdrawals(
    cli, check, confirm, withdraw, folder, tmp_path
):
    confirm("load", "share")
    laptop = shutil.copytree(folder, tmp_path / "laptop")
    withdraw("load", laptop)
    withdraw("share", laptop)
    confirm("sag_limit", into=laptop)
    confirm("load", who=("--by", "Partner", "--against", "Another copy"))
    shutil.copy(laptop / "confirmations.json", folder / "confirmations (conflicted copy).json")
    assert "holds confirmations that confirmations.json lacks" in cli("rules", "lint", folder).said
    assert "It holds 6 entries." in cli("rules", "merge", folder).said
    assert confirmed(check()) == {"load", "sag_limit"}
    assert check().confirmation_of("load").by == "Partner"
    assert "nothing to merge" in cli("rules", "merge", folder).said


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
@pytest.mark.parametrize("shared", [[], ["share"]])
def test_a_git_conflict_is_refused_and_then_merged(cli, check, confirm, folder, shared):
    def git(*arguments):
        who = ("-c", "user.name=A", "-c", "user.email=a@example.org")
        return subprocess.run(["git", *who, *arguments], cwd=folder, capture_output=True)

    def commit(*names):
        if names:
            confirm(*names)
        git("add", ".")
        git("commit", "-m", "Confirm")

    git("init", "-b", "main")
    commit(*shared)
    git("checkout", "-b", "theirs")
    commit("load")
    git("checkout", "main")
    commit("sag_limit")
    assert git("merge", "theirs").returncode == 1
    with pytest.raises(clausebook.ClausebookError, match="rules merge"):
        check().to_dict()
    assert cli("rules", "merge", folder).status == 0
    assert check().to_dict()["confirmations"]["confirmed"] == 2 + len(shared)


def test_two_at_once_lose_nothing(check, folder):
    origin = check().code_values[0].origin
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda n: confirm_rules(folder, [origin], f"Engineer {n}", "Copy"), range(8)))
    assert [each.number for each in read_confirmations([folder]).entries] == [*range(1, 9)]


def test_the_lock_is_awaited_and_a_colleague_can_take_it_next(tmp_path):
    def take():
        with locked(tmp_path):
            return "taken"

    with ThreadPoolExecutor(1) as pool:
        with locked(tmp_path):
            waiting = pool.submit(take)
            assert not wait([waiting], timeout=0.2).done
        assert waiting.result() == "taken"
    assert all(path.stat().st_mode & 0o666 == 0o666 for path in tmp_path.iterdir())


def test_a_folder_that_cannot_be_locked_is_refused(tmp_path):
    (tmp_path / ".ledger.lock").mkdir()
    with pytest.raises(clausebook.ClausebookError, match="Cannot lock"), locked(tmp_path):
        pass
