import pytest

from graders.commas import split_commas


@pytest.mark.parametrize("given", ["a,b c,d", " a , b c,,d, ", ["a", "b c, d"], ("a,b c", "", "d")])
def test_commas_and_repeated_values_give_the_same_list(given):
    assert split_commas(given) == ["a", "b c", "d"]


@pytest.mark.parametrize("given", [None, "", " , ", []])
def test_nothing_gives_an_empty_list(given):
    assert split_commas(given) == []


def test_a_known_name_keeps_its_comma():
    known = {"Mock 1, evening"}
    assert split_commas(["Mock 1, evening", "a,b"], known.__contains__) == [*known, "a", "b"]
