"""Amendments as the store keeps them."""

from generators.question import Cover
from graders.items import Rules
from qbank.store import StoredTest, open_store


def test_each_test_numbers_its_own_amendments(tmp_path):
    with open_store(tmp_path / "qbank.db", write=True) as store:
        one, two = (store.add_test(StoredTest(name, Cover(name), Rules()), []) for name in "12")
        first = store.add_amendment(one, [], "A misprint", "The owner")
        other = store.add_amendment(two, [], "Out of the syllabus")
        second = store.add_amendment(one, [], "A challenge")
    assert (first.number, other.number, second.number) == (1, 1, 2)
    with open_store(tmp_path / "qbank.db") as store:
        assert store.amendments(one) == [first, second]
        assert [test.amendments for test in store.tests()] == [(first, second), (other,)]
