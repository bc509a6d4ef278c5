"""Checking a user's YAML against a model, with errors that name the file and the field."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from graders.errors import QbankError


class Strict(BaseModel):
    """An unknown field is an error, since it is most likely a misspelt one."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False
    )


Model = TypeVar("Model", bound=BaseModel)


def _field(location: tuple[int | str, ...], data: Any) -> str:
    """Return the name of a field as the user wrote it. Entries of a list count from 1."""
    words = ""
    for step in location:
        if isinstance(step, int) and isinstance(data, list) and step < len(data):
            words, data = f"{words}[{step + 1}]", data[step]
        elif (
            isinstance(data, dict)
            and not isinstance(step, int)
            and (step in data or step == location[-1])
        ):
            words, data = f"{words}.{step}", data.get(step)
    return words.lstrip(".")


def _problem(fault: ErrorDetails) -> str:
    """Return one of pydantic's faults in words that a template's author can act on."""
    match fault["type"], fault["input"]:
        case "extra_forbidden", _:
            return (
                "is not a known field. Check its spelling, or put quotes round the text before it "
                "if that holds a comma"
            )
        case "missing", _:
            return "is missing. Add it"
        case _, None:
            return "is empty. Fill it in"
        case "string_type", _:
            return "must be text. Put 'single quotes' round it"
        case "literal_error", str(word) if f"'{word.lower()}'" in fault["msg"]:
            return f"write {word} in small letters"
    said = fault["msg"].removeprefix("Value error, ").rstrip(".")
    return said.replace("Input should be", "must be").replace("valid dictionary", "set of fields")


def validate(model: type[Model], data: Any, path: Path | str) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        lines: dict[str, str] = {}
        for fault in error.errors():
            field = _field(fault["loc"], data)
            lines.setdefault(field, f"{path}: {field + ': ' if field else ''}{_problem(fault)}.")
        raise QbankError("\n".join(list(lines.values())[:8])) from error
