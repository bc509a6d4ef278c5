"""A figure as a picture that every version of Word shows, and that prints sharply."""

from dataclasses import dataclass
from functools import lru_cache
from io import BytesIO

from lxml import etree
from PIL import Image
from resvg_py import svg_to_bytes

from generators.typeset.typefaces import devanagari_file, stix_file, symbols_file
from graders.errors import Invalid
from qbank.export.embedded import figure_file

_CSS_DPI = 96
_PRINT_DPI = 450
_MAX_PIXELS_ACROSS = 3600
_STIX_FACES = ("General", "GeneralItalic", "GeneralBol", "GeneralBolIta")


@dataclass(frozen=True)
class Picture:
    """A PNG or JPEG file, and the size in millimetres at which it is meant to be printed."""

    content: bytes
    width: float
    height: float


@lru_cache(maxsize=64)
def picture_of(figure: str) -> Picture:
    """Return a figure, which is SVG markup or a data: URI, as a picture."""
    kind, content = figure_file(figure)
    try:
        if kind == "image/svg+xml":
            return _draw_svg(content)
        with Image.open(BytesIO(content)) as image:
            width, height = (edge * 25.4 / _CSS_DPI for edge in image.size)
    except (ValueError, OSError, etree.XMLSyntaxError) as error:
        raise Invalid(
            f"A figure cannot be drawn for Word ({error}). Correct it in its template, "
            "and put the question in again with qbank replace."
        ) from error
    return Picture(content, width, height)


def _without_links(svg: bytes) -> str:
    """Return the drawing with no link to another file, which the renderer would read."""
    root = etree.fromstring(svg, etree.XMLParser(resolve_entities=False, no_network=True))
    etree.strip_elements(root, etree.Entity, with_tail=False)
    for node in root.iter(etree.Element):
        for name, value in node.items():
            if name.endswith("href") and not value.startswith(
                ("#", "data:image/png", "data:image/jpeg")
            ):
                del node.attrib[name]
    return str(etree.tostring(root, encoding="unicode"))


def _render(svg: str, zoom: float) -> Image.Image:
    """Render an SVG figure as a bitmap, with our own fonts only."""
    fonts = (*map(stix_file, _STIX_FACES), symbols_file(), devanagari_file())
    png = svg_to_bytes(
        svg,
        background="white",
        zoom=zoom,
        dpi=_CSS_DPI,
        skip_system_fonts=True,
        font_files=[str(font) for font in fonts],
        font_family="STIXGeneral",
        serif_family="STIXGeneral",
        sans_serif_family="STIXGeneral",
        monospace_family="STIXGeneral",
    )
    return Image.open(BytesIO(bytes(png)))


def _draw_svg(content: bytes) -> Picture:
    svg = _without_links(content)
    trial_zoom = 0.25  # A small first drawing tells how large the figure is.
    longest = max(_render(svg, trial_zoom).size) / trial_zoom
    zoom = min(_PRINT_DPI / _CSS_DPI, _MAX_PIXELS_ACROSS / longest)
    image = _render(svg, zoom).convert("RGB")
    red, green, blue = (band.tobytes() for band in image.split())
    (image.convert("L") if red == green == blue else image).save(saved := BytesIO(), "PNG")
    width, height = (edge / zoom * 25.4 / _CSS_DPI for edge in image.size)
    return Picture(saved.getvalue(), width, height)
