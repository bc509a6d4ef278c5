"""A test's course outcomes, and their attainment."""
