"""Building the XML elements of a Word file that python-docx has no method for."""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

Element = Any  # lxml publishes no types


def element(tag: str, *children: Element, **attributes: object) -> Element:
    """Return an element such as "w:ind", with its attributes in the tag's own namespace."""
    made = OxmlElement(tag)
    prefix = tag.partition(":")[0]
    for name, value in attributes.items():
        made.set(qn(f"{prefix}:{name}"), str(value))
    made.extend(children)
    return made
