"""How long a large Word file takes to import, and what our own splitting of CSV gains."""

import csv
import io
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from zipfile import ZipFile

import docx
import pandas as pd
from PIL import Image, ImageDraw

from benchmarks.harness import Cost, Row, measure, qbank
from graders.tables import cells

_QUESTIONS = 5_000
_CANDIDATES = 100_000


def _write_paper(path: Path) -> None:
    """Write questions that each have an equation and a picture of their own.

    python-docx slows down with every picture, so it writes one question, which is then copied.
    """
    made = docx.Document()
    made.add_paragraph("@. A beam carries @ kN as shown. Its greatest moment is EQUATION")
    Image.new("L", (600, 300)).save(blank := io.BytesIO(), "PNG")
    link = made.add_picture(blank, width=2_500_000)._inline.graphic.graphicData.pic.blipFill.blip
    for line in (
        "(a) 1 kN·m",
        "(b) 2 kN·m",
        "(c) 3 kN·m",
        "(d) 4 kN·m",
        "Ans. (b)",
        "Sol. M = WL/4.",
    ):
        made.add_paragraph(line)
    made.save(seed := io.BytesIO())
    fraction = (
        "<m:f><m:num><m:r><m:t>W</m:t></m:r></m:num><m:den><m:r><m:t>@</m:t></m:r></m:den></m:f>"
    )
    relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image"
    with ZipFile(seed) as one, ZipFile(path, "w") as many:
        parts = {name: one.read(name) for name in one.namelist()}
        head, _, rest = parts["word/document.xml"].decode().partition("<w:body>")
        question, end, tail = rest.partition("<w:sectPr")
        question = question.replace(
            "EQUATION</w:t></w:r>", f"</w:t></w:r><m:oMath>{fraction}</m:oMath>"
        )
        question = question.replace(f'"{link.embed}"', '"picture@"')
        body = links = ""
        for number in range(1, _QUESTIONS + 1):
            body += question.replace("@", str(number))
            links += f'<Relationship Id="picture{number}" Type="{relation}" Target="{number}.png"/>'
            image = Image.new("L", (600, 300), "white")
            ImageDraw.Draw(image).line(
                [(20, 150), (580, 150), (number % 600, number // 20)], width=3
            )
            image.save(content := io.BytesIO(), "PNG")
            many.writestr(f"word/{number}.png", content.getvalue())
        parts["word/document.xml"] = f"{head}<w:body>{body}{end}{tail}".encode()
        name = "word/_rels/document.xml.rels"
        parts[name] = parts[name].replace(b"</Relationships>", f"{links}</Relationships>".encode())
        for name, content_of_part in parts.items():
            many.writestr(name, content_of_part)


def importing(folder: Path) -> Iterator[Row]:
    _write_paper(folder / "paper.docx")
    cost = measure(qbank("import-questions", "paper.docx"), folder)
    assert len(list(folder.glob("questions/*/*/*.yaml"))) == _QUESTIONS
    job = f"Import {_QUESTIONS:,} Word questions with pictures"
    yield Row(job, cost, None, f"{cost.wall:.0f} s", "≤ 60 s", cost.wall <= 60)


def _least_seconds(work: Callable[[], object]) -> float:
    spent = []
    for _ in range(3):
        start = time.process_time()
        work()
        spent.append(time.process_time() - start)
    return min(spent)


def splitting(folder: Path) -> Iterator[Row]:
    """Time each way of turning a class's CSV into numbered cells, in this process."""
    rng = Random(1)
    text = "".join(
        f"{roll},Candidate {roll},"
        + ",".join([*rng.choices("ABCD", k=41), *(f"{rng.uniform(0, 30):.2f}" for _ in range(24))])
        + "\n"
        for roll in range(_CANDIDATES)
    )
    ours = _least_seconds(
        lambda: list(cells.regular_blocks(io.StringIO(text), ",", cells.numbering()))
    )
    libraries: dict[str, Callable[[], object]] = {
        "`csv`": lambda: list(cells.row_blocks(csv.reader(io.StringIO(text)), cells.numbering())),
        "pandas": lambda: pd.read_csv(
            io.StringIO(text), header=None, dtype="category", na_filter=False
        ),
    }
    for name, work in libraries.items():
        theirs = _least_seconds(work)
        job = f"Split {_CANDIDATES:,} rows of CSV, beside {name}"
        yield Row(
            job, Cost(ours, ours, 0), theirs, f"{ours / theirs:.2f} ×", "< 1 ×", ours < theirs
        )
