"""Score cards, the class report and the item analysis."""
