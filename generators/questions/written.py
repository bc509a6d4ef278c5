"""Parts that draw nothing of their own: a written answer's points, and a fixed question."""

from fractions import Fraction

from generators.question import Part
from generators.questions.marks import marks_for_points
from generators.questions.solved_draw import Case
from generators.templates.schema import PointGroupFields
from graders.errors import QbankError
from graders.items import Item, ItemType
from graders.keys import Point, PointGroup, PointsKey
from graders.units import unit


def written_part(case: Case, fields: list[PointGroupFields], answer: str, marks: Fraction) -> Part:
    """Return a part that is marked by the points in `fields`, and has the model `answer`."""
    template = case.template
    groups = tuple(
        PointGroup(
            group.heading,
            tuple(
                Point(
                    template.texts[point.text].fill(case.measures),
                    tuple(tuple(map(str.strip, term.split("|"))) for term in point.terms),
                )
                for point in group.of
            ),
            group.take or len(group.of),
            each,
            group.sketch,
        )
        for group, each in marks_for_points(fields, marks)
    )
    item = Item("", "WRITTEN", PointsKey(groups), marks)
    return Part("", item, answer)


def fixed_part(case: Case) -> Part:
    """Return a fixed question. The options keep their order, as one may read "Both A and B"."""
    from graders.key_files.spelling import parse_key

    template, fields = case.template, case.template.fields
    types: dict[str, ItemType] = {"mcq": "MCQ", "msq": "MSQ", "nat": "NAT"}
    kind = types[template.entry.forms[0]]
    options = tuple(template.texts[each].fill(case.measures) for each in fields.options)
    figures = tuple(template.images[name] for name in fields.option_images)
    options = options or ("",) * len(figures)
    try:
        key, asked = parse_key(fields.key or "", kind, len(options)), unit(fields.unit)
    except QbankError as error:
        raise QbankError(f"key: {error}") from error
    identities = tuple(f"options[{at}]" for at in range(1, len(options) + 1))
    item = Item("", kind, key, Fraction(1), options=options, identities=identities, unit=asked.name)
    return Part(
        f"Give your answer in {asked.text}." if asked.text else "", item, option_figures=figures
    )
