"""The exam screen: one set of a test as a single HTML file."""

from qbank.export.browser.page import exam_page

__all__ = ["exam_page"]
