"""From the sides that were read to scanned.csv and its review page."""
