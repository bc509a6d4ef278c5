"""Reading a list that a user may give as several values, as one with commas, or both."""

from collections.abc import Callable, Iterable


def split_commas(
    given: str | Iterable[str] | None, keep_whole: Callable[[str], bool] | None = None
) -> list[str]:
    """Return the entries of `given`, parted at commas and trimmed. Empty ones are left out.

    A text for which `keep_whole` is true, such as a name that has a comma, stays as it is.
    """
    entries: list[str] = []
    for text in [given] if isinstance(given, str) else given or ():
        if keep_whole and keep_whole(text):
            entries.append(text)
        else:
            entries += filter(None, map(str.strip, text.split(",")))
    return entries
