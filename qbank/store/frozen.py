"""Frozen questions as compressed JSON. docs/store.md describes the format.

Every later release must read what this one writes, so each field is named here by hand: renaming
a field of a dataclass must not change the format.
"""

import hashlib
import json
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from generators.course import Course
from generators.question import Cover, Paper, Part, PrintedPart, Question, Section
from graders.errors import QbankError
from graders.items import Choice, FifthBubble, FollowThrough, Item, Rules, Slip, Source
from graders.keys import (
    Key,
    MarksToAll,
    NumberKey,
    OptionKey,
    Point,
    PointGroup,
    PointsKey,
    Range,
    Tolerance,
)
from qbank.store.records import Change

FORMAT = 1
_SHARED = "sha256:"
_LARGE_FIGURE = 20_000  # characters

Json = dict[str, Any]

_fraction = lru_cache(maxsize=256)(Fraction)


def pack(content: Any) -> bytes:
    text = json.dumps({"format": FORMAT, "content": content}, separators=(",", ":"))
    return zlib.compress(text.encode(), 3)


def _pack_paper(content: list[Json]) -> bytes:
    """Pack a paper's items or its text as `pack` would, in half the time."""
    try:
        return zlib.compress(to_json({"format": FORMAT, "content": content}), 1)
    except PydanticSerializationError:  # The text holds half a character, which UTF-8 cannot.
        return pack(content)


def unpack(blob: bytes) -> Any:
    try:
        whole = json.loads(zlib.decompress(blob))
    except (zlib.error, ValueError) as error:
        raise QbankError("The store is damaged. Go back to a copy of it.") from error
    if whole["format"] > FORMAT:
        raise QbankError("This test was stored by a newer qbank. Upgrade qbank to open it.")
    return whole["content"]


def _without_empty(**fields: Any) -> Json:
    return {name: value for name, value in fields.items() if value or value == 0}


def _tuples(value: Any) -> Any:
    return tuple(map(_tuples, value)) if isinstance(value, list) else value


def _text(number: Decimal | None) -> str | None:
    return None if number is None else str(number)


def _period(data: Json) -> Decimal | None:
    return Decimal(data["period"]) if "period" in data else None


def dump_key(key: Key) -> Json:
    match key:
        case OptionKey():
            return {"options": key.accepted}
        case NumberKey():
            ends = {"ranges": [(str(r.low), str(r.high)) for r in key.ranges]}
            return ends if key.period is None else {**ends, "period": str(key.period)}
        case MarksToAll():
            return {"all": True}
        case PointsKey(groups):
            return {
                "groups": [
                    {
                        "heading": group.heading,
                        "points": [{"text": p.text, "terms": p.terms} for p in group.points],
                        "take": group.take,
                        "each": str(group.each),
                        "sketch": group.sketch,
                    }
                    for group in groups
                ]
            }


def _simple_key(data: Json) -> OptionKey | NumberKey:
    if "options" in data:
        return OptionKey(tuple(data["options"]))
    ranges = tuple(Range(Decimal(low), Decimal(high)) for low, high in data["ranges"])
    return NumberKey(ranges, _period(data))


def load_key(data: Json) -> Key:
    if "all" in data:
        return MarksToAll()
    if "groups" not in data:
        return _simple_key(data)
    return PointsKey(
        tuple(
            PointGroup(
                heading=group["heading"],
                points=tuple(Point(p["text"], _tuples(p["terms"])) for p in group["points"]),
                take=group["take"],
                each=_fraction(group["each"]),
                sketch=group["sketch"],
            )
            for group in data["groups"]
        )
    )


def _dump_slip(slip: Slip) -> Json:
    data = {"why": slip.why, "leads_to": dump_key(slip.leads_to)}
    return data if slip.plausible else {**data, "plausible": False}


def _dump_follows(follows: FollowThrough) -> Json:
    width = follows.tolerance
    return _without_empty(
        formula=follows.formula,
        values=follows.values,
        sources=[(source.label, source.name, source.index) for source in follows.sources],
        tolerance=width
        and _without_empty(
            decimals=width.decimals,
            relative=str(width.relative),
            absolute=str(width.absolute),
            period=_text(width.period),
        ),
        also=follows.also,
        name=follows.name,
        index=follows.index,
    )


def _load_follows(data: Json) -> FollowThrough:
    width = data.get("tolerance")
    return FollowThrough(
        formula=data.get("formula", ""),
        values=_tuples(data.get("values", [])),
        sources=tuple(Source(*source) for source in data.get("sources", ())),
        tolerance=width
        and Tolerance(
            decimals=width["decimals"],
            relative=Decimal(width["relative"]),
            absolute=Decimal(width["absolute"]),
            period=_period(width),
        ),
        also=tuple(data.get("also", ())),
        name=data.get("name", ""),
        index=data.get("index"),
    )


def dump_item(item: Item) -> Json:
    return _without_empty(
        label=item.label,
        type=item.type,
        key=dump_key(item.key),
        marks=str(item.marks),
        negative=str(item.negative) if item.negative else None,
        section=item.section,
        within=item.within,
        template=item.template,
        ask=item.ask,
        options=item.options,
        identities=item.identities,
        option_values=item.option_values,
        unit=item.unit,
        slips=[_dump_slip(slip) for slip in item.slips],
        follows=item.follows and _dump_follows(item.follows),
        amended=item.amended or None,
        dropped=item.dropped or None,
        level=item.level,
    )


def load_item(data: Json) -> Item:
    return Item(
        label=data.get("label", ""),
        type=data["type"],
        key=load_key(data["key"]),
        marks=_fraction(data["marks"]),
        negative=_fraction(data.get("negative", "0")),
        section=data.get("section", ""),
        within=tuple(data.get("within", ())),
        template=data.get("template", ""),
        ask=data.get("ask", ""),
        options=tuple(data.get("options", ())),
        identities=tuple(data.get("identities", ())),
        option_values=_tuples(data.get("option_values", ())),
        unit=data.get("unit", ""),
        slips=tuple(
            Slip(s["why"], _simple_key(s["leads_to"]), s.get("plausible", True))
            for s in data.get("slips", ())
        ),
        follows=_load_follows(data["follows"]) if "follows" in data else None,
        amended=data.get("amended", False),
        dropped=data.get("dropped", False),
        level=data.get("level", ""),
    )


@dataclass(frozen=True)
class EncodedPaper:
    """A paper as the store keeps it. `images` are by digest, and stored once for a test."""

    set: str
    items: bytes
    text: bytes
    images: dict[str, bytes]


@lru_cache(maxsize=64)
def _image(figure: str) -> tuple[str, bytes]:
    return hashlib.sha256(figure.encode()).hexdigest(), pack(figure)


def encode_paper(paper: Paper) -> EncodedPaper:
    """Encode a paper for the store. No open store is needed, so a worker process can do it."""
    images: dict[str, bytes] = {}

    def store_apart(figure: str) -> str:
        if not figure.startswith("data:") and len(figure) < _LARGE_FIGURE:
            return figure
        digest, images[digest] = _image(figure)
        return _SHARED + digest

    questions = [
        _without_empty(
            template=question.template,
            form=question.form,
            label=question.label,
            text=question.text,
            parts=[
                _without_empty(
                    prompt=part.prompt, answer=part.answer, option_figures=part.option_figures
                )
                for part in question.parts
            ],
            figure=store_apart(question.figure),
            solution=question.solution,
            solution_figure=store_apart(question.solution_figure),
            printed_parts=[
                {"prompt": printed.prompt, "steps": printed.steps, "label": printed.label}
                for printed in question.printed_parts
            ],
            step_starts=question.step_starts,
        )
        for question in paper.questions
    ]
    items = [dump_item(item) for item in paper.items]
    return EncodedPaper(paper.set, _pack_paper(items), _pack_paper(questions), images)


def decode_items(blob: bytes, *, slips: bool = True) -> tuple[Item, ...]:
    """Rebuild the items of a stored paper. Leaving out their `slips` halves the time."""
    return tuple(load_item(data if slips else {**data, "slips": ()}) for data in unpack(blob))


def decode_paper(
    name: str, items: tuple[Item, ...], text: bytes, image: Callable[[str], str]
) -> Paper:
    """Rebuild a stored paper. `image(digest)` fetches a figure that is stored apart."""
    remaining = iter(items)

    def figure(stored: str) -> str:
        return image(stored.removeprefix(_SHARED)) if stored.startswith(_SHARED) else stored

    questions = (
        Question(
            template=data.get("template", ""),
            form=data["form"],
            label=data.get("label", ""),
            text=data.get("text", ""),
            parts=tuple(
                Part(
                    part.get("prompt", ""),
                    next(remaining),
                    part.get("answer", ""),
                    tuple(part.get("option_figures", ())),
                )
                for part in data["parts"]
            ),
            figure=figure(data.get("figure", "")),
            solution=data.get("solution", ""),
            solution_figure=figure(data.get("solution_figure", "")),
            printed_parts=tuple(
                PrintedPart(printed["prompt"], printed["steps"], printed["label"])
                for printed in data.get("printed_parts", ())
            ),
            step_starts=tuple(data.get("step_starts", ())),
        )
        for data in unpack(text)
    )
    return Paper(name, tuple(questions))


def _dump_course(course: Course) -> Json:
    return {
        "code": course.code,
        "statements": course.statements,
        "outcomes": course.outcomes,
        "bloom": course.bloom,
        "target": str(course.target),
        "thresholds": list(map(str, course.thresholds)),
        "printed": course.printed,
    }


def _load_course(data: Json) -> Course:
    return Course(
        code=data["code"],
        statements=data["statements"],
        outcomes=data["outcomes"],
        bloom=data["bloom"],
        target=Fraction(data["target"]),
        thresholds=tuple(map(Fraction, data["thresholds"])),
        printed=data["printed"],
    )


def dump_cover(cover: Cover) -> Json:
    return {
        "title": cover.title,
        "minutes": cover.minutes,
        "instructions": cover.instructions,
        "sections": [{"name": s.name, "instructions": s.instructions} for s in cover.sections],
        "pattern": cover.pattern,
        **_without_empty(course=cover.course and _dump_course(cover.course)),
    }


def load_cover(data: Json) -> Cover:
    return Cover(
        title=data["title"],
        minutes=data["minutes"],
        instructions=tuple(data["instructions"]),
        sections=tuple(Section(s["name"], s["instructions"]) for s in data["sections"]),
        pattern=data["pattern"],
        course=_load_course(data["course"]) if "course" in data else None,
    )


def dump_rules(rules: Rules) -> Json:
    bubble = rules.fifth_bubble
    return {
        "partial_msq": rules.partial_msq,
        "fifth_bubble": bubble and {"penalty": str(bubble.penalty), "limit": str(bubble.limit)},
        "choices": [
            {
                "questions": choice.questions,
                "answer": choice.answer,
                "counted": choice.counted,
                "compulsory": choice.compulsory,
                "one_from_each": choice.one_from_each,
            }
            for choice in rules.choices
        ],
    }


def load_rules(data: Json) -> Rules:
    bubble = data["fifth_bubble"]
    return Rules(
        partial_msq=data["partial_msq"],
        fifth_bubble=bubble and FifthBubble(Fraction(bubble["penalty"]), Fraction(bubble["limit"])),
        choices=tuple(
            Choice(
                questions=tuple(choice["questions"]),
                answer=choice["answer"],
                counted=choice["counted"],
                compulsory=tuple(choice["compulsory"]),
                one_from_each=_tuples(choice["one_from_each"]),
            )
            for choice in data["choices"]
        ),
    )


def dump_change(change: Change) -> Json:
    return {
        "set": change.set,
        "label": change.label,
        "action": change.action,
        "key": change.key and dump_key(change.key),
        "was": change.was,
        "now": change.now,
    }


def load_change(data: Json) -> Change:
    key = data["key"] and load_key(data["key"])
    return Change(data["set"], data["label"], data["action"], key, data["was"], data["now"])
