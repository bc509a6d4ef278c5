"""Bubble sheets: sheet-A.pdf for each set, or one sheets.pdf with a sheet for each candidate."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from pathlib import Path
from sys import intern
from typing import NamedTuple

from graders.candidates import Candidate
from graders.errors import QbankError
from graders.scans.code import SheetCode, fingerprint, name_tag, token
from graders.scans.geometry import Field, grid_columns, header_fields, lay_out, shape_of, unnumbered
from graders.sheets import match_set
from qbank.export.bubbles.sheet_pages import (
    Form,
    Imprint,
    form_layer,
    imprint_layers,
    numbers_of,
    whole_page,
)
from qbank.export.pdf.page import Page
from qbank.export.pdf.press import printer_for
from qbank.export.pdf.printing import Printer, write_html, write_on_forms
from qbank.export.request import ExportRequest, Written
from qbank.files import safe_names
from qbank.store import StoredTest

_SIDES_AT_ONCE = 25


class _FormKey(NamedTuple):
    """`named` is whether the roll is printed, and `several` whether the side has an MSQ."""

    shape: str
    side: int
    named: bool
    several: bool


Leaf = tuple[_FormKey, Candidate] | None
"""A side of a sheet, or the blank back of one."""


class _Sheets:
    """The sides of a test's sheets."""

    def __init__(self, request: ExportRequest) -> None:
        self.test = test = request.test
        self.institute = request.settings.institute
        self.shapes: dict[str, str] = {}
        self.starred: dict[str, list[bool]] = {}
        self.columns = 0
        for paper in request.papers():
            self.shapes[paper.set] = shape_of(paper.items, test.rules)
            rows = (item.type for item in paper.items if item.type in ("MCQ", "MSQ"))
            self.starred[paper.set] = [kind == "MSQ" for kind in rows]
            self.columns = max(self.columns, grid_columns(paper.items))
        self.fingerprint = lru_cache(maxsize=1024)(self._fingerprint)

    def _header(self, number: int, named: bool) -> tuple[Field, ...]:
        return header_fields(() if self.test.personal else self.test.sets, number, named=named)

    def form(self, key: _FormKey) -> Form:
        test, side = self.test, lay_out(key.shape, self.columns)[key.side - 1]
        return Form(
            self.institute,
            test.cover.title or test.name,
            self._header(key.side, key.named),
            side,
            test.rules.fifth_bubble is not None,
            key.several,
            () if test.personal else numbers_of(side),
        )

    def _fingerprint(self, shape: str, number: int, named: bool) -> str:
        side = lay_out(shape, self.columns)[number - 1]
        return fingerprint((*self._header(number, named), *side.fields))

    def keys(self, who: Candidate) -> list[_FormKey]:
        shape, starred = self.shapes[who.set], iter(self.starred[who.set])
        shape = intern(unnumbered(shape)) if self.test.personal else shape
        keys = []
        for number, side in enumerate(lay_out(shape, self.columns), 1):
            rows = list(islice(starred, sum(field.kind != "NAT" for field in side.fields)))
            keys.append(_FormKey(shape, number, bool(who.roll), any(rows)))
        return keys

    def leaves(self, people: Sequence[Candidate]) -> list[Leaf]:
        """Where sheets are printed on both sides, each starts on a fresh leaf."""
        sheets = [[(key, who) for key in self.keys(who)] for who in people]
        both = len(sheets) > 1 and any(len(sheet) > 1 for sheet in sheets)
        blank: list[Leaf] = [None]
        return [leaf for sheet in sheets for leaf in (*sheet, *blank * (both and len(sheet) % 2))]

    def imprint(self, leaf: Leaf) -> Imprint | None:
        if leaf is None:
            return None
        (key, who), test = leaf, self.test
        shape = self.shapes[who.set]
        sides, layout = lay_out(shape, self.columns), self.fingerprint(shape, key.side, key.named)
        code = SheetCode(
            name_tag(test.name), layout, self.columns, key.side, token(who.set), token(who.roll)
        )
        shown, numbers = ("", numbers_of(sides[key.side - 1])) if test.personal else (who.set, ())
        return Imprint(code.text, key.side, len(sides), shown, who.roll, who.name, numbers)


def _candidates_with_sets(test: StoredTest) -> list[Candidate]:
    """Return the roster, or nobody if it does not say who sits which set."""
    if test.personal:
        names = {candidate.roll: candidate.name for candidate in test.roster}
        return [Candidate(roll, names.get(roll, ""), roll) for roll in test.sets]
    only = test.sets[0] if len(test.sets) == 1 else ""
    dealt = [Candidate(c.roll, c.name, match_set(c.set, test.sets) or only) for c in test.roster]
    return dealt if all(candidate.set for candidate in dealt) else []


def _print(
    request: ExportRequest, printer: Printer, sheets: _Sheets, files: Mapping[Path, list[Leaf]]
) -> Iterator[Path]:
    """Print each file of bubble sheets, drawing each blank form once, and yield its path."""
    keys = list(dict.fromkeys(key for sides in files.values() for key, _ in filter(None, sides)))
    printed = printer.to_pdfs(
        form_layer,
        map(sheets.form, keys),
        len(keys),
        stage="Drawing bubble sheets",
        jobs=request.jobs,
        per_worker=6,
        progress=request.progress,
    )
    forms = dict(zip(keys, printed, strict=True))
    for path, sides in files.items():
        starts = range(0, len(sides), _SIDES_AT_ONCE)
        imprints = printer.to_pdfs(
            imprint_layers,
            (list(map(sheets.imprint, sides[at : at + _SIDES_AT_ONCE])) for at in starts),
            len(starts),
            stage="Printing bubble sheets",
            jobs=request.jobs,
            per_worker=4,
            progress=request.progress,
        )
        under = (leaf and forms[leaf[0]] for leaf in sides)
        yield write_on_forms(request.batch, path, imprints, under)


def _for_browser(sheets: _Sheets, sides: list[Leaf]) -> Page:
    bodies = (whole_page(leaf and sheets.form(leaf[0]), sheets.imprint(leaf)) for leaf in sides)
    return Page("".join(bodies), "bubbles")


def write(request: ExportRequest) -> Written:
    test, batch = request.test, request.batch
    try:
        sheets = _Sheets(request)
    except QbankError as error:  # the papers and keys of such a test are still of use
        return Written(notes=(f"No bubble sheet was written. {error}",))
    if not all(sheets.keys(Candidate("", set=name)) for name in test.sets):
        return Written(notes=("No bubble sheet was written: the test has no objective questions.",))
    printer = printer_for(request)
    notes = printer.notes
    if dealt := _candidates_with_sets(test):
        stems = {"sheets": sheets.leaves(dealt)}
    else:
        names = safe_names(test.sets).items()
        stems = {f"sheet-{stem}": sheets.leaves([Candidate("", set=name)]) for name, stem in names}
        if test.roster:
            notes += ("The roster does not give everyone a set, so the sheets carry no names.",)
    files = {request.folder / f"{stem}.pdf": sides for stem, sides in stems.items()}
    if printer.makes_pdf:
        written = tuple(_print(request, printer, sheets, files))
    else:
        written = tuple(write_html(batch, p, [_for_browser(sheets, s)]) for p, s in files.items())
    for file in written:
        batch.remove(file.with_suffix(".html" if file.suffix == ".pdf" else ".pdf"))
    return Written(written, notes)
