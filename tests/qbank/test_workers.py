import os
from pathlib import Path

import pypdfium2
import pytest

from qbank import export_test, generate_test, workers
from qbank.workers import in_order, same_workers
from tests.engines import use_engine
from tests.made_up_bank import made_up, papers_of  # noqa: F401


def test_no_more_workers_start_than_windows_allows(monkeypatch):
    sizes = []
    monkeypatch.setattr(workers, "_in_workers", lambda work, tasks, size: sizes.append(size) or ())
    list(in_order(abs, range(500), 500, stage="", jobs=128))
    assert sizes == [61]


def processes(tasks, **options):
    return set(in_order(os.readlink, ["/proc/self"] * tasks, tasks, stage="", **options))


@pytest.mark.skipif(not Path("/proc/self").exists(), reason="asks Linux who did the work")
def test_a_later_stage_uses_the_running_workers_and_they_end_with_the_job():
    here = {str(os.getpid())}
    with same_workers():
        assert processes(4, jobs=2, per_worker=100) == here
        first = processes(20, jobs=2)
        later = processes(4, jobs=2, per_worker=100)
        assert processes(4, jobs=1) == here
    assert not (first | later) & here
    assert len(first | later) <= 2
    assert not any(Path("/proc", pid).exists() for pid in first | later)


@pytest.mark.usefixtures("made_up")
def test_personal_sheets_share_a_form_and_each_has_its_own_numbers(monkeypatch):
    use_engine(monkeypatch, "weasyprint")  # The sizes below are those of its forms.
    Path("class.csv").write_text("roll\n" + "".join(f"R{n}\n" for n in range(8)))
    generate_test("t", pattern="gate-me", personal=True, roster="class.csv", seed=1, pdf=False)
    monkeypatch.setattr("qbank.export.bubbles.sheet._SIDES_AT_ONCE", 2)
    alone, shared = (
        export_test("t", only="sheet", out=f"by-{jobs}", jobs=jobs).files[0].read_bytes()
        for jobs in (1, 2)
    )
    assert alone == shared
    assert len(alone) < 8 * 40_000  # a form alone is about 80 kB a side

    pages = [page.get_textpage().get_text_range().split() for page in pypdfium2.PdfDocument(alone)]
    for paper, front, back in zip(papers_of("t"), pages[::2], pages[1::2], strict=True):
        for mark, kind in (("Q.", "NAT"), ("*", "MSQ")):
            wanted = [mark + item.label for item in paper.items if item.type == kind]
            assert sorted(word for word in front + back if word.startswith(mark)) == sorted(wanted)
