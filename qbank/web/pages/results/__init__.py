"""A test's results: the rank list, the report, the cards and the record of changes."""
