"""Where the fonts that come with the install are, and which characters they have."""

from functools import cache
from pathlib import Path

# Each library is slow to import, and is needed only until the fonts made from it are cached.


def stix_file(name: str) -> Path:
    """Return the file of a STIX text font, such as "General" or "GeneralBol"."""
    from matplotlib import get_data_path

    return Path(get_data_path(), "fonts", "ttf", f"STIX{name}.ttf")


@cache
def symbols_file() -> Path:
    """Return the file of STIX Two Math, which has every sign that a formula may use."""
    from ziamath.zmath import Math

    return Path(str(Math("<math><mi>x</mi></math>").font.info.filename))


def devanagari_file() -> Path:
    """Return the file of Noto Sans Devanagari, which is a variable font."""
    import fontpkg

    return Path(fontpkg.path("Noto Sans Devanagari"))


@cache
def characters_of(font: Path) -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(font, lazy=True) as opened:
        return frozenset(map(chr, opened.getBestCmap()))


def unprintable(text: str) -> list[str]:
    """Return the characters of `text` that would print as an empty box, or in some other font."""
    missing = {letter for letter in text if not (" " <= letter <= "~" or letter in "\t\r\n")}
    for font in (symbols_file, devanagari_file):
        if missing:
            missing -= characters_of(font())
    return sorted(missing)
