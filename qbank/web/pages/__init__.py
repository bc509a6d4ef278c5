"""One folder for each area. The app registers `pages` from every `routes.py` found here."""
