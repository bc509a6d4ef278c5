"""The errors that qbank's functions raise, and the helpers with which a front words them.

They are defined in `graders`, the lowest floor, so that every floor can raise them.
"""

from graders.errors import Conflict, Invalid, NotFound, QbankError, mention, word_mentions

__all__ = ["Conflict", "Invalid", "NotFound", "QbankError", "mention", "word_mentions"]
