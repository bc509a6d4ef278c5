"""A test's questions and files."""
