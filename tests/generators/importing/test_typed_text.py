import html
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.importing.typed_text import from_typed
from generators.typeset import to_html, typeset_faults


def shown(markdown):
    page = to_html(markdown, "tex")
    assert set(re.findall(r"</?(\w+)", page)) <= {"p"}
    return html.unescape(re.sub("</?p>", "", page)).split()


@pytest.mark.parametrize(
    "typed",
    [
        "2*3*4 and **5**",
        "- 5 kN",
        "1. First\n3. Third",
        "It costs $5 or $6.",
        "<b>x</b> &amp; {{ y }}",
        r"C:\new\_a_ `b`",
        "a | b\n--|--\nc | d",
        "It is ____ or ____.",
    ],
)
def test_what_was_typed_is_what_is_printed(typed):
    assert shown(from_typed(typed)) == typed.split()
    assert not typeset_faults(from_typed(typed))


@given(st.text(r"ab1.)-+*_`&#;|<\ " + "\n", max_size=25))
def test_nothing_but_a_formula_is_markup(typed):
    assert shown(from_typed(typed)) == typed.split()


def test_a_formula_is_kept():
    assert from_typed(r"Take $\sigma_1 * 2$ as 3*4") == r"Take $\sigma_1 * 2$ as 3\*4"
