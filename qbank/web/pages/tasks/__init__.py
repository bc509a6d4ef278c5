"""The progress and outcome of long work."""
