"""Displayed formulas that wrap. Browsers never break one, so a phone would hide its result."""

import re

_DISPLAYED = re.compile(r'<math display="block"><mrow\b[^>]*>(.*?)</mrow></math>', re.DOTALL)
_WITH_STOP = re.compile(r'<math display="inline">(?:(?!</math>).)*</math>[,.;:?)]+', re.DOTALL)
_TAG = re.compile(r"<(/?)\w[^>]*>")
_RELATION = re.compile(r"<mo\b[^>]*>[=≈≤≥⇒]</mo>")
_QUAD = re.compile(r'<mspace width="[1-9][\d.]*em"></mspace>')


def _outermost_elements(mathml: str) -> list[str]:
    elements, depth, start = [], 0, 0
    for tag in _TAG.finditer(mathml):
        depth += -1 if tag[1] else 1
        if depth == 0:
            elements.append(mathml[start : tag.end()])
            start = tag.end()
    return elements


def _split_into_steps(formula: re.Match[str]) -> str:
    """Return a formula in pieces that wrap: between equations first, then before equals signs."""
    equations = [[""]]
    for element in _outermost_elements(formula[1]):
        if _RELATION.fullmatch(element):
            equations[-1].append("<mi></mi>")  # an empty left side keeps the sign's spacing
        equations[-1][-1] += element
        if _QUAD.fullmatch(element):
            equations.append([""])
    spans = (
        "".join(f'<math displaystyle="true"><mrow>{step}</mrow></math>' for step in steps if step)
        for steps in equations
    )
    return f'<span class="formula">{"".join(f"<span>{span}</span>" for span in spans)}</span>'


def let_formulas_wrap(html: str) -> str:
    """Return HTML whose displayed formulas can wrap, and whose stops stay with their formulas."""
    return _DISPLAYED.sub(
        _split_into_steps, _WITH_STOP.sub(r'<span class="unbroken">\g<0></span>', html)
    )
