"""Reading a template's texts and conditions, with errors that name the file and the field."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generators.templates.dimensions import kind_of
from generators.templates.measure import Kind
from generators.templates.placeholders import Text
from generators.templates.schema import TemplateFields
from generators.templates.solver_calls import known_formula
from graders.errors import QbankError
from graders.formulas import Formula


class FieldReader:
    """`kinds` holds the names that the template has defined so far."""

    def __init__(self, path: Path, fields: TemplateFields) -> None:
        self.path, self.fields = path, fields
        self.kinds: dict[str, Kind] = {}

    @contextmanager
    def at(self, field: str) -> Iterator[None]:
        """Put the file and `field` in front of any error that is raised inside."""
        try:
            yield
        except QbankError as error:
            if str(error).startswith(f"{self.path}: "):
                raise
            raise QbankError(f"{self.path}: {field}: {error}") from error

    def text(self, source: str, field: str) -> Text:
        place = f"{self.path}: {field}"
        return Text(source, self.kinds, place, self.fields.literal, self.fields.ask)

    def condition(self, source: str | None, field: str) -> Formula | None:
        if source is None:
            return None
        with self.at(field):
            formula = known_formula(source, self.kinds)
            kind_of(formula, self.kinds)
        return formula
