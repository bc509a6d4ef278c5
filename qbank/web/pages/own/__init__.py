"""A teacher's own questions: writing, changing and importing them."""
