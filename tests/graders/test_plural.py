from graders.plural import count_in_words


def test_counts_up_to_ten_are_words_and_larger_ones_are_digits():
    spelled = " ".join(map(count_in_words, range(13)))
    assert spelled == "no one two three four five six seven eight nine ten 11 12"
