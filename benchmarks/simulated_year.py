"""A simulated year of tests for three batches, and its standings worked out with pandas alone.

    python -m benchmarks.simulated_year FOLDER

On the way, candidates join, leave, change batch and get a corrected roll, a sheet comes late and a
key is amended. The expected marks come from the simulation's own record of who answered rightly.
"""

import sys
from contextlib import chdir
from math import exp
from pathlib import Path
from random import Random

import pandas as pd

import qbank

SERIES = "Simulated year"
BATCHES = ("Evening", "Morning", "Weekend")
FADING, TRUANT, LEAVER, MOVER, MISNUMBERED = range(5)  # places on the roster


def read_table(path) -> pd.DataFrame:
    return pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")


def _answer(key, right: bool, rng: Random) -> str:
    if key.type != "NAT":
        return key.key if right else rng.choice([x for x in "ABCD" if x != key.key])
    ranges = [[float(end) for end in part.split(" to ")] for part in key.key.split(" OR ")]
    value = sum(ranges[0]) / len(ranges[0])
    slip = value * rng.choice((1000, -1, 2, 0.5, 1.7))
    outside = not any(min(ends) - 0.01 <= slip <= max(ends) + 0.01 for ends in ranges)
    return f"{value if right else slip if outside else 987654321:.6f}"


class Year:
    """Runs the year in the current folder. `answers` gets a row for every answer."""

    def __init__(self, per_batch: int, questions: int) -> None:
        self.rng, self.questions, self.answers = Random(1), questions, []
        self.people = [self._person(n) for n in range(3 * per_batch)]
        self.people[FADING]["ability"] = 2.0
        self._save_roster()

    def _person(self, number: int) -> dict:
        return {
            "roll": f"ME{number + 1:03}",
            "name": f"Candidate {number + 1}",
            "batch": BATCHES[number % 3],
            "email": f"candidate{number + 1}@example.org",
            "ability": self.rng.gauss((0, 0.6, -0.4)[number % 3], 0.9),
            "left": False,
        }

    def _save_roster(self) -> None:
        present = pd.DataFrame(person for person in self.people if not person["left"])
        present[["roll", "name", "batch", "email"]].to_csv("class.csv", index=False)
        qbank.update_series(SERIES, roster="class.csv")

    def _sit(self, test: str, who: list[int], file: str) -> None:
        keys, rows = read_table(Path("exports", test, "key.csv")), []
        for number in who:
            person, row = self.people[number], {"roll": self.people[number]["roll"]}
            for key in keys.itertuples():
                right = self.rng.random() < 1 / (1 + exp(-person["ability"]))
                blank = not right and key.Index > 0 and self.rng.random() < 0.3
                row[f"Q{key.question}"] = "" if blank else _answer(key, right, self.rng)
                worth = round(3 * float(key.marks))  # in thirds of a mark, so that sums are exact
                earned = worth if right else 0 if blank else -round(3 * float(key.negative))
                self.answers.append((number, test, key.question, earned, worth))
            rows.append(row)
        pd.DataFrame(rows).to_csv(file, index=False)
        qbank.grade_sheets(test, file)

    def run(self, tests: int = 30) -> None:
        for week in range(1, tests + 1):
            test, batch = f"week-{week:02}", [BATCHES[week % 3]] * (week % 5 == 0 and week < 25)
            options = {"count": self.questions + week % 3, "seed": 1, "pdf": False}
            qbank.generate_test(test, series=SERIES, batch=batch, **options)
            if week == tests - 2:
                self.people[FADING]["ability"] = -2.5
            who = [
                number
                for number, person in enumerate(self.people)
                if not person["left"] and (not batch or person["batch"] in batch)
                if number == FADING or self.rng.random() > (0.7 if number == TRUANT else 0.05)
            ]
            if week == 4:  # One sheet turns up after the others are graded.
                self._sit(test, who[1:], f"{test}.csv")
                self._sit(test, who[:1], "late.csv")
            else:
                self._sit(test, who, f"{test}.csv")
            if week == 12:
                self.people.append(self._person(len(self.people)))
                self.people[LEAVER]["left"] = True
                self.people[MOVER]["batch"] = "Weekend"
                self.people[MISNUMBERED]["roll"] = "ME905"
                self._save_roster()
        qbank.amend_key("week-02", 1, drop=True)
        self.answers = [row for row in self.answers if row[1:3] != ("week-02", "1")]

    def expected(self, best: int | None = None) -> pd.DataFrame:
        """Return the standings, by roll."""
        answers = pd.DataFrame(self.answers, columns=["who", "test", "q", "earned", "worth"])
        sums = answers.groupby(["who", "test"])[["earned", "worth"]].sum()
        percents = (100 * sums.earned / sums.worth).sort_values(ascending=False).groupby("who")
        table = pd.DataFrame(self.people).assign(taken=percents.size())
        table["average"] = percents.head(best or len(sums)).groupby("who").mean()
        ranked = table[~table.left].round({"average": 9})
        table["rank"] = ranked.average.rank(method="min", ascending=False)
        table["batch_rank"] = ranked.groupby("batch").average.rank(method="min", ascending=False)
        table = table.join((sums.earned / 3).unstack())
        return table.drop(columns=["email", "ability", "left"]).set_index("roll")

    def check(self, best: int | None = None) -> None:
        """Raise AssertionError unless standings.csv agrees with `expected`, to its two decimals."""
        expected = self.expected(best).sort_index()
        found = pd.read_csv(Path("exports", SERIES, "standings.csv"), index_col="roll").sort_index()
        options = {"check_dtype": False, "check_exact": False, "rtol": 0, "atol": 0.00501}
        pd.testing.assert_frame_equal(found[expected.columns], expected, **options)


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True)
    with chdir(sys.argv[1]):
        year = Year(per_batch=20, questions=24)
        year.run()
        year.check()
        print(f"The standings of {len(year.people)} candidates agree with pandas.")
