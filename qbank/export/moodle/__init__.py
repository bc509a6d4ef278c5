"""A test as Moodle XML."""
