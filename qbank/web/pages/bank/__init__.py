"""Browsing the bank, and collecting questions for a test."""
