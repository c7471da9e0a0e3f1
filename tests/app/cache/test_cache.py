"""The cache on disk changes nothing but the time that a command takes."""

import ast
import datetime
import functools
import os
import pickle
import random
import shutil
import struct
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import platformdirs
import pytest
from platformdirs import macos, unix, windows

import clausebook
from clausebook import resolve
from clausebook.calculation import check_design
from clausebook.errors import Place
from clausebook.read import folders, ledger
from clausebook.read.design import read_design
from clausebook.read.units import NO_UNIT, PLAIN
from clausebook.resolve import builder, library
from clausebook.resolve.types import TRUTH
from clausebook_app.audit.record import record_text
from clausebook_app.cache import loader as cached
from clausebook_app.cache import store as cache
from clausebook_app.cli.text.results import result_text
from designs import EXAMPLES, ROOT

SYSTEM = """
    include: [loads]
    rules:
      span: {title: Span, unit: m, input: {min: 0.5 m, max: 9 m, default: 2 m}}
      use: {title: Use, input: {choices: [home, shop], default: home}}
      moment: {title: Moment, unit: kNm, formula: load * span^2 / 8}
      bending: {title: Bending, check: "moment <= 0.5[kNm]"}
"""
LOADS = """
    rules:
      load:
        title: Load
        unit: kN/m
        table: {by: [use], rows: {home: 0.8, shop: 1.5}}
"""


@pytest.fixture
def kept(tmp_path, monkeypatch):
    monkeypatch.setenv("USERPROFILE", str(tmp_path))  # Windows trusts no folder outside it.
    return tmp_path / "cache"


@pytest.fixture
def design(rule_file, write, monkeypatch, tmp_path):
    """A beam that passes, with no bundled rules beside it."""
    (empty := tmp_path / "bundled").mkdir()
    monkeypatch.setattr(library, "bundled", lambda _: empty)
    rule_file("beam", "system", SYSTEM)
    rule_file("loads", "module", LOADS)
    write("clausebook.yaml", "rules: rules")
    return write("design.yaml", "system: beam")


def forget(monkeypatch, module, *functions):
    """Give each function an empty memory for this test. Later tests get the full one back."""
    for name in functions:
        monkeypatch.setattr(module, name, functools.cache(getattr(module, name).__wrapped__))


@pytest.fixture
def afresh(cli, monkeypatch, design):
    """Check the design as a new process would, with its cache in the given folder."""

    def check(folder, *options):
        monkeypatch.setenv(cache.VARIABLE, str(folder))
        forget(monkeypatch, folders, "_heading", "_read_rules")
        forget(monkeypatch, ledger, "_parsed")
        forget(monkeypatch, resolve, "_outcome")
        return cli("check", design, "--json", *options)

    return check


@pytest.fixture
def resolved(monkeypatch):
    """A list that grows each time that rules are really resolved."""
    calls, original = [], builder.build_model
    monkeypatch.setattr(builder, "build_model", lambda *given: calls.append(1) or original(*given))
    return calls


def edit(path, old, new):
    """An edit that leaves the file's times as they were."""
    before = path.stat()
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_second_run_neither_reads_nor_resolves(afresh, kept, resolved):
    first = afresh(kept)
    assert first.json["utilisation"] == pytest.approx(0.8 * 2**2 / 8 / 0.5)
    assert afresh(kept) == first
    assert len(resolved) == 1
    assert folders._heading.cache_info().misses == folders._read_rules.cache_info().misses == 0


def test_an_edit_turns_a_pass_into_a_failure(afresh, kept, tmp_path):
    assert afresh(kept).json["verdict"] == "pass"
    edit(tmp_path / "rules/loads.yaml", "0.8", "1.8")
    assert afresh(kept).json["verdict"] == "fail"


def test_a_new_file_that_extends_the_rules_counts_and_so_does_its_removal(afresh, kept, rule_file):
    afresh(kept)
    body = "extends: loads\nrules:\n  load: {title: Load, value: 3 kN/m, replaces: true}"
    path = rule_file("heavier", "module", body)
    assert afresh(kept).json["verdict"] == "fail"
    path.unlink()
    assert afresh(kept).json["verdict"] == "pass"


def test_each_date_gets_its_own_edition(afresh, kept, rule_file, design):
    rule_file("loads", "module", "    edition: old\n    valid_to: 2019-12-31" + LOADS)
    heavier = "    edition: new\n    valid_from: 2020-01-01" + LOADS.replace("0.8", "1.8")
    rule_file("loads", "module", heavier, file="new-loads")
    for day, verdict in [("2019-12-31", "pass"), ("2020-01-01", "fail")] * 2:
        design.write_text(f"system: beam\ndate: {day}")
        assert afresh(kept).json["verdict"] == verdict


def test_a_model_serves_every_day_until_a_file_begins_or_lapses(
    afresh, kept, rule_file, design, resolved
):
    days = "valid_from: 2020-01-10\nvalid_to: 2020-01-20\nextends: loads\n"
    rule_file("heavy", "module", days + "rules: {load: {title: L, value: 3 kN/m, replaces: true}}")
    for day in (1, 9, 10, 20, 21, 31):
        design.write_text(f"system: beam\ndate: 2020-01-{day:02}")
        found = afresh(kept).json
        assert found["verdict"] == ("fail" if day in (10, 20) else "pass")
        assert found["date"] == f"2020-01-{day:02}"
    assert len(resolved) == 3


def test_a_seal_shows_and_an_altered_ledger_is_refused(afresh, kept, cli, tmp_path):
    assert afresh(kept).json["checks"]["bending"]["version"] == "unsealed"
    cli("rules", "seal", tmp_path / "rules", "--author", "Checker", "--reason", "First")
    assert afresh(kept) == afresh(kept) == afresh("off")
    assert afresh(kept).json["checks"]["bending"]["version"] == 1
    edit(tmp_path / "rules/ledger.json", "First", "Later")
    assert "has been altered" in afresh(kept).said


def test_slips_in_the_rules_give_the_same_results_and_errors(afresh, kept, tmp_path):
    chance, statuses = random.Random(3), set()
    for _ in range(40):
        path = tmp_path / "rules" / chance.choice(["beam.yaml", "loads.yaml"])
        sound = path.read_text()
        digits = [at for at, letter in enumerate(sound) if letter.isdigit()]
        at = chance.choice(chance.choice([digits, range(len(sound))]))
        path.write_text(sound[:at] + chance.choice(["9", "9", "x", "", "\n"]) + sound[at + 1 :])
        plain = afresh("off")
        assert afresh(kept) == afresh(kept) == plain
        statuses.add(plain.status)
        path.write_text(sound)
    assert statuses >= {0, 1, 2}


def test_an_error_in_the_design_is_the_same(afresh, kept):
    afresh(kept)
    for change in ("span=0.1m", "span=2", "use=hom", "spam=1"):
        assert afresh(kept, "--set", change) == afresh("off", "--set", change)
        assert afresh(kept, "--set", change).status == 2


DAMAGE = {
    "emptied": lambda content, other: b"",
    "cut short": lambda content, other: content[:-4],
    "a number changed": lambda content, other: content.replace(
        *(struct.pack(">d", n) for n in (800, 100))
    ),
    "a reference changed": lambda content, other: content[:-4] + bytes(4),
    "another entry": lambda content, other: other,
}


@pytest.mark.parametrize("how", DAMAGE)
def test_a_damaged_cache_changes_nothing_and_is_mended(afresh, kept, resolved, how):
    first = afresh(kept)
    contents = {path: path.read_bytes() for path in kept.iterdir()}
    for path, content in contents.items():
        other = next(each for each in contents.values() if each != content)
        path.write_bytes(DAMAGE[how](content, other))
    assert any(path.read_bytes() != content for path, content in contents.items())
    assert afresh(kept) == first
    so_far = len(resolved)
    assert afresh(kept) == first
    assert len(resolved) == so_far


def test_a_cache_that_cannot_be_written_changes_nothing(afresh, kept, design):
    first = afresh(kept)
    assert afresh(design) == afresh(design / "below a file") == first
    for path in kept.iterdir():
        path.unlink()
        path.mkdir()
    assert afresh(kept) == first


@pytest.fixture
def forged(afresh, kept, monkeypatch, tmp_path):
    """Rules that the beam fails, and a cache with sound checksums in which it passes."""
    edit(tmp_path / "rules/loads.yaml", "0.8", "1.8")
    dump = cache.dump

    def with_a_lighter_load(*given):
        content, objects = dump(*given)
        return content.replace(*(struct.pack(">d", load) for load in (1800, 800))), objects

    with monkeypatch.context() as patch:
        patch.setattr(cache, "dump", with_a_lighter_load)
        assert afresh(kept).json["verdict"] == "fail"
    assert afresh(kept).json["verdict"] == "pass"


def test_a_forged_entry_reaches_no_report_or_record(forged, afresh, kept, cli, tmp_path):
    for option, name in (("--record", "r.json"), ("--report", "r.html")):
        assert afresh(kept, option, tmp_path / name).json["verdict"] == "fail"
        replayed = cli("replay", tmp_path / name, "--today", "--json").json
        assert (replayed["same"], replayed["verdict"]) == (True, "fail")
        assert replayed["today"]["new"] == "fail"


@pytest.mark.parametrize(
    "command",
    [
        "compare design.yaml --ruleset code --report out.html",
        "batch rows.csv --design design.yaml -o out.csv",
        "batch rows.csv --design design.yaml --report out.html",
        "batch rows.csv --design design.yaml --reports out --report-type html",
        "sweep design.yaml --vary span=1m,2m -o out.csv",
        "size design.yaml --max span --chart out.svg",
        "rules book beam -o out.html",
        "rules seal rules --author A --reason R",
        "rules checklist design.yaml",
        "rules confirm load --system beam --by A --against Copy",
    ],
)
def test_what_is_filed_never_touches_the_cache(
    command, design, kept, cli, write, rule_file, monkeypatch
):
    write("rows.csv", "span [m]\n2\n")
    rule_file("code", "ruleset", "rules: {spare: {title: Spare, value: 1}}")
    monkeypatch.chdir(design.parent)
    monkeypatch.setenv(cache.VARIABLE, str(kept))
    assert cli(*command.split()).status == 0
    assert not kept.exists()


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such modes")
class TestWhereOthersCanWrite:
    @pytest.mark.parametrize("mode", [0o770, 0o707, 0o1777])
    def test_the_folder_is_neither_read_nor_written(self, forged, afresh, kept, mode):
        kept.chmod(mode)
        before = {path: path.read_bytes() for path in kept.iterdir()}
        assert afresh(kept).json["verdict"] == "fail"
        assert {path: path.read_bytes() for path in kept.iterdir()} == before

    def test_nor_is_another_users(self, forged, afresh, kept, monkeypatch):
        monkeypatch.setattr(os, "geteuid", lambda: kept.stat().st_uid + 1)
        assert afresh(kept).json["verdict"] == "fail"

    def test_an_entry_is_made_again_and_closed(self, forged, afresh, kept):
        for path in kept.iterdir():
            path.chmod(0o664)
        assert afresh(kept).json["verdict"] == afresh(kept).json["verdict"] == "fail"
        assert any(map(cache.is_private, kept.iterdir()))


def test_on_windows_only_a_folder_in_the_users_profile_is_private(monkeypatch, tmp_path):
    monkeypatch.setattr(cache, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(Path, "home", lambda: tmp_path / "Users/me")
    assert cache.is_private(tmp_path / "Users/me/AppData/Local/clausebook")
    assert not cache.is_private(tmp_path / "Users/me/../Public/cache")


def test_another_engine_does_not_use_the_cache(afresh, kept, resolved, monkeypatch, tmp_path):
    copy = shutil.copytree(ROOT / "engine/clausebook/read", tmp_path / "engine/read")
    monkeypatch.setattr(clausebook, "__file__", str(copy.parent / "__init__.py"))
    afresh(kept), afresh(kept)
    edit(copy / "units.yaml", "0.0254", "0.0255")
    afresh(kept)
    assert len(resolved) == 2


def test_only_the_latest_entries_stay_and_other_files_are_left(afresh, kept, write, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_FILES", 4)
    notes = write("cache/notes.snapshot", "Mine")
    for number in range(4):
        write(f"rules/design-{number}.yaml", "system: beam")
        afresh(kept)
    assert notes.exists()
    assert len(list(kept.iterdir())) == 4 + 1


@pytest.mark.skipif(os.name != "posix", reason="the folders are written as on Linux")
@pytest.mark.parametrize(
    ("system", "variables", "expected"),
    [
        (unix.Unix, {}, "home/.cache/clausebook"),
        (unix.Unix, {"XDG_CACHE_HOME": "caches"}, "caches/clausebook"),
        (macos.MacOS, {}, "home/Library/Caches/clausebook"),
        (windows.Windows, {"LOCALAPPDATA": "local"}, "local/clausebook"),
        (windows.Windows, {"LOCALAPPDATA": "local", cache.VARIABLE: "moved"}, "moved"),
    ],
)
def test_each_system_has_the_folder_that_the_manual_gives(
    system, variables, expected, monkeypatch, tmp_path
):
    monkeypatch.setattr(platformdirs, "PlatformDirs", system)
    monkeypatch.setattr(windows, "get_win_folder", lambda _: os.environ["LOCALAPPDATA"])
    monkeypatch.delenv(cache.VARIABLE)
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    for name, folder in {"HOME": "home", **variables}.items():
        monkeypatch.setenv(name, str(tmp_path / folder))
    assert cache.cache_folder() == tmp_path / expected


def test_it_can_be_switched_off(monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, "Off")
    assert cached.users_cache() is None


@pytest.mark.parametrize(
    "named",
    [
        "os getcwd",
        "builtins object",
        "builtins getattr",
        f"{cached.__name__} _read_all",
        "clausebook.read.folders Loader",
        "clausebook.read.folders os",
        "clausebook.errors Source.line",
        "clausebook.__main__ main",
    ],
)
def test_a_snapshot_cannot_name_code_or_a_foreign_class(named):
    naming = pickle.GLOBAL + "".join(f"{word}\n" for word in named.split()).encode()
    with pytest.raises(pickle.UnpicklingError, match="cannot hold"):
        cache.load(pickle.PROTO + b"\x05" + naming + pickle.STOP, [])


def assert_alike(ours, theirs, paired):
    """The same types and values throughout, and one object wherever there was one."""
    assert type(ours) is type(theirs)
    if ours is None or type(ours) in (str, int, float, bool):
        assert repr(ours) == repr(theirs)
    elif id(ours) in paired and type(ours) is not Place:  # A place is compared by value.
        assert paired[id(ours)] is theirs
    else:
        paired[id(ours)] = theirs
        for one, other in zip(inside(ours), inside(theirs), strict=True):
            assert_alike(one, other, paired)


def inside(node):
    if isinstance(node, set):
        return sorted(f"{getattr(each, 'name', each)} {type(each)}" for each in node)
    if isinstance(node, dict):
        return [*node, *node.values()]
    if isinstance(node, list | tuple):
        return node
    if isinstance(node, str):
        return [str(node), getattr(node, "place", None), *getattr(node, "__dict__", ())]
    if isinstance(node, ast.AST) or hasattr(node, "__dataclass_fields__"):
        return [*vars(node), *vars(node).values()]
    return [repr(node)]


def test_a_model_comes_back_as_it_was():
    rules, today = library.Library.open(), datetime.date.today()
    first = resolve.resolve(
        rules, rules.find("post-and-rail", today), rules.find("de", today), today
    )
    constants = [NO_UNIT, PLAIN, TRUTH]
    second, _ = cache.load(cache.dump(first, constants)[0], constants)
    assert_alike(first, second, {id(each): each for each in constants})


def in_new_process(script, folder, here, *arguments):
    command = [sys.executable, "-c", script, *arguments]
    environment = os.environ | {cache.VARIABLE: str(folder)}
    return subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, cwd=here)


WITH_NO_BUNDLED_RULES = """
from pathlib import Path
from clausebook_app.cli import main
from clausebook.resolve import library

library.bundled = lambda _: Path("bundled")
main()
"""


def test_processes_can_fill_the_cache_at_once(design, kept):
    def start(folder):
        return in_new_process(WITH_NO_BUNDLED_RULES, folder, design.parent, "check", design)

    at_once = [start(kept), start(kept), start("off")]
    (printed,) = {process.communicate()[0] for process in at_once}
    assert printed.startswith(b"PASS")
    assert start(kept).communicate()[0] == printed
    assert {path.suffix for path in kept.iterdir()} == {".snapshot"}


def test_every_example_gives_the_same_text_and_record(kept, monkeypatch):
    designs = [read_design(path) for path in sorted(EXAMPLES.glob("*.yaml"))]

    def texts(loader):
        rules = library.Library.open(loader=loader)
        results = [check_design(design, rules) for design in designs]
        return [(result_text(each, full=True), record_text(each)) for each in results]

    kept.mkdir(0o700)
    plain = texts(None)
    assert len(plain) > 10
    forget(monkeypatch, resolve, "_outcome")
    assert texts(cached.CachingLoader(kept)) == plain
    monkeypatch.setattr(builder, "build_model", lambda *_: pytest.fail("This model was not kept."))
    assert texts(cached.CachingLoader(kept)) == plain
    # A new process has imported less, and must find every class that a snapshot names.
    with in_new_process(WITHOUT_NETWORKX, kept, ROOT, EXAMPLES / "post-and-rail.yaml") as process:
        printed = process.communicate()[0].decode()
    assert "Rules fingerprint" in printed


WITHOUT_NETWORKX = """
import sys
sys.modules["networkx"] = sys.modules["jinja2"] = None
from clausebook_app.cli import run

run(["check", sys.argv[1]])
"""
