"""Listing, showing, checking and importing templates."""
