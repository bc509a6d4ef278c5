"""The answer key or marking scheme of each set, with its amendments."""

from qbank.export.pdf.booklets import key_page
from qbank.export.pdf.press import print_sets
from qbank.export.request import ExportRequest, Written


def write(request: ExportRequest) -> Written:
    return print_sets(request, key_page, each="key", together="keys", per_worker=20)
