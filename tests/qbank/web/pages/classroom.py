"""Small tests and classes for the tests of the grading, results and series pages."""

from io import BytesIO

from qbank.jobs.grade import grade
from qbank.jobs.keys.key_import import add_key
from qbank.jobs.marking.results import results_page

KEY = "question,type,key\n1,MCQ,A\n2,MCQ,B\n3,MCQ,C\n4,NAT,771.5 to 772.5\n"
# At +4/-1, these earn 16, 7 and 3. The last one's Q2 cannot be read.
ANSWERS = "roll,name,Q1,Q2,Q3,Q4\n1,One,A,B,C,772\n2,<b>Two</b>,A,B,D,\n3,Three,A,B or so,D,\n"


def file(text, name="answers.csv"):
    return BytesIO(text.encode()), name


def make_test(workspace, name, answers="", key=KEY, **options):
    (path := workspace.folder / f"{name}-key.csv").write_text(key)
    add_key(workspace, name, path, marking="+4/-1", **options)
    if answers:
        (path := workspace.folder / f"{name}-answers.csv").write_text(answers)
        grade(workspace, name, path)


def totals(workspace, name):
    return {row.roll: row.total for row in results_page(workspace, name, size=1000).results}
