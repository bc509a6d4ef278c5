"""Check that every formula of the shipped bank is still an equation in a Word file.

Run as `python -m benchmarks.word_equations`. It needs pandoc, LibreOffice and pdftotext.
"""

import re
import subprocess
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import qbank
from generators.typeset.markdown import parse_markdown
from qbank.export.word.styles import file_content, new_document
from qbank.export.word.text import Writer
from qbank.jobs.authoring.show import show
from qbank.workspace import Workspace


def bank_formulas(folder: Path) -> list[str]:
    """Return the formulas of one draw of each template, less any that differ only in digits."""
    ids = [entry.id for entry in qbank.list_templates()]
    formulas: dict[str, str] = {}
    for question in show(Workspace(folder), *ids, seed=1).questions:
        of_parts = (text for p in question.parts for text in (p.prompt, *p.options, *p.points))
        for text in (question.stem, question.solution, *of_parts):
            for block in parse_markdown(text):
                for token in (block, *(block.children or ())):
                    if token.type.startswith("math"):
                        formulas.setdefault(re.sub(r"[\d.]+", "0", token.content), token.content)
    return list(formulas.values())


def varied_sample(formulas: Iterable[str]) -> Iterator[str]:
    """Yield enough formulas to hold every pair of neighbouring symbols. LibreOffice is slow."""
    seen: set[tuple[str, str]] = set()
    for formula in sorted(formulas, key=len, reverse=True):
        symbols = re.findall(r"\\[A-Za-z]+|\\.|[\d.]+|\S", formula)
        kinds = ["x" if re.fullmatch(r"[A-Za-z]|[\d.]+", one) else one for one in symbols]
        if new := set(pairwise(["", *kinds, ""])) - seen:
            seen |= new
            yield formula


def write_formulas(formulas: Iterable[str], path: Path) -> Path:
    writer = Writer(new_document("Formulas", "", "Formulas"))
    for number, formula in enumerate(formulas, 1):
        writer.inline(writer.paragraph("Normal", f"{number}: "), f"${formula.strip()}$")
    path.write_bytes(file_content(writer.document))
    return path


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def main() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        formulas = bank_formulas(folder)
        tree = output_of("pandoc", write_formulas(formulas, folder / "all.docx"), "-t", "json")
        read = tree.count('"t":"Math"')
        print(f"pandoc read {read:,} equations of {len(formulas):,}.")
        sample = list(varied_sample(formulas))
        file = write_formulas(sample, folder / "sample.docx")
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        output_of("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, file)
        errors = len(re.findall("[¿❑]", output_of("pdftotext", folder / "sample.pdf", "-")))
        print(f"LibreOffice showed {errors} error marks in {len(sample):,}.")
        raise SystemExit(read != len(formulas) or errors > 0)


if __name__ == "__main__":
    main()
