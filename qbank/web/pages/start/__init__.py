"""The first visit, signing in, and the home page."""
