"""Drawing a question from a template: its givens, options and form."""
