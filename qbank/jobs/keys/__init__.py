"""Importing an outside key, and amending a key."""
