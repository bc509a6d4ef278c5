"""Marking long and written answers beside their marking scheme."""
