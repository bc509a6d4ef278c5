"""A count with its noun, or in words, for messages and printed instructions."""

_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def count_in_words(count: int) -> str:
    """Return a count up to ten as a word, with "no" for zero, and a larger one in digits."""
    return _WORDS[count] if 0 <= count < len(_WORDS) else str(count)


def counted(count: int, noun: str) -> str:
    """Return a count with its noun in the singular or plural: "1 sheet", "1,200 sheets"."""
    return f"{count:,} {noun}{'s' * (count != 1)}"
