import errno
import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from threading import Barrier

import pytest

import qbank
from qbank.files import Batch, check_name, safe_names
from tests.made_up_bank import write_template

LATE = [f"{roll},A,B,A,1.{roll},A;C" for roll in range(10, 3000)]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and permissions")


@pytest.fixture
def sat(office):
    office.make()
    office.grade("1,A,B,A,1.3,A;C", "2,A,A,,,")
    return office


def test_grades_at_once_lose_nothing(either):
    either.make()
    start = Barrier(4)

    def grade(centre):
        rows = (f"{centre}-{n},A,B,A,1.3,A;C" for n in range(20))
        path = either.sheet(*rows, file=f"{centre}.csv")
        start.wait()
        return qbank.grade_sheets("mock", path).candidates

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(grade, range(4))) == [20, 40, 60, 80]
    assert either.totals() == {f"{c}-{n}": "7.00" for c in range(4) for n in range(20)}


def test_two_processes_at_once_lose_nothing(sat):
    waiting = "import qbank.jobs.grade, qbank.cli; print(flush=True); input(); qbank.cli.main()"
    halves = [sat.sheet(*LATE[half:400:2], file=f"{half}.csv") for half in (0, 1)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    commands = [
        subprocess.Popen([sys.executable, "-c", waiting, "grade", "mock", half], **pipes)
        for half in halves
    ]
    for command in commands:
        command.stdout.readline()
    for command in commands:
        command.stdin.write(b"\n")
    for command in commands:
        command.communicate()
    assert [command.returncode for command in commands] == [0, 0]
    assert set(sat.totals()) == {"1", "2", *map(str, range(10, 410))}


@contextmanager
def disk_with_room_for(size):
    import resource

    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


@posix
@pytest.mark.parametrize("size", [1_000, 40_000, 120_000])
def test_a_full_disk_changes_nothing(sat, size):
    late, before = sat.sheet(*LATE, file="late.csv"), sat.state()
    with pytest.raises(qbank.QbankError, match="disk is full"), disk_with_room_for(size):
        qbank.grade_sheets("mock", late)
    assert sat.state() == before


@posix
@pytest.mark.parametrize("size", [1_000, 20_000])
def test_a_full_disk_amends_nothing(sat, size):
    before = sat.state()
    with pytest.raises(qbank.QbankError, match="disk is full"), disk_with_room_for(size):
        qbank.amend_key("mock", 1, set="A", drop=True)
    assert sat.state() == before


@contextmanager
def unprivileged():
    """Permissions do not hold for root."""
    if os.geteuid():
        yield
        return
    os.setresuid(65534, 65534, 0)
    try:
        yield
    finally:
        os.setresuid(0, 0, 0)


@contextmanager
def shared_copy(monkeypatch, locked):
    """The working folder where anyone can reach it, as only their owner can reach pytest's."""
    with tempfile.TemporaryDirectory() as shared:
        shutil.copytree(".", shared, dirs_exist_ok=True)
        monkeypatch.chdir(shared)
        for path in (Path(), *Path().rglob("*")):
            path.chmod(0o555 if path == Path(locked) else 0o777)
        yield


@posix
@pytest.mark.parametrize("locked", [".", "qbank.db", "exports/mock", "exports/mock/review.csv"])
def test_a_read_only_place_changes_nothing(sat, monkeypatch, locked):
    late = sat.sheet("3,A,B,,,", file="late.csv")
    with shared_copy(monkeypatch, locked):
        before = sat.state()
        with pytest.raises(qbank.QbankError, match="read-only"), unprivileged():
            qbank.grade_sheets("mock", late)
        with pytest.raises(qbank.QbankError, match="read-only"), unprivileged():
            qbank.amend_key("mock", 1, set="A", drop=True)
        assert sat.state() == before


def generate(pdf=False):
    options = {"topic": "strength.mine", "bank": "bank", "sets": 20 - 19 * pdf, "pdf": pdf}
    return qbank.generate_test("quiz", count=1, seed=1, **options)


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@posix
@pytest.mark.parametrize("first", [True, False])
@pytest.mark.parametrize(("size", "pdf"), [(0, False), (20_000, False), (3_000, True)])
def test_a_full_disk_generates_nothing(office, first, size, pdf):
    write_template("bank", "strength.mine.sum")
    if not first:
        office.make()
    before = everything()
    with pytest.raises(qbank.QbankError, match="disk is full"), disk_with_room_for(size):
        generate(pdf)
    # SQLite's own two files may stay too, until the next command.
    left = {p: held for p, held in everything().items() if not p.name.endswith(("-wal", "-shm"))}
    assert left == before
    assert generate().sets[0] == "A"


@posix
@pytest.mark.parametrize("locked", [".", "qbank.db", "exports", "exports/quiz"])
def test_a_read_only_place_generates_nothing(sat, monkeypatch, locked):
    write_template("bank", "strength.mine.sum")
    generate()  # so that every module is imported while it can still be read
    qbank.delete_test("quiz")
    shutil.rmtree("exports/quiz", ignore_errors=True)
    Path(locked if locked.startswith("exports") else ".").mkdir(exist_ok=True)
    with shared_copy(monkeypatch, locked):
        before = everything()
        with pytest.raises(qbank.QbankError, match="read-only"), unprivileged():
            generate()
        assert everything() == before


@pytest.mark.parametrize("held", ["results.csv", "results.xlsx"])
def test_results_that_cannot_be_replaced_lag_until_they_are_rewritten(sat, monkeypatch, held):
    def as_on_windows(move):
        def moved(source, target):
            if held in (source.name, target.name):
                raise PermissionError(errno.EACCES, "in use by another process")
            return move(source, target)

        return moved

    before = sat.state()[1]
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", as_on_windows(Path.replace))
        patch.setattr(Path, "rename", as_on_windows(Path.rename))
        for said in (
            sat.grade("3,A,B,A,,", file="late.csv", status=1),
            sat.run("amend", "mock", 1, "--set", "A", "--drop", status=1),
        ):
            assert held in said
            assert "Excel" in said
            assert "The change itself is stored" in said
    assert sat.state()[1] == before
    sat.run("grade", "mock", "--rewrite")
    assert sat.totals() == {"1": "5.00", "2": "0.00", "3": "1.00"}


def test_files_come_back_if_the_block_fails_after_they_are_placed(folder):
    Path("old.txt").write_text("old")
    Path("stale.txt").write_text("stale")
    with pytest.raises(KeyboardInterrupt), Batch() as batch:
        batch.write(Path("old.txt"), "new")
        batch.write(Path("a/b/new.txt"), "new")
        batch.remove(Path("stale.txt"))
        assert Path("old.txt").read_text() == "old"
        batch.place()
        assert (Path("old.txt").read_text(), Path("stale.txt").exists()) == ("new", False)
        raise KeyboardInterrupt
    left = {path.name: path.read_text() for path in folder.iterdir()}
    assert left == {"old.txt": "old", "stale.txt": "stale"}


def test_what_a_killed_command_left_is_cleared_after_a_day(folder):
    Path(".qbank-1000-ab.part").touch()
    running = Batch().stage(Path("running.txt"))
    with Batch() as batch:
        batch.write(Path("new.txt"), "")
    assert {path.name for path in folder.iterdir()} == {running.name, "new.txt"}


@pytest.mark.parametrize("name", ["", "..", "../up", "a\\b", "CON", "nul.txt", "end.", "x" * 81])
def test_a_name_that_cannot_be_a_folder_is_refused(name):
    with pytest.raises(qbank.QbankError, match="cannot name a folder"):
        check_name(name)


def test_rolls_become_distinct_plain_file_names():
    names = safe_names(["21/ME/1", "21-ME-1", "21-me-1", "..", "", "CON", "../../x"])
    assert names["21-ME-1"] == "21-ME-1"
    assert len({name.casefold() for name in names.values()}) == 7
    assert all(check_name(name) == name for name in names.values())
