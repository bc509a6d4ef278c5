"""A test's key: amending it, and undoing that."""
