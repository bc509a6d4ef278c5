"""Reading the ways in which a template asks a concept: pools, statements, facts and assertions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast, get_args

from generators.question import Level
from generators.templates.field_reader import FieldReader
from generators.templates.index_entry import OPTIONS
from generators.templates.schema import CallFields, OptionFields, StatementFields
from generators.templates.solver_calls import Call, bind
from generators.templates.template import Option, Pool
from graders.errors import QbankError


def _option_figure(reader: FieldReader, figure: CallFields, option: OptionFields) -> Call:
    arguments = figure.arguments | option.changes
    if option.variant:
        arguments["variant"] = repr(option.variant)
    return bind("figures", figure.model_copy(update={"arguments": arguments}), reader.kinds)


def _options(
    reader: FieldReader, listed: list[OptionFields], field: str, figure: CallFields | None = None
) -> tuple[Option, ...]:
    """Read and check the right or the wrong options of a pool."""
    options = []
    for number, option in enumerate(listed, 1):
        place = f"{field}[{number}]"
        with reader.at(place):
            if figure and option.text:
                raise QbankError("an option that is a figure has no text. Give variant or with.")
            if not figure and (option.variant or option.changes or not option.text):
                raise QbankError("give text, or give the pool a figure that draws its options.")
            drawn = _option_figure(reader, figure, option) if figure else None
        text, why = reader.text(option.text, place), reader.text(option.why, f"{place}.why")
        when = reader.condition(option.when, f"{place}.when")
        options.append(Option(place, text, why, frozenset(option.tag), when, drawn))
    return tuple(options)


def _statement_pools(reader: FieldReader, fields: StatementFields) -> Iterator[Pool]:
    true = _options(reader, fields.right, "statements.right")
    false = _options(reader, fields.wrong, "statements.wrong")
    these = f"the following statements about {fields.about}".removesuffix(" about ")
    prompts = {
        "correct": f"Which one of {these} is correct?",
        "incorrect": f"Which one of {these} is **not** correct?",
        "all": f"Which of {these} is/are correct?",
        "coded": f"Consider {these}:",
    }
    texts = {name: reader.text(words, "statements.about") for name, words in prompts.items()}
    none, verdicts = reader.text("", ""), ("true", "false")
    yield Pool("correct", "mcq", texts["correct"], None, true, false, none, verdicts)
    if len(true) >= OPTIONS - 1:
        yield Pool("incorrect", "mcq", texts["incorrect"], None, false, true, none, verdicts[::-1])
    yield Pool("all", "msq", texts["all"], None, true, false, none, verdicts)
    yield Pool("coded", "coded", texts["coded"], None, true, false, none, verdicts)


def _fact_pools(reader: FieldReader) -> Iterator[Pool]:
    for number, (prompt, written) in enumerate(reader.fields.facts.items(), 1):
        field, whys = f"facts[{number}]", dict(written)
        level = whys.pop("level") if whys.get("level") in get_args(Level) else None
        if len(whys) < OPTIONS:
            with reader.at(field):
                raise QbankError("give the right option first, and then at least three wrong ones.")
        listed = [
            OptionFields.model_validate({"text": text, "why": why or ""})
            for text, why in whys.items()
        ]
        right, *wrong = _options(reader, listed, field)
        none = reader.text("", "")
        yield Pool(
            field,
            "mcq",
            reader.text(prompt, field),
            None,
            (replace(right, why=none),),
            tuple(wrong),
            right.why,
            level=cast(Level | None, level),
        )


def _assertion_pools(reader: FieldReader) -> Iterator[Pool]:
    for number, fields in enumerate(reader.fields.assertions, 1):
        field = f"assertions[{number}]"
        both = f"**Statement I:** {fields.assertion}\n\n**Statement II:** {fields.reason}"
        prompt, why = reader.text(both, field), reader.text(fields.why, f"{field}.why")
        yield Pool(field, "assertion", prompt, None, (), (), why, None, fields.level, fields.answer)


def read_pools(reader: FieldReader) -> Iterator[Pool]:
    for number, fields in enumerate(reader.fields.pools, 1):
        field = f"pools[{number}]"
        yield Pool(
            field,
            fields.form,
            reader.text(fields.prompt, f"{field}.prompt"),
            reader.condition(fields.when, f"{field}.when"),
            _options(reader, fields.right, f"{field}.right", fields.figure),
            _options(reader, fields.wrong, f"{field}.wrong", fields.figure),
            reader.text(fields.solution, f"{field}.solution"),
            level=fields.level,
        )
    if reader.fields.statements:
        yield from _statement_pools(reader, reader.fields.statements)
    yield from _fact_pools(reader)
    yield from _assertion_pools(reader)
