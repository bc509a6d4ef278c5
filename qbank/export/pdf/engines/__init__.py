"""The two programs that turn a page into a PDF, and the worker processes in which they run."""
