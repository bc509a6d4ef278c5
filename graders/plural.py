"""A count with its noun, for messages."""


def counted(count: int, noun: str) -> str:
    """Return a count with its noun in the singular or plural: "1 sheet", "1,200 sheets"."""
    return f"{count:,} {noun}{'s' * (count != 1)}"
