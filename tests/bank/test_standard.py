"""What every shipped template has, beyond what `qbank check` demands of anyone's."""

import inspect
from random import Random

import pytest

from generators.questions.draw import draw, draw_in_full
from generators.templates import solver_calls as calls
from generators.templates.bank import load_bank
from generators.templates.yaml_files import read_yaml
from generators.typeset.markdown import to_plain
from graders.marking import mark_answer

BANK = load_bank()
WRITTEN = [each for each, path in BANK.paths.items() if "points" in read_yaml(path)]
EXAMS = {"gate", "ese", "rpsc", "ssc", "diploma"}
# Powers of two, by which floats scale exactly: metre, kilogram, second, kelvin, ampere, mole.
SYSTEMS = [(1, 4, -2, 3, -5, 7), (-3, 2, 1, -1, 6, -7), (2, -5, 3, 1, -1, 4)]


@pytest.mark.parametrize("template_id", BANK.paths)
def test_is_complete(template_id):
    fields = BANK.template(template_id).fields
    assert fields.exams and set(fields.exams) <= EXAMS
    pools = BANK.template(template_id).pools.values()
    # Without a shared solution, every pair, statement or pool must explain itself.
    if fields.pairs:
        own_reasons = [reason for _, _, reason in fields.pairs.of]
    elif fields.statements:
        own_reasons = [each.why for each in (*fields.statements.right, *fields.statements.wrong)]
    else:
        own_reasons = [pool.solution.source for pool in pools]
    assert fields.solution or (own_reasons and all(own_reasons))
    if fields.ask:
        assert fields.examples
        assert max(len(ask.slips) for ask in fields.ask.values()) >= 3
        # The units of a solver are tested below, and those of `let` when the template loads.
        assert fields.solver or fields.let
    for group in fields.points:
        assert group.sketch or all(point.terms for point in group.of)
        assert fields.solution_figure or not group.sketch


def test_titles_are_unique_and_in_one_style():
    titles = [BANK.template(each).fields.title for each in BANK.paths]
    assert len({title.casefold() for title in titles}) == len(titles)
    assert [each for each in titles if not each[0].isupper() or each[-1] in ".?!"] == []


def written_questions(template_id):
    rng = Random(template_id)
    return [draw(BANK.template(template_id), "written", rng) for _ in range(3)]


@pytest.mark.parametrize("template_id", WRITTEN)
def test_copying_the_question_earns_nothing(template_id):
    for question in written_questions(template_id):
        mark = mark_answer(question.parts[0].item, to_plain(question.text))
        assert mark.marks == 0, mark.note


@pytest.mark.parametrize("template_id", WRITTEN)
def test_model_answer_earns_all_but_the_sketch(template_id):
    for question in written_questions(template_id):
        (part,) = question.parts
        sketch = sum(group.each * group.take for group in part.item.key.groups if group.sketch)
        mark = mark_answer(part.item, to_plain(part.answer))
        assert mark.marks == part.item.marks - sketch, mark.note


@pytest.mark.parametrize(("factor", "marks"), [("two", 1), ("2", 1), ("three", 0), ("4", 0)])
def test_the_best_rectangular_channel_is_twice_as_wide_as_deep(factor, marks):
    (part,) = written_questions("fluids.open-channels.most-economical-section")[0].parts
    assert mark_answer(part.item, f"The width is {factor} times the depth").marks == marks


def rescaled(value, kind, system):
    if isinstance(value, tuple | list):
        return [rescaled(each, kind, system) for each in value]
    if value is None or isinstance(value, bool | str) or kind.unit is None:
        return value
    power = sum(a * b for a, b in zip(kind.unit.dimension, system, strict=False))
    return value * 2.0**power if power else value


def as_tuples(value):
    return tuple(map(as_tuples, value)) if isinstance(value, list) else value


def flat(value):
    return [x for each in value for x in flat(each)] if isinstance(value, tuple | list) else [value]


def is_dimensional(template_id):
    solver = read_yaml(BANK.paths[template_id]).get("solver")
    name = solver["use"] if isinstance(solver, dict) else solver
    return name and not getattr(calls.signature("solvers", name).function, "empirical", False)


@pytest.mark.parametrize("template_id", [each for each in BANK.paths if is_dimensional(each)])
def test_solver_holds_in_any_system_of_units(template_id):
    template = BANK.template(template_id)
    signature, rng = template.solver.signature, Random(template_id)
    assert inspect.getdoc(signature.function)
    for system in SYSTEMS * 2:
        case = draw_in_full(template, template.entry.forms[0], rng).case
        arguments = signature.defaults | template.solver.arguments(case.givens)
        before = signature.function(**arguments)
        after = signature.function(
            **{
                name: as_tuples(rescaled(value, signature.parameters[name], system))
                for name, value in arguments.items()
            }
        )
        for name, kind in signature.results.items():
            back = rescaled(getattr(after, name), kind, [-power for power in system])
            if any(isinstance(each, str) for each in flat(back)):
                assert flat(back) == flat(getattr(before, name)), name
                continue
            nothing = 1e-7 * kind.unit.factor if kind.unit else 0
            assert flat(back) == pytest.approx(flat(getattr(before, name)), 1e-6, nothing), name
