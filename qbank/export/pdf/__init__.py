"""Papers, keys and solutions as printed pages."""
