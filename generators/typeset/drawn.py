"""The rare construction that text cannot show, such as a brace under a sum, as a picture."""

import logging
from base64 import b64encode
from functools import lru_cache
from xml.etree.ElementTree import tostring

from generators.typeset.mathml import to_mathml
from generators.typeset.tree import Node

_SIZE = 100


@lru_cache(maxsize=512)
def draw_as_picture(node: Node) -> tuple[str, float, float]:
    """Return an <img> of the formula, and its reach above and below the baseline in em."""
    from ziamath.config import config
    from ziamath.zmath import Math

    config.svg2 = False  # plain paths, which every SVG reader draws
    # ziamath logs on the root logger. Without a handler, that would start printing all logs.
    logging.root.addHandler(quiet := logging.NullHandler())
    try:
        picture = Math(to_mathml((node,), display=True), size=_SIZE).svgxml()
    finally:
        logging.root.removeHandler(quiet)
    _, top, width, height = (float(n) / _SIZE for n in picture.attrib["viewBox"].split())
    source = b64encode(tostring(picture)).decode()
    look = f"width:{width:.2f}em;height:{height:.2f}em;vertical-align:{-top - height:.2f}em"
    html = f'<img alt="" style="{look}" src="data:image/svg+xml;base64,{source}">'
    return html, -top, height + top
