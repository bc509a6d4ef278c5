"""A series of tests: its roster, its standings, its report and its progress cards."""
