"""Bring the bundled `.po` files up to date with the texts that documents can print.

A text that has gone is dropped, and a new one gets an empty entry, which fails a test until it is
filled in. Nothing is guessed from a similar text.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import polib
import yaml

import clausebook_app
from clausebook.paths import bundled
from clausebook.resolve.library import Library
from clausebook_app import language
from clausebook_app.language.messages import wordings
from clausebook_app.language.po_files import po_path, translations
from clausebook_app.language.rule_texts import texts_of
from clausebook_app.report.pdf import TEMPLATE_TEXT

APP = Path(clausebook_app.__file__).parent
CODES = language.CODES[1:]
# In these, every phrase with a capital is a heading or a note that a block will translate.
DOCUMENTS = (
    "report/[a-gs]*.py",
    "book/chapters.py",
    "book/entries.py",
    "book/outline.py",
    "book/parts.py",
    "present/notices.py",
    "present/summary.py",
    "schedule/summary.py",
)
HEADER = """Translations of the texts that reports and the rule book print.
A language model made them from the English. No native engineer has reviewed them.
To correct one for your office, see docs/languages.md. scripts/translations.py keeps the list."""
_UNPRINTED = ("refusal", "compile", "split", "startswith", "get")


def bundled_texts() -> dict[str, str]:
    """Every text, with where it first stands."""
    library, found = Library.open(), dict[str, str]()
    for path in sorted(APP.rglob("*")):
        for text in _texts_in(path):
            found.setdefault(text, path.relative_to(APP).as_posix())
    for kind, texts in wordings().items():
        found |= {str(text): f"messages.yaml {kind}" for text in texts if text not in found}
    return found | {
        k: v for k, v in texts_of(map(library.read, library.headings)).items() if k not in found
    }


def _texts_in(path: Path) -> Iterator[str]:
    if path.suffix in (".typ", ".html", ".xml"):
        yield from TEMPLATE_TEXT.findall(path.read_text(encoding="utf-8"))
    if path.name == "wording.yaml":
        yield from _worded(yaml.safe_load(path.read_bytes()))
    if path.suffix == ".py":
        module = ast.parse(path.read_text(encoding="utf-8"))
        yield from filter(None, _translated(module))
        if any(path in APP.glob(pattern) for pattern in DOCUMENTS):
            yield from (text for text in _strings(module) if re.match(r"[A-Z][a-z /]", text))


def _worded(table: Mapping[str, Any]) -> Iterator[str]:
    """Each text of a wording file, and each key that is a label, as its capital shows."""
    for key, said in table.items():
        yield from [key] if key[0].isupper() else []
        yield from [said] if isinstance(said, str) else _worded(said)


def _translated(module: ast.Module) -> Iterator[str]:
    """The strings that are handed to `tr` or `plural`, outright or under a name."""
    named: dict[str, list[ast.AST]] = {}
    for node in ast.walk(module):
        if isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            target = node.targets[0] if isinstance(node, ast.Assign) else node.target
            named.setdefault(ast.unparse(target), []).append(node.value)
    for node in ast.walk(module):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "plural"):
            for text in node.args[1:] or node.args:
                yield from _possible(text, named)


def _possible(node: ast.AST, named: Mapping[str, list[ast.AST]]) -> Iterator[str]:
    """The strings that an expression can be."""
    inner: list[ast.AST] = []
    match node:
        case ast.Constant(value=str(text)):
            yield text
        case ast.Name():
            inner, named = named.get(node.id, []), {**named, node.id: []}
        case ast.IfExp():
            inner = [node.body, node.orelse]
        case ast.Subscript():
            inner = [node.value]
        case ast.Dict() | ast.Tuple():
            inner = [*(node.values if isinstance(node, ast.Dict) else node.elts)]
    for each in inner:
        yield from _possible(each, named)


def _strings(node: ast.AST) -> Iterator[str]:
    """All but docstrings, the pieces of f-strings, and those of errors and patterns."""
    is_unprinted = isinstance(node, ast.Call) and ast.unparse(node.func).endswith(_UNPRINTED)
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif not (is_unprinted or is_docstring or isinstance(node, ast.JoinedStr)):
        for child in ast.iter_child_nodes(node):
            yield from _strings(child)


def po_text(code: str, texts: Mapping[str, str], translated: Mapping[str, str]) -> str:
    file = polib.POFile(wrapwidth=0)
    file.header = HEADER
    file.metadata = {"Language": code, "Content-Type": "text/plain; charset=UTF-8"}
    file.extend(
        polib.POEntry(msgid=text, msgstr=translated.get(text, ""), comment=place)
        for text, place in texts.items()
    )
    return str(file)


def main() -> None:
    texts, rules = bundled_texts(), bundled("rules")
    for code in CODES:
        translated = translations(rules, code)
        po_path(rules, code).write_text(po_text(code, texts, translated), "utf-8", newline="\n")
        print(f"{code}: {len(texts.keys() - translated.keys())} of {len(texts)} to translate")


if __name__ == "__main__":
    main()
