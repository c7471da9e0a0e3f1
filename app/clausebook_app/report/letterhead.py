"""The office's letterhead, ready to print. Any logo becomes a PNG, which every format shows."""

import io
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from xml.etree import ElementTree

from clausebook.errors import located, quoted, refusal
from clausebook.read.document import place_of, read_bytes
from clausebook.read.settings import Settings, path_from

from .pdf import png_pages

_LOGO_BYTES = 20_000_000
_WIDTH, _HEIGHT = 50, 12
"""The room for a logo, in mm."""
_DOTS_PER_MM = 24
_LONGEST = 500
_ELSEWHERE = re.compile(r"""url\((?!\s*["']?\s*(#|data:))|@import""", re.IGNORECASE)


@dataclass(frozen=True)
class Logo:
    """A picture, with the size in mm at which it is printed."""

    png: bytes
    width: float
    height: float


@dataclass(frozen=True)
class PrintedLetterhead:
    """What heads every page. `address` is one line."""

    name: str
    address: str
    logo: Logo | None = None


def printed_letterhead(settings: Settings) -> PrintedLetterhead:
    """The letterhead of the settings with its logo, which is looked for only here."""
    written = settings.written.get("letterhead", {})
    lines = (line.strip(" ,") for line in written.get("address", "").splitlines())
    name, address = " ".join(written.get("name", "").split()), ", ".join(filter(None, lines))
    if len(name + address) > _LONGEST:
        cause = f"The letterhead is longer than the {_LONGEST} characters that a page has room for."
        raise refusal(cause, place_of(written))
    if not (settings.name and written.get("logo")):
        return PrintedLetterhead(name, address)
    logo, place = path_from(Path(settings.name).parent, written["logo"]), place_of(written["logo"])
    if not logo.exists():
        cause = f"The logo {quoted(logo.name)} does not exist."
        raise refusal(cause, place, f"It was looked for at {logo}.")
    with located(place):
        return PrintedLetterhead(name, address, _logo(logo.name, read_bytes(logo, _LOGO_BYTES)))


@lru_cache(maxsize=1)
def _logo(name: str, content: bytes) -> Logo:
    """The file as a logo. Cached, since the report of every row of a schedule has the same."""
    from PIL import Image, ImageOps

    is_svg = content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") and b"svg" in content
    content = _drawn(name, content) if is_svg else content
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            opened = Image.open(io.BytesIO(content), formats=["PNG", "JPEG"])
        picture = ImageOps.exif_transpose(opened)
        if picture.mode.startswith("I"):
            picture = picture.point(lambda level: level / 257)  # 16 bits would be clipped to white.
        picture = picture.convert("RGBA")
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        cause = f"The logo {quoted(name)} has too many pixels."
        raise refusal(cause, mend="Save it about 1200 pixels wide.") from None
    except (OSError, ValueError, SyntaxError):
        cause = f"The logo {quoted(name)} is not a picture, or is damaged."
        raise refusal(cause, mend="Save it as PNG, JPEG or SVG.") from None
    picture.thumbnail((_WIDTH * _DOTS_PER_MM, _HEIGHT * _DOTS_PER_MM))
    picture.info.clear()
    png = io.BytesIO()
    picture.save(png, "PNG")
    scale = min(_WIDTH / picture.width, _HEIGHT / picture.height)
    return Logo(png.getvalue(), picture.width * scale, picture.height * scale)


def _drawn(name: str, svg: bytes) -> bytes:
    """An SVG as a PNG. One that leans on another file would be drawn with a hole in it."""
    try:
        root = ElementTree.fromstring(svg)
        if any(map(_reaches_out, root.iter())):
            mend = "Embed that in the SVG, or save the logo as PNG."
            raise refusal(f"The logo {quoted(name)} refers to another file.", mend=mend)
        text = ElementTree.tostring(root, encoding="unicode")
        inputs = {"svg": text, "width": str(_WIDTH), "height": str(_HEIGHT)}
        return png_pages("report/logo.typ", inputs, _DOTS_PER_MM * 25.4)[0]
    except (ElementTree.ParseError, ValueError, LookupError, RuntimeError):
        cause = f"The logo {quoted(name)} is not an SVG that can be drawn."
        raise refusal(cause, mend="Save it as PNG.") from None


def _reaches_out(element: ElementTree.Element) -> bool:
    """Whether it needs another file. A hyperlink draws nothing, and so may lead anywhere."""
    links = (link for key, link in element.items() if key.rpartition("}")[2] == "href")
    is_hyperlink = element.tag.rpartition("}")[2] == "a"
    if not is_hyperlink and any(not link.strip().startswith(("#", "data:")) for link in links):
        return True
    return any(_ELSEWHERE.search(text) for text in (element.text or "", *element.attrib.values()))
