"""Each command is killed at every step of its writing in turn. For kills at random moments of
full-sized runs, see `python -m benchmarks kills`."""

import os
import shutil
import signal
import sys
import traceback
from itertools import count
from pathlib import Path

import pytest

import qbank
from benchmarks.remains import faults, holdings
from tests.made_up_bank import write_template

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")

_OF_FILES = {"write", "writelines", "fsync", "link", "rename", "replace", "unlink"}
_OF_THE_STORE = {"executemany", "commit"}


def _writes(function):
    owner = type(getattr(function, "__self__", None))
    if owner.__module__ == "sqlite3":
        return function.__name__ in _OF_THE_STORE
    on_disk = owner.__name__ == "BufferedWriter" or function.__module__ == "posix"
    return on_disk and function.__name__ in _OF_FILES


def killed(job, folder, step):
    """Runs `job` in a child, which dies just before its write number `step`, if it has as many."""
    if pid := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        assert status in (0, -signal.SIGKILL)
        return status != 0
    steps = count()

    def watch(frame, event, function):
        if event == "c_call" and _writes(function) and next(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)

    try:
        os.chdir(folder)
        sys.setprofile(watch)
        job()
        os._exit(0)
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(1)


def generate():
    qbank.generate_test("quiz", count=1, topic="strength.mine", bank="bank", seed=1, pdf=False)


def grade():
    qbank.grade_sheets("mock", "late.csv")


def amend():
    qbank.amend_key("mock", 1, set="A", key="A")


@pytest.mark.parametrize(
    ("job", "first"), [(generate, True), (generate, False), (grade, False), (amend, False)]
)
def test_a_kill_at_any_step_leaves_all_or_nothing(
    office, monkeypatch, tmp_path_factory, job, first
):
    copies, start = tmp_path_factory.mktemp("copies"), Path.cwd()
    write_template("bank", "strength.mine.sum")
    if not first:
        office.make()
        office.grade("1,A,B,A,1.3,A;C", "2,A,A,,,")
        office.sheet("2,A,A,A,,", "3,B,2.3,,?,", file="late.csv")

    def finished(folder):
        monkeypatch.chdir(folder)
        job()
        return holdings(folder)

    before, after = holdings(start), finished(shutil.copytree(start, copies / "whole"))
    seen = set()
    for step in count():
        folder = shutil.copytree(start, copies / str(step))
        if not killed(job, folder, step):
            break
        found = holdings(folder)
        assert faults(found, before, after, may_lag=True) == [], step
        stored = found.rows == after.rows
        seen.add((stored, [before.files, after.files, found.files].index(found.files)))
        if not stored:
            assert finished(folder) == after, step
        elif job is generate:
            monkeypatch.chdir(folder)
            qbank.export_test("quiz", only="key,sheet")
            assert after.files.items() <= holdings(folder).files.items(), step
        else:
            monkeypatch.chdir(folder)
            qbank.grade_sheets("mock")
            results = "exports/mock/results.csv"
            assert holdings(folder).files[results] == after.files[results], step
    assert holdings(folder) == after
    # Kills fell before the commit, between that and the renames, and among the renames.
    assert seen >= {(False, 0), (True, 0), (True, 2)}


def test_the_check_sees_half_a_file_and_half_a_change(office):
    office.make()
    office.grade("1,A,B,A,1.3,A;C")
    before = holdings(Path())
    office.grade("2,A,A,,,", file="late.csv")
    after = holdings(Path())
    results = Path("exports/mock/results.csv")
    results.write_bytes(results.read_bytes()[:-5])
    assert faults(holdings(Path()), before, after) == [
        f"{results} is neither the old file nor the new one"
    ]
    half = type(after)(after.rows | {"qbank_tally": before.rows["qbank_tally"]}, after.files)
    assert faults(half, before, after) == ["the store holds part of the change"]
