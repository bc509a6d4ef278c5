"""Series of tests: their standings, progress, rosters and cards."""
