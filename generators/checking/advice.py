"""Warnings that can be read from a template without drawing it. Each starts with its field.

A template with warnings still makes correct questions. `check --strict` counts them as faults.
"""

import re
from collections.abc import Iterator

from generators.templates.asks import Ask
from generators.templates.index_entry import SLIPS_TO_STAND_ALONE
from generators.templates.placeholders import LONG, Text
from generators.templates.steps import Step, steps_needed
from generators.templates.template import Template

FEWEST_WORDS_OF_WORKING = 6

# Each phrase that no examiner writes, with what to write in its place.
_PHRASES = {
    r"\b(?:warmed|cooled) through\b": "heated by, or cooled by",
    r"\bglid(?:es?|ing)\b": "slides",
    r"\b(?:the|its) size of (?:the |its |that )?(?:\w+ ){0,2}(?:force|moment|velocity|acceleration"
    r"|stress|couple|torque|reaction|error|change)\b|\bin size\b": "magnitude",
    r"\bwork(?:s|ed)? out\b": "calculate or determine",
    r"\b(?:let's|let us|imagine|you are given|can you)\b": "a plain statement of the data",
    r"\bis let go\b": "is released",
    r"\b(?:a|one) (?:bit|little bit|lot) (?:of|more|less)\b": "the quantity itself",
}
_CITES_FIGURE = re.compile(
    r"\b(?:as shown|shown (?:in the (?:figure|diagram|sketch)|here)|see (?:the )?fig"
    r"|(?:in|on|from) the figure(?! of merit)|the figure (?:shows|below|above))",
    re.IGNORECASE,
)
_NOT_WORDS = re.compile(r"\$\$.*?\$\$|\$.*?\$|\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)


def asks_set_alone(template: Template) -> list[Ask]:
    """Return the asks that can be the whole of an MCQ or a numerical-answer question."""
    forms = [form for form in template.entry.forms if form in ("mcq", "nat")]
    ids = dict.fromkeys(ask for form in forms for ask in template.asks(form))
    return [template.parts[each] for each in ids if each in template.parts]


def steps_for(template: Template, ask: Ask) -> list[Step]:
    return [template.steps[at] for at in steps_needed(template.steps, ask.asked_names)]


def _results_quoted(template: Template, steps: list[Step], ask: Ask) -> list[str]:
    quoted = (name for step in steps for name in step.text.quoted(ask.asked_names))
    return [n for n in quoted if n in template.kinds and n not in template.given_names]


def _follows_from(template: Template, name: str) -> set[str]:
    """Return the names from which the result `name` is known to be worked out."""
    formulas = {ask.name: ask.follows for ask in template.parts.values() if ask.follows}
    found, waiting = set[str](), [name]
    while waiting:
        current = waiting.pop()
        for formula in filter(None, (formulas.get(current), template.lets.get(current))):
            waiting += formula.names - found
            found |= formula.names
    return found


def _working_advice(template: Template, ask: Ask) -> Iterator[str]:
    steps, field = steps_for(template, ask), f"solution, for {ask.name}"
    quoted = _results_quoted(template, steps, ask)
    if ask.choices and not ask.fields.expression:
        ends_well = any(ask.name in step.results for step in steps) or len(template.fields.ask) == 1
    else:
        ends_well = quoted[-1:] == [ask.name]
    if not ends_well:
        yield (
            f"{field}: it ends on {quoted[-1] if quoted else 'no result'}, not on the answer. "
            f"Start each step with a line of ---, and end one on {{{{ {ask.name} }}}}."
        )
        return
    leads_there = _follows_from(template, ask.name) | {ask.name}
    for name in dict.fromkeys(quoted):
        own = [step for step in steps if name in step.text.names]
        unused = len(own) == 1 and quoted.count(name) == 1 and ask.name not in own[0].named
        if unused and name in template.fields.ask and name not in leads_there:
            yield (
                f"{field}: it works out {name}, which is not used. Give that a step of its own, "
                f"or start the step with --- {ask.name} if the answer does need it."
            )
    words = sum(len(re.findall(r"\w\w+", _NOT_WORDS.sub("", s.text.source))) for s in steps)
    if words < FEWEST_WORDS_OF_WORKING:
        yield f"{field}: it has hardly any words. State the principle in a sentence."


def _solution_advice(template: Template) -> Iterator[str]:
    fields = template.fields
    if not fields.solution:
        if fields.ask or fields.points:
            yield "solution: none. Candidates will get no working."
        return
    for ask in {ask.name: ask for ask in asks_set_alone(template)}.values():
        yield from _working_advice(template, ask)
    names = [frozenset({name}) for name in (*fields.ask, LONG)]
    for_something = [own for own in names if any(step.results & own for step in template.steps)]
    used = {at for own in for_something for at in steps_needed(template.steps, own)}
    for at, step in enumerate(template.steps if for_something else ()):
        if at not in used:
            yield (
                f"solution, step {at + 1}: no answer needs it, as no later step quotes "
                f"{' or '.join(sorted(step.results))}. Name the asks that need it after its ---."
            )


def _example_advice(template: Template) -> Iterator[str]:
    fields = template.fields
    if fields.ask and not fields.examples:
        yield "examples: none. Add a case whose answer you know from elsewhere."
        return
    for number, example in enumerate(fields.examples, 1):
        if not example.source.strip():
            yield f"examples[{number}]: no source. Name the book, or say how it was derived."
    answered = {name for example in fields.examples for name in example.answers}
    if missing := [name for name in fields.ask if name not in answered]:
        yield f"examples: none gives {', '.join(missing)}. Add the known answer to one."


def _long_question_advice(template: Template) -> Iterator[str]:
    prompts = [part.prompt for part in template.fields.parts]
    if "long" in template.entry.forms and len(template.parts) > 1 and not prompts:
        yield (
            "parts: none, so a long question prints every step. Add the examiner's words under "
            "parts, or leave long out of forms."
        )
    if len(prompts) > 1 and len(template.steps) == 1:
        yield (
            "solution: it is all one step, so it cannot be shared out among the parts. Start the "
            "working of each part with a line of ---."
        )
    if len(prompts) > 1 and all(prompt.lstrip().startswith("Find") for prompt in prompts):
        yield "parts: every part begins with Find. Vary the verbs, or join the parts."


def _option_advice(template: Template) -> Iterator[str]:
    fields = template.fields
    slips = max((len(ask.slips) for ask in fields.ask.values()), default=SLIPS_TO_STAND_ALONE)
    if slips < SLIPS_TO_STAND_ALONE and "mcq" in template.entry.forms:
        yield "slips: fewer than three, so most wrong options will be fillers."
    wrong = (o for pool in template.pools.values() if pool.id != "incorrect" for o in pool.wrong)
    if unexplained := dict.fromkeys(option.id for option in wrong if not option.why.source):
        yield f"{', '.join(list(unexplained)[:4])}: no why. Say what the mistake is."
    answers = [each.answer for each in fields.assertions]
    if len(answers) >= 4 and max(map(answers.count, answers)) > len(answers) / 2:
        yield "assertions: more than half have the same answer. Add some with the others."


def _stem_texts(template: Template) -> Iterator[tuple[str, Text]]:
    yield "text", template.text
    yield from ((f"ask.{ask.name}.prompt", ask.prompt) for ask in template.parts.values())
    yield from ((f"parts[{n}]", part.prompt) for n, part in enumerate(template.long_parts, 1))
    yield from ((pool.id, pool.prompt) for pool in template.pools.values())


def _wording_advice(template: Template) -> Iterator[str]:
    if template.fields.pairs and not template.text.source.strip():
        yield "text: none, so the two lists stand with no question. Say what is to be matched."
    for field, text in _stem_texts(template):
        words = " ".join(text.source.split())
        for pattern, better in _PHRASES.items():
            if found := re.search(pattern, words, re.IGNORECASE):
                yield f"{field}: no examiner writes '{found[0]}'. Write {better}."


def missing_figure_advice(stem: str, solution: str, figure: bool, sketch: bool) -> Iterator[str]:
    """Warn of a drawn question that cites a figure which is not printed with it."""
    for field, text, has_one in (("text", stem, figure), ("solution", solution, figure or sketch)):
        if not has_one and (found := _CITES_FIGURE.search(" ".join(text.split()))):
            yield f"{field}: it says '{found[0]}', but there is no figure. Add one, or reword it."


def template_advice(template: Template) -> Iterator[str]:
    if template.fields.level is None:
        yield "level: none. Give recall, direct, multi-step or insight."
    yield from _example_advice(template)
    yield from _solution_advice(template)
    yield from _long_question_advice(template)
    yield from _option_advice(template)
    yield from _wording_advice(template)
