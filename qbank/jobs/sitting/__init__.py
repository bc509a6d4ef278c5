"""Tests that are sat on the institute's server: slips, saving, invigilating and the results."""
