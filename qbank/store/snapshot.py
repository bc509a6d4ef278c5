"""A stored test copied into memory, so that its files are written with no transaction open."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from generators.question import Paper
from graders.items import Item
from qbank.store import frozen
from qbank.store.frozen import EncodedPaper
from qbank.store.records import (
    Amendment,
    Change,
    Standing,
    StoredTest,
    amended_items,
    now,
    standing,
)


@dataclass(frozen=True)
class Snapshot:
    """A test as it stood at one moment. Papers stay compressed until they are asked for.

    `encoded_items` and `encoded_text` are keyed by set, and `encoded_images` by digest.
    """

    test: StoredTest
    amendments: tuple[Amendment, ...]
    encoded_items: Mapping[str, bytes]
    encoded_text: Mapping[str, bytes]
    encoded_images: Mapping[str, bytes]

    @classmethod
    def of_new_test(cls, test: StoredTest, papers: Iterable[EncodedPaper]) -> "Snapshot":
        """Return a test that is not stored yet, with its `sets` filled in from `papers`."""
        items, text, images = {}, {}, dict[str, bytes]()
        for paper in papers:
            items[paper.set], text[paper.set] = paper.items, paper.text
            images.update(paper.images)
        return cls(replace(test, sets=tuple(items)), (), items, text, images)

    def next_revision(self, papers: Iterable[Paper]) -> "Snapshot":
        """Return the test with `papers` in place of the sets of the same names.

        An amendment stays on an item that is unchanged, and is taken back from any other.
        """
        items, text = dict(self.encoded_items), dict(self.encoded_text)
        images, resets = dict(self.encoded_images), list[Change]()
        for paper in map(frozen.encode_paper, papers):
            items[paper.set], text[paper.set] = paper.items, paper.text
            images.update(paper.images)
            if changes := self._standing.get(paper.set):
                issued = frozen.decode_items(self.encoded_items[paper.set])
                same = dict(zip(amended_items(issued, changes), issued, strict=True))
                kept = [same.get(item, item) for item in frozen.decode_items(paper.items)]
                items[paper.set] = frozen.pack([frozen.dump_item(item) for item in kept])
                gone = [item for item in issued if changes.get(item.label) and item not in kept]
                resets += [Change(paper.set, item.label, "reset") for item in gone]
        history = self.amendments
        if resets:
            why = "The question was replaced."
            history += (Amendment(len(history) + 1, now(), why, tuple(resets)),)
        test = replace(self.test, revision=self.test.revision + 1)
        return Snapshot(test, history, items, text, images)

    def encoded_papers(self) -> Iterator[EncodedPaper]:
        """Yield the papers as the store keeps them. The first one carries all the images."""
        for at, name in enumerate(self.test.sets):
            images = {} if at else dict(self.encoded_images)
            yield EncodedPaper(name, self.encoded_items[name], self.encoded_text[name], images)

    @cached_property
    def _standing(self) -> Standing:
        """The corrections to the key that are still in force."""
        return standing(change for amendment in self.amendments for change in amendment.changes)

    def items(self, set: str, *, slips: bool = True) -> tuple[Item, ...]:
        """Return the items of one set, with amendments applied, and `slips` if asked."""
        items = frozen.decode_items(self.encoded_items[set], slips=slips)
        return amended_items(items, changes) if (changes := self._standing.get(set)) else items

    def papers(self, sets: Iterable[str] | None = None) -> Iterator[Paper]:
        """Yield the papers of `sets` (by default all), with amendments applied."""

        @lru_cache(maxsize=64)
        def image(digest: str) -> str:
            return str(frozen.unpack(self.encoded_images[digest]))

        for name in self.test.sets if sets is None else sets:
            yield frozen.decode_paper(name, self.items(name), self.encoded_text[name], image)
