import pytest

from generators.typeset import to_plain
from graders.keys import spell
from qbank.jobs.authoring.question_import import read_questions
from qbank.workspace import Workspace


class Seen:
    """A question as it would be saved, in plain text."""

    def __init__(self, read):
        self.status, self.why, self.id, self.number = (
            read.status,
            read.sentence,
            read.id,
            read.number,
        )
        self.question, self.files = read.question, read.files
        if read.question:
            item = read.question.parts[0].item
            self.text, self.solution = to_plain(read.question.text), read.question.solution
            self.solution = self.solution.partition("\n\n**Answer:**")[0]
            self.options = [to_plain(option) for option in item.options]
            self.type, self.key = item.type, spell(item.key)
            self.source = next(iter(read.files.values()), b"").decode()


@pytest.fixture
def read(tmp_path):
    """Read a file, or text that is first saved as one."""

    def read(content, **options):
        if isinstance(content, str):
            (tmp_path / "questions.txt").write_text(content, encoding="utf-8")
            content = "questions.txt"
        found = read_questions(Workspace(tmp_path), content, **options)
        return [Seen(question) for question in found.questions]

    return read
