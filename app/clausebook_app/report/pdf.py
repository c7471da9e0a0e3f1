"""Documents as PDF, by Typst. It gets their text as JSON, so that none is ever read as markup."""

import json
import re
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import typst

from ..language import language, tr
from ..present.figures import badges

TEMPLATE_TEXT = re.compile(r'\btr\("([^"]+)"')
_PACKAGE = Path(__file__).parent.parent
# In JSON: what is beyond ASCII, any control character but a line's end, and a backslash, which is
# taken so that what follows it is not read as an escape.
_UNUSUAL = re.compile(r"[^\x20-\x7e]|\\u00..|\\[bfrt\\]")


def typeset_pdf(
    template: str, data: object, files: Mapping[str, str], **options: Any
) -> tuple[bytes, list[str]]:
    """The PDF, and a warning if it holds characters that its fonts cannot show.

    The template is a path in this package. It finds `data` in `/data.json`, beside the `files`.
    """
    # Not `sys.inputs`: when those change, Typst reuses nothing of the report that it set before.
    text, lacking = printable_json(data)
    given = {"main.typ": f'#include "/{template}"', "data.json": text, **files}
    given["language.json"] = _language_json(template, "report/blocks.typ")
    warning = (
        f"the PDF's fonts have no glyph for {lacking}. "
        "Such a character is printed as its code; the HTML report shows it."
    )
    return _compiled(given, _PACKAGE, pdf_tags=False, **options), [warning] if lacking else []


def _language_json(*templates: str) -> str:
    """The language's code, its verdicts, and each text that the templates ask for with `tr`."""
    sources = ((_PACKAGE / each).read_text(encoding="utf-8") for each in templates)
    texts = {text: tr(text) for source in sources for text in TEMPLATE_TEXT.findall(source)}
    return printable_json({"code": language().code, "badges": badges(), "texts": texts})[0]


def png_pages(template: str, inputs: Mapping[str, str], dots_per_inch: float) -> list[bytes]:
    """The pages of a template, with no other file within its reach. Raises RuntimeError."""
    with tempfile.TemporaryDirectory() as nowhere:
        files = {"main.typ": (_PACKAGE / template).read_text(encoding="utf-8")}
        pages = _compiled(files, nowhere, format="png", ppi=dots_per_inch, sys_inputs=inputs)
    return pages if isinstance(pages, list) else [pages]


def printable_json(data: object) -> tuple[str, str]:
    """JSON with a code for each character that Typst would silently drop, and a list of those."""
    lacking: dict[str, None] = {}
    _, characters = _fonts()

    def shown(match: re.Match[str]) -> str:
        character = json.loads(f'"{match[0]}"') if match[0].startswith("\\") else match[0]
        if character.isspace() and character != "\N{NO-BREAK SPACE}":
            return " "
        if character == "\\" or ord(character) in characters:
            return match[0]
        lacking[code := f"U+{ord(character):04X}"] = None
        return f"[{code}]"

    return _UNUSUAL.sub(shown, json.dumps(data, ensure_ascii=False)), ", ".join(lacking)


def _compiled(files: Mapping[str, str], root: Path | str, **options: Any) -> Any:
    """What Typst makes of `main.typ` among `files`. Several threads may call this at once."""
    sources: Any = {name: text.encode() for name, text in files.items()}
    return typst.compile(sources, root=str(root), font_paths=_fonts()[0], **options)


@cache
def _fonts() -> tuple[typst.Fonts, set[int]]:
    """Typst's own fonts with DejaVu Sans, and its characters. No system font is used."""
    from matplotlib.font_manager import FontProperties, findfont, get_font

    # Matplotlib promises this family on every platform. Typst takes fonts by the folder.
    sans = findfont(FontProperties(family=["DejaVu Sans"]), fallback_to_default=False)
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(Path(sans).parent)])
    return fonts, set(get_font(sans).get_charmap())
