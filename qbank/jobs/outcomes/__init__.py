"""Course outcomes: mapping a test's questions to them, and reporting attainment."""
