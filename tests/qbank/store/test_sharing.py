"""Several commands, threads and programs on one store."""

import logging
import signal
import sqlite3
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from threading import Event

import pytest
import xlsxwriter
from sqlalchemy import NullPool, create_engine, make_url

import qbank
from qbank.files import Batch
from qbank.store import open_store
from tests.made_up_bank import made_up, papers_of  # noqa: F401


@pytest.mark.usefixtures("made_up")
def test_no_lock_is_held_while_a_test_is_drawn_or_printed(either):
    stages = set()

    def write_meanwhile(stage, done, total):
        stages.add(stage)
        with ThreadPoolExecutor(1) as pool:
            pool.submit(either.make, name=f"other {len(qbank.list_tests())}").result(20)

    qbank.generate_test("quiz", count=1, progress=write_meanwhile)
    qbank.replace_question("quiz", 1, progress=write_meanwhile)
    assert "Drawing papers" in stages and len(stages) > 1


@pytest.mark.usefixtures("made_up")
def test_the_loser_of_a_race_for_a_name_writes_no_file(office):
    def take_the_name(*_):
        if not qbank.list_tests():
            office.make(name="quiz")

    with pytest.raises(qbank.Conflict) as refused:
        qbank.generate_test("quiz", count=1, pdf=False, progress=take_the_name)
    assert refused.value.field == "name"
    assert not Path("exports").exists()


@pytest.mark.usefixtures("made_up")
def test_threads_get_what_each_would_get_alone(office):
    def whole_job(name, seed):
        qbank.generate_test(name, count=3, seed=seed, title="Quiz")
        sheet = office.sheet("1,A,B,C", "2,B,B,", file=f"{name}.csv", header="roll,Q1,Q2,Q3")
        qbank.grade_sheets(name, sheet)
        qbank.write_report(name, cards=False)
        return papers_of(name), Path("exports", name, "results.csv").read_bytes()

    alone = [whole_job(f"alone-{seed}", seed) for seed in range(3)]
    before = sys.stdout, sys.stderr, list(warnings.filters)
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(whole_job, "abc", range(3))) == alone
    assert (sys.stdout, sys.stderr, warnings.filters) == before


def test_a_reader_does_not_wait_for_a_writer(office):
    office.make()
    with closing(sqlite3.connect("qbank.db", isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert [test.name for test in qbank.list_tests()] == ["mock"]


def test_a_writer_says_that_it_waits_and_then_goes_on(either, caplog):
    either.make()
    waiting = Event()
    caplog.set_level(logging.INFO, "qbank.waiting")
    caplog.handler.addFilter(said := lambda record: waiting.set() or True)
    try:
        with ThreadPoolExecutor(1) as pool:
            with open_store(write=True) as store:
                store.test("mock")
                deleting = pool.submit(qbank.delete_test, "mock")
                assert waiting.wait(30)
            assert deleting.result().name == "mock"
    finally:
        caplog.handler.removeFilter(said)
    assert "Waiting for another command" in caplog.text


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_ctrl_c_stops_a_command_that_waits(either):
    either.make()
    # A shell's background job ignores SIGINT, and its children inherit that.
    program = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "from qbank.cli import main; main()"
    )
    with open_store(write=True) as store:
        store.test("mock")
        words = [sys.executable, "-c", program, "delete", "mock", "--yes"]
        with subprocess.Popen(words, stderr=subprocess.PIPE, text=True) as command:
            assert "Waiting for" in command.stderr.readline()
            command.send_signal(signal.SIGINT)
            assert command.wait(20) == 1
    assert len(qbank.list_tests()) == 1


def test_a_backup_holds_what_is_committed_even_while_the_store_is_in_use(office):
    office.make()
    with closing(sqlite3.connect("qbank.db", isolation_level=None)) as other:
        other.execute("SELECT * FROM qbank_test").fetchall()
        office.make(name="in the log")
        other.execute("BEGIN IMMEDIATE")
        other.execute("UPDATE qbank_test SET name = 'not committed'")
        copy = qbank.back_up_store()
    assert list(Path("backups").iterdir()) == [copy]
    assert [test.name for test in qbank.list_tests(db=copy)] == ["mock", "in the log"]
    assert "already exists" in office.run("backup", "qbank.db", status=1)
    assert "no store" in office.run("backup", "--db", "missing.db", status=1)


def test_a_nul_in_a_name_does_not_refuse_the_class(either):
    either.make()
    with xlsxwriter.Workbook("sheet.xlsx") as book:
        sheet = book.add_worksheet()
        lines = ("roll,name,set,Q1,Q2,Q3,Q4", "1,Candi\0date,A,B,A,1.3,A;C", "2,Other,A,B,,,")
        for row, line in enumerate(lines):
            sheet.write_row(row, 0, line.split(","))
    either.run("grade", "mock", "sheet.xlsx")
    assert either.totals() == {"1": "7.00", "2": "2.00"}


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_is_not_utf8_works_or_says_why_not(office, postgres, monkeypatch, encoding):
    url, name = make_url(postgres).set(query={}), f"qbank_{encoding.lower()}"
    server = create_engine(
        url.set(drivername="postgresql+psycopg"), poolclass=NullPool, isolation_level="AUTOCOMMIT"
    )
    monkeypatch.setenv("QBANK_DB", url.set(database=name).render_as_string(hide_password=False))
    with server.connect() as connection:
        options = f"ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0"
        connection.exec_driver_sql(f"CREATE DATABASE {name} {options}")
        try:
            if encoding == "SQL_ASCII":
                office.make(name="परीक्षा")
                assert qbank.list_tests()[0].name == "परीक्षा"
            else:
                with pytest.raises(qbank.Invalid, match="not in UTF-8"):
                    office.make(name="परीक्षा")
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name}")


@pytest.mark.parametrize("key_in_sheet", [False, True])
def test_no_lock_is_held_while_the_files_of_an_outside_key_are_written(
    either, monkeypatch, key_in_sheet
):
    staged, stage = set(), Batch.stage

    def write_meanwhile(batch, path):
        staged.add(path.name)
        with ThreadPoolExecutor(1) as pool:
            pool.submit(take_the_lock).result(20)
        return stage(batch, path)

    def take_the_lock():
        with open_store(write=True) as store:
            store.test("outside")

    monkeypatch.setattr(Batch, "stage", write_meanwhile)
    for second in "BC":
        sheet = either.sheet(f"KEY,A,{second}", "1,A,C", header="roll,Q1,Q2")
        if key_in_sheet:
            qbank.grade_sheets("outside", sheet, key_row="KEY")
        else:
            qbank.import_key("outside", either.sheet("1,A", f"2,{second}", header="question,key"))
            qbank.grade_sheets("outside", either.sheet("1,A,C", header="roll,Q1,Q2", file="a.csv"))
    assert {"key.csv", "answers.csv", "results.csv", "amendment-1.csv"} <= staged
    assert qbank.grade_sheets("outside").mean == 2
