"""The index of a teacher's own bank: skimmed, cached, and never stale."""

import pytest

from generators.templates import bank as bank_module
from generators.templates.bank import Bank, load_bank
from generators.templates.index_entry import entry_of
from generators.templates.skimming import skim_template
from generators.templates.yaml_files import parse_yaml, read_text, read_yaml
from graders.errors import QbankError
from tests.made_up_bank import write_template


def test_skimming_gives_the_same_entry_as_reading_in_full():
    for name, path in list(load_bank().paths.items())[::4]:
        assert entry_of(name, skim_template(read_text(path))) == entry_of(name, read_yaml(path))


def test_no_break_spaces_in_indents_and_wording_are_skimmed_as_they_are_read():
    text = "title:\xa0A 5\xa0m beam\nexams:\n\xa0\xa0-\xa0gate\nkey: 4\n"
    skimmed = entry_of("a.b.c", skim_template(text))
    assert (skimmed.title, skimmed.exams) == ("A 5\xa0m beam", ("gate",))
    assert skimmed == entry_of("a.b.c", parse_yaml(text, "c.yaml"))


def test_only_a_changed_file_of_a_teachers_bank_is_read_again(tmp_path, monkeypatch):
    monkeypatch.setattr("generators.templates.index_cache.user_cache_path", lambda _: tmp_path)
    paths = {f"a.b.t{n}": write_template(tmp_path / "own", f"a.b.t{n}") for n in range(25)}
    first, read = Bank(paths).entries, []
    monkeypatch.setattr(bank_module, "read_text", lambda path: read.append(path) or read_text(path))
    assert Bank(paths).entries == first
    assert read == []
    changed = write_template(tmp_path / "own", "a.b.t3", level="insight")
    assert Bank(paths).entries["a.b.t3"].level == "insight"
    assert read == [changed]
    changed.write_text("title: [unclosed")
    with pytest.raises(QbankError, match=r"t3\.yaml, line"):
        _ = Bank(paths).entries
