"""Aptitude puzzles, solved afresh from what is printed: just the keyed option must fit."""

import re
from itertools import combinations, permutations, product
from random import Random

import numpy as np

from generators.questions.draw import draw_in_full
from generators.templates.bank import load_bank
from generators.templates.yaml_files import read_yaml

BANK = load_bank()


def draws(name, count=40):
    template, rng = BANK.template(f"aptitude.{name}"), Random(name)
    for _ in range(count):
        drawn = draw_in_full(template, "mcq", rng)
        item = drawn.question.parts[0].item
        key = item.options["ABCD".index(item.key.accepted[0])]
        yield drawn.question, drawn.case.values, item.options, key


def obeys(row, clue):
    seats = [row.index(name) for name in re.findall(r"\b[P-U]\b", clue)]
    gap = seats[-1] - seats[0]
    meanings = {
        "immediately to the left": gap == 1,
        "second to the right": gap == -2,
        "one person": abs(gap) == 2,
        "two people": abs(gap) == 3,
        "sits next": abs(gap) == 1,
        "not sit next": abs(gap) != 1,
        "somewhere to the left": gap > 0,
        "one end": seats[0] in (0, 5),
    }
    return next(holds for words, holds in meanings.items() if words in clue)


def test_the_clues_allow_one_seating():
    for question, _, _, key in draws("analytical.seats-in-a-row"):
        clues = re.findall(r"^- (.*)", question.text, re.M)
        (row,) = [r for r in permutations("PQRSTU") if all(obeys(r, clue) for clue in clues)]
        place, end = re.search(r"(\w+) from the (\w+)", question.parts[0].prompt).groups()
        assert row[:: 1 if end == "left" else -1][{"second": 1, "third": 2}[place]] == key


def true_in_each_town(sentence, nouns):
    """A town is a number whose 16 bits say which regions of the Venn diagram hold anyone."""
    word, a, negated, b = re.fullmatch(r"(\w+) (\w+)s are (not )?(\w+)s\.", sentence).groups()
    inside = word != "All" and not negated
    regions = [
        r for r in range(16) if r >> nouns.index(a) & 1 and r >> nouns.index(b) & 1 == inside
    ]
    return (np.arange(2**16) & sum(1 << r for r in regions) > 0) == (word == "Some")


def test_one_conclusion_follows_whether_or_not_a_class_may_be_empty():
    for question, values, options, key in draws("analytical.syllogism", 100):
        nouns, premises = values["nouns"], re.findall(r"^\d\. (.*)", question.text, re.M)
        assert len(premises) == 3
        for extra in ([], [f"Some {noun}s are {noun}s." for noun in nouns]):
            towns = np.all([true_in_each_town(each, nouns) for each in premises + extra], axis=0)
            assert [o for o in options if true_in_each_town(o, nouns)[towns].all()] == [key]


def test_one_suspect_fits_the_statements():
    for question, _, options, key in draws("analytical.who-did-it"):
        said = re.findall(r"(\w) says, “(\w) did( not do)? it", question.text)
        wanted = 3 if "is false" in question.text else 2 if "are true" in question.text else 1
        counts = {
            o: sum((name.replace("I", who) == o) != bool(denies) for who, name, denies in said)
            for o in options
        }
        assert [o for o in options if counts[o] == wanted] == [key]


def grid(cells):
    tile = np.zeros(16)
    tile[[int(cell) for cell in cells]] = [2] + [1] * (len(cells) - 1)
    return tile.reshape(4, 4)


def matching(values, wanted):
    panels = zip("PQRS", values["panels"], strict=True)
    return [name for name, panel in panels if (grid(panel) == wanted).all()]


def test_mirror_images_and_turns_agree_with_numpy():
    for _, values, _, key in draws("spatial.mirror-image", 15):
        flip = np.fliplr if values["mirror"] == "vertical" else np.flipud
        assert matching(values, flip(grid(values["cells"]))) == [key]
    for _, values, _, key in draws("spatial.tile-turned-twice", 15):
        turns = int(values["back"] - values["clockwise"]) // 90
        assert matching(values, np.rot90(grid(values["cells"]), turns)) == [key]


def outward_normals(net):
    """Folds each face away from the reader, keeping its right, up and outward directions."""
    frames, waiting = {net[0]: tuple(np.eye(3))}, [net[0]]
    for cell in waiting:
        x, y, z = frames[cell]
        for step, frame in {1: (-z, y, x), -1: (z, y, -x), -10: (x, -z, y), 10: (x, z, -y)}.items():
            if cell + step in net and cell + step not in frames:
                frames[cell + step] = frame
                waiting.append(cell + step)
    return [frames[cell][2] for cell in net]


def test_one_view_can_be_folded_from_the_net():
    for _, values, _, key in draws("spatial.cube-from-a-net", 60):
        normal = dict(zip(values["marks"], outward_normals(values["net"]), strict=True))
        # The left, right and top faces of a cube seen from outside make a right-handed set.
        hands = [np.cross(normal[c], normal[b]) @ normal[a] for a, b, c in values["views"]]
        assert [name for name, hand in zip("PQRS", hands, strict=True) if hand > 0] == [key]


def test_rectangles_counted_one_by_one():
    for _, values, _, key in draws("spatial.rectangles-in-a-grid", 15):
        spans = (combinations(range(int(values[name]) + 1), 2) for name in ("columns", "rows"))
        assert int(key) == sum(
            not (a < values["column"] <= b and c < values["row"] <= d)
            for (a, b), (c, d) in product(*spans)
        )


VERBAL = [name for name in BANK.paths if name.startswith("aptitude.verbal.")]


def test_verbal_templates_have_enough_items_for_many_sets():
    assert VERBAL
    for name in VERBAL:
        fields = read_yaml(BANK.paths[name])
        # Every set of a test uses the same pool, so separate pools do not add up.
        for pool in fields["pools"]:
            items = fields["givens"]["item"]["rows"] if "givens" in fields else pool["right"]
            assert len(set(map(str, items))) >= 16, name


def test_sets_that_share_a_verbal_ask_get_varied_items():
    for name in VERBAL:
        template, rng = BANK.template(name), Random(name)
        ask, keys = template.asks("mcq")[0], set()
        for _ in range(12):
            item = draw_in_full(template, "mcq", rng, ask=ask).question.parts[0].item
            keys.add(item.options["ABCD".index(item.key.accepted[0])])
        assert len(keys) >= 4, name
