"""What every format that writes HTML shares: safe templates, and figures as picture sources."""

import re
from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

_PICTURE = re.compile(r"data:image/(png|jpeg);base64,[A-Za-z0-9+/=\s]*")


def picture_url(figure: str) -> str:
    """Return a figure as the source of an <img>, where nothing in it can run or restyle a page."""
    if _PICTURE.fullmatch(figure):
        return figure
    return f"data:image/svg+xml;base64,{b64encode(figure.encode()).decode()}"


def autoescaped(folder: Path) -> Environment:
    """Return a Jinja environment for the templates in `folder`, which escapes every value."""
    return Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
