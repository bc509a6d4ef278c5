"""From the rows or pasted text of an outside answer key to keys."""
