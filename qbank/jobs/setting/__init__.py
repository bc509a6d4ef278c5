"""Setting a test: drawing it, changing it and writing its files."""
