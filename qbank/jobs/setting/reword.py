"""Correcting the words of a stored question in every set, and recording that it was done."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from generators.papers import rewording
from generators.question import Paper, Question
from generators.templates.yaml_files import parse_yaml
from generators.typeset import to_plain, typeset_faults
from graders.errors import Conflict, Invalid, NotFound
from qbank.jobs.setting.revising import place_in
from qbank.store import Snapshot
from qbank.store.records import Rewording, now


def _check_change(old: Question, new: Question, is_fixed: bool, field: str) -> None:
    for was, text in zip(rewording.texts_of(old), rewording.texts_of(new), strict=False):
        if was == text:
            continue
        if faults := typeset_faults(text):
            raise Invalid(f"The new words cannot be printed: {faults[0]}.", field=field)
        if not is_fixed and (lost := rewording.numbers_lost(was, text)):
            raise Conflict(
                f"That would change the number {lost[0]}, on which the key may depend. "
                "Keep the numbers, or draw the question afresh.",
                field=field,
            )
    if not "".join(rewording.wording_of(new)).strip():
        raise Invalid("The question would be left with no words.", field=field)
    for was_part, part in zip(old.parts, new.parts, strict=True):
        if len({*part.item.options, ""}) < len({*was_part.item.options, ""}):
            raise Conflict("That would make two options alike, or one empty.", field=field)


def reword(
    before: Snapshot,
    shown_set: str,
    old: Question,
    words: tuple[str, str] | None,
    wording: Sequence[str] | None,
    source: str,
    is_erratum: bool,
    by: str,
) -> tuple[Snapshot, str, tuple[str, ...]]:
    """Return the reworded test, a sentence that says what changed, and notes.

    Give either `words`, old and new, or the whole new `wording` of the question in `shown_set`.
    The revision stays, so that answer sheets which are already printed can still be read.
    """
    field, was = "replace" if words else "wording", rewording.wording_of(old)
    if words and not words[0].strip():
        raise Invalid("Give the words that are to be changed.", field=field)
    if wording is not None and len(wording) != len(was):
        raise Invalid(f"Give {len(was)} texts: the question's, then each prompt.", field=field)
    is_fixed = "key" in parse_yaml(source, old.template)
    labels: dict[str, str] = {}

    def reworded(question: Question, set_name: str) -> Question:
        if words:
            return rewording.change_texts(question, lambda t: rewording.replace_words(t, *words))
        edits = zip(was, wording or (), rewording.wording_of(question), strict=True)
        texts = [rewording.carry_over(*edit) for edit in edits]
        if None in texts:
            raise Conflict(
                f"Set {set_name} has other words or numbers there, so the change cannot be made in "
                "every set. Leave the numbers in their places, and change one phrase at a time.",
                field=field,
            )
        return rewording.with_wording(question, [text or "" for text in texts])

    new = reworded(old, shown_set)
    if new == old and words:
        raise NotFound(
            f"Q{old.label} of set {shown_set} does not have the words {words[0][:80]!r}. "
            "Type whole words, with the same capitals.",
            field=field,
        )
    if new == old:
        raise Invalid("Nothing was changed.", field=field)
    _check_change(old, new, is_fixed, field)
    # Without its amendments, the test gives each key as it was issued, and so it is stored again.
    issued = replace(before, amendments=())

    def papers() -> Iterator[Paper]:
        for paper in issued.papers():
            questions = list(paper.questions)
            if (at := place_in(paper, old)) is not None:
                questions[at] = reworded(paper.questions[at], paper.set)
                if questions[at] != paper.questions[at]:
                    _check_change(paper.questions[at], questions[at], is_fixed, field)
                    labels[paper.set] = questions[at].label
                    yield Paper(paper.set, tuple(questions))

    after = issued.next_revision(papers())
    if words is None:
        pairs = rewording.describe_changes(" ".join(was), " ".join(rewording.wording_of(new)))
    else:
        pairs = [words]
    was_words, now_words = (" … ".join(to_plain(pair[n]) for pair in pairs) for n in (0, 1))
    record = Rewording(labels, was_words, now_words, by, now(), is_erratum)
    test = replace(before.test, rewordings=(*before.test.rewordings, record))
    notes = ["The key is unchanged. If the meaning has changed too, amend it."] * (
        is_erratum or is_fixed
    )
    added = rewording.numbers_lost(" ".join(rewording.wording_of(new)), " ".join(was))
    if added and len(labels) > 1 and not is_fixed:
        notes.append(f"Every set now has the number {added[0]}. Check that it suits them all.")
    if not test.personal and len(labels) < len(test.sets):
        others = [name for name in test.sets if name not in labels]
        notes.append(f"Those words are not in set {', '.join(others[:10])}, which is unchanged.")
    summary = f"{'Erratum recorded for ' * is_erratum}Q{old.label}: {record.change}."
    return replace(after, test=test, amendments=before.amendments), summary, tuple(notes)
