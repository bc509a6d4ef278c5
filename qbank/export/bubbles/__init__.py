"""Bubble sheets to print."""
