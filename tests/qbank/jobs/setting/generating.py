"""Short ways to generate a test, for the tests in this folder."""

from pathlib import Path

from click.testing import CliRunner

from qbank import generate_test
from qbank.cli import main


def generate(name="t", text=None, **options):
    if text is not None:
        Path("plan.yaml").write_text(text, encoding="utf-8")
        options["blueprint"] = "plan.yaml"
    return generate_test(name, **{"seed": 3, "pdf": False, **options})


def one_section(*lines, top=""):
    return f"{top}\nsections:\n  - questions:\n" + "".join(f"      - {line}\n" for line in lines)


def run(*words):
    return CliRunner().invoke(main, words, catch_exceptions=False)
