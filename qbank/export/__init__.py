"""Writing a stored test's files, in a folder for each format."""
