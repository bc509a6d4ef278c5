"""The list of tests, and the way into each."""
