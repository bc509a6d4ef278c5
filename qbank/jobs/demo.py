"""The whole job on a small test and a simulated class."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, cycle
from math import exp
from pathlib import Path
from random import Random

from graders.items import Item
from graders.keys import LETTERS, Key, NumberKey, OptionKey, spell
from qbank.export.tables.csv_file import write_csv
from qbank.jobs.grade import grade
from qbank.jobs.grading.run import Graded
from qbank.jobs.reporting.report import Reported, report
from qbank.jobs.setting.generate import Generated, generate
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

QUESTIONS, SETS, CANDIDATES = 12, 2, 30
TITLE = "Demonstration test (simulated class)"

_SEED = 1
_SKIPPED = 0.25  # of the questions that a candidate cannot do
_BY_A_SLIP = 0.7  # of the wrong answers


@dataclass(frozen=True)
class Demo:
    """`answers` is the sheet of simulated answers that was graded."""

    generated: Generated
    answers: Path
    graded: Graded
    reported: Reported


def _right_answer_text(key: Key) -> str:
    """Return what a candidate would type to match this key."""
    if isinstance(key, NumberKey):
        return f"{(key.ranges[0].low + key.ranges[0].high) / 2:f}"
    return spell(OptionKey(key.accepted[:1]) if isinstance(key, OptionKey) else key)


def _answer(item: Item, lead: float, rng: Random) -> str:
    """Of a candidate whose ability is `lead` above the question's difficulty, in Rasch's model."""
    if rng.random() < 1 / (1 + exp(-lead)):
        return _right_answer_text(item.key)
    if rng.random() < _SKIPPED:
        return ""
    if item.slips and rng.random() < _BY_A_SLIP:
        return _right_answer_text(rng.choice(item.slips).leads_to)
    if item.options:
        return rng.choice(LETTERS[: len(item.options)])
    return f"{float(_right_answer_text(item.key)) * rng.uniform(1.1, 2):.2f}"


def _simulate_answer_rows(papers: Mapping[str, Sequence[Item]]) -> Iterator[list[str]]:
    """Yield a row of an answer sheet for each simulated candidate."""
    rng = Random(_SEED)
    difficulty = {item.template: rng.gauss(-0.4, 0.7) for item in next(iter(papers.values()))}
    for number, name in zip(range(1, CANDIDATES + 1), cycle(papers)):
        ability = rng.gauss(0, 1.3)
        answers = (_answer(item, ability - difficulty[item.template], rng) for item in papers[name])
        yield [f"SIM{number:02}", f"Candidate {number}", name, *answers]


def demonstrate(
    workspace: Workspace,
    *,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Demo:
    """Draw and print a small test, simulate a class that sits it, grade that and report on it.

    The test is called demo, or demo-2 and so on where that name is taken.
    """
    with workspace.open_store() as store:
        names = (f"demo-{number}" if number > 1 else "demo" for number in count(1))
        name = next(name for name in names if not store.has_test(name))
    generated = generate(
        workspace,
        name,
        count=QUESTIONS,
        sets=SETS,
        title=TITLE,
        seed=_SEED,
        simulated=True,
        jobs=jobs,
        progress=progress,
    )
    with workspace.open_store() as store:
        test = store.test(name)
        papers = {each: store.items(test, each) for each in test.sets}
    header = ["roll", "name", "set", *(f"Q{item.label}" for item in papers[test.sets[0]])]
    answers = write_csv(
        generated.folder / "simulated-answers.csv", header, _simulate_answer_rows(papers)
    )
    graded = grade(workspace, name, answers, progress=progress)
    reported = report(workspace, name, jobs=jobs, progress=progress)
    return Demo(generated, answers, graded, reported)


run_demo = public_function(demonstrate, "run_demo", "db", "out", "engine")
