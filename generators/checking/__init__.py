"""The checks that `qbank check` runs on a template."""
