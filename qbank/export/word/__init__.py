"""A paper, its key and its solutions as Word files that a teacher can edit."""
