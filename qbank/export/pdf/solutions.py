"""The worked solutions of each set. A test made from an imported key has none."""

from qbank.export.pdf.booklets import solutions_page
from qbank.export.pdf.press import print_sets
from qbank.export.request import ExportRequest, Written


def write(request: ExportRequest) -> Written:
    if request.test.imported:
        return Written()
    return print_sets(request, solutions_page, each="solutions", together="solutions", per_worker=1)
