"""The template format: its schema, loading a file, and the bank's index."""
