"""Reading a Word file as lines of styled text."""
