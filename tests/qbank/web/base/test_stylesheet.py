from qbank.web.base.display import STATIC


def test_every_block_of_the_stylesheet_is_closed():
    """A browser reports no error for a missing brace, and silently drops the rules after it."""
    css = (STATIC / "app.css").read_text(encoding="utf-8")
    assert css.count("{") == css.count("}")
