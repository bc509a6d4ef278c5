"""Taking in answers: files, scans, the grid and doubts. Clerks may open all of these pages."""
