"""From a draft to the files of a template, which is loaded and drawn before it may be saved."""

import hashlib
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

import yaml

from generators.importing.answers import read_answer
from generators.importing.draft import Draft
from generators.importing.lines import Converted, plain_text, to_markdown, typed_lines
from generators.importing.names import find_exams, find_year, read_difficulty
from generators.importing.pictures import DrawSvg, ImageFile, image_file, join_images
from generators.importing.typed_text import to_typed
from generators.question import Question
from generators.questions.draw import draw
from generators.templates.loading import load_template
from generators.typeset import to_plain, typeset_faults
from graders.errors import Invalid, QbankError
from graders.items import LEVELS
from graders.key_files.spelling import parse_marks
from graders.keys import LETTERS, spell
from graders.tables.headings import short

TAG_LENGTH = 8
"""The hexadecimal digits that end a template's name, and tell its question from any other."""

WRITTEN_MARKS = 5
"""What a written question carries if its file does not say."""

_Dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


class _BlockDumper(_Dumper):  # type: ignore[misc]
    """Writes paragraphs as a block, which a teacher can edit."""

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> Any:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


@dataclass(frozen=True)
class NewTemplate:
    """A template that is ready to save. `files` has its YAML file and pictures, by file name."""

    name: str
    fields: dict[str, Any]
    files: dict[str, bytes]
    question: Question
    losses: tuple[str, ...]


def slug(text: str, words: int = 8) -> str:
    """Return the first words of a text as part of an id."""
    letters = (c if unicodedata.category(c)[0] in "LNM" else " " for c in text[:200].casefold())
    return "-".join("".join(letters).split()[:words])[:40].strip("-")


def build_template(draft: Draft, draw_svg: DrawSvg) -> NewTemplate:
    """Return the template for a draft, or refuse it with the cause and the remedy."""
    if draft.fault:
        raise Invalid(draft.fault)
    text = to_markdown(draft.text)
    options = [to_markdown(option, inline=True) for option in draft.options]
    if not text.markdown and not text.pictures:
        raise Invalid("The question's text is empty. Type it, or delete the question.")
    _check_options(options)
    worded = [plain_text(option) for option in draft.options]
    answer = read_answer(draft.key, worded, draft.details.get("type", ""))
    solution = to_markdown([*typed_lines(answer.remark), *draft.solution])
    name = _name(text, options)
    losses = [*draft.losses, *(x for each in (text, *options, solution) for x in each.losses)]

    def read_pictures(part: Converted) -> list[ImageFile]:
        files = []
        for picture in part.pictures:
            try:
                files.append(image_file(picture, draw_svg))
            except Invalid as loss:
                losses.append(str(loss))
        return files

    images = _arrange_images(text, options, solution, read_pictures)
    named = {role: f"{name}{role and '-' + role}{file.suffix}" for role, file in images.items()}
    drawn_options = [named[letter] for letter in LETTERS.lower() if letter in named]
    fields = _details(draft, text) | {
        "literal": True,
        "text": _printable(text.markdown or "Answer the question in the figure.", "text"),
        "image": named.get(""),
        "form": answer.key and answer.type.lower(),
        "options": [] if drawn_options else [_printable(x.markdown, "option") for x in options],
        "option_images": drawn_options,
        "key": answer.key and spell(answer.key),
        "unit": (draft.details.get("unit") or answer.unit) if answer.type == "NAT" else "",
        "solution": _printable(solution.markdown, "solution"),
        "solution_image": named.get("solution"),
        "image_widths": {named[role]: file.width for role, file in images.items() if file.width},
    }
    if answer.type == "WRITTEN":
        fields["marks"] = fields["marks"] or WRITTEN_MARKS
        fields["points"] = [{"each": fields["marks"], "of": ["A complete and correct answer"]}]
    fields = {field: value for field, value in fields.items() if value}
    source = yaml.dump(fields, Dumper=_BlockDumper, allow_unicode=True, sort_keys=False)
    files = {f"{name}.yaml": source.encode()} | {named[r]: x.content for r, x in images.items()}
    return NewTemplate(name, fields, files, _try_out(name, files), tuple(dict.fromkeys(losses)))


def _check_options(options: list[Converted]) -> None:
    for letter, option in zip("ABCDEFGH", options, strict=False):
        if not option.markdown and not option.pictures:
            cause = f" ({option.losses[0]})" if option.losses else ""
            raise Invalid(f"Option {letter} is empty{cause}. Fill it in.")
    if len(options) == 1 or len(options) > len(LETTERS):
        raise Invalid(
            f"A question has 2 to {len(LETTERS)} options, not {len(options)}. "
            "Give each its own line or column, or separate them with | in one cell."
        )
    texts = [option.markdown for option in options if not option.pictures and not option.losses]
    if twice := next((text for text in texts if texts.count(text) > 1), ""):
        raise Invalid(f'Two options are both "{short(to_typed(twice))}". Change one.')


def _name(text: Converted, options: list[Converted]) -> str:
    """Return a name that stays the same wherever the question moves and whatever its key is."""
    stem, *choices = (to_typed(each.markdown) for each in (text, *options))
    words = "\0".join(" ".join(each.split()) for each in (stem, *sorted(choices)))
    tag = hashlib.sha256(words.encode())
    in_options = (picture for option in options for picture in option.pictures)
    for picture in (*text.pictures, *sorted(in_options, key=lambda picture: picture.content)):
        # One screenshot may be cropped to a different question each time.
        tag.update(picture.content + (repr(picture.crop).encode() if any(picture.crop) else b""))
    return f"{slug(stem, 5) or 'question'}-{tag.hexdigest()[:TAG_LENGTH]}"


def _arrange_images(
    text: Converted,
    options: list[Converted],
    solution: Converted,
    read_pictures: Callable[[Converted], list[ImageFile]],
) -> dict[str, ImageFile]:
    """Return one image for the question (""), for each drawn option ("a") and for the solution.

    If only some options are pictures, those join the question's figure, under their letters.
    """
    images = {}
    figures = [(file, "") for file in read_pictures(text)]
    drawn = [read_pictures(option) for option in options]
    all_drawn = all(drawn) and not any(option.markdown for option in options)
    for letter, option, files in zip(LETTERS, options, drawn, strict=False):
        if all_drawn:
            images[letter.lower()] = join_images(files, [""] * len(files))
        elif files:
            figures += [(file, f"({letter})") for file in files]
            option.markdown = f"{option.markdown} (figure {letter})" if option.markdown else ""
            option.markdown = option.markdown or f"Figure {letter}"
        else:
            option.markdown = option.markdown or "[picture]"
    if figures:
        images[""] = join_images(*zip(*figures, strict=True))
    if files := read_pictures(solution):
        images["solution"] = join_images(files, [""] * len(files))
    return images


def _details(draft: Draft, text: Converted) -> dict[str, Any]:
    """Return the fields that describe a question: its title, exams, difficulty and marks."""
    given = draft.details
    marks = parse_marks(given["marks"]) if given.get("marks") else None
    if marks is not None and (not marks or given["marks"][0] in "-−"):
        raise Invalid(f"A question cannot carry {given['marks']} marks. Give 1 or 2.")
    if marks and (marks * 4 % 1 or marks > 100):
        raise Invalid("Marks go in steps of 0.25, up to 100. Round them.")
    exam, source, year = (given.get(field, "") for field in ("exam", "source", "year"))
    difficulty = given.get("difficulty", "").lower()
    title = " ".join((given.get("title") or to_typed(text.markdown) or "A figure").split())
    title = to_plain(text.markdown) if "$" in title and not given.get("title") else title
    return {
        "title": title if len(title) <= 70 else title[:68].rsplit(" ", 1)[0] + "…",
        "exams": find_exams(f"{exam} {source} {year}")
        or [*filter(None, [slug(re.sub(r"\d", "", exam))])],
        "source": source or (exam if find_year(exam) else ""),
        "year": find_year(f"{year} {source} {exam}"),
        "difficulty": "" if difficulty in LEVELS else read_difficulty(difficulty),
        "level": difficulty if difficulty in LEVELS else "",
        "marks": marks and (float(marks) if marks % 1 else int(marks)),
    }


def _printable(markdown: str, field: str) -> str:
    if faults := typeset_faults(markdown):
        raise Invalid(f"The {field} cannot be printed: {faults[0]}. Retype it.")
    return markdown


def _try_out(name: str, files: dict[str, bytes]) -> Question:
    """Load and draw a template, so that the bank never gains one that fails on exam eve."""
    path = Path(f"{name}.yaml")
    try:
        template = load_template(path, "own.own.question", files)
        return draw(template, template.entry.forms[0], Random(0))
    except QbankError as error:
        cause = str(error).replace(f"{path}: ", "").replace("own.own.question: ", "")
        raise Invalid(cause) from error
