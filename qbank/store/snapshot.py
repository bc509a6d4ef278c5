"""A stored test copied into memory, so that its files are written with no transaction open."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from generators.question import Paper
from graders.items import Item
from qbank.store import frozen
from qbank.store.records import Amendment, Standing, StoredTest, amended_items, standing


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

    @cached_property
    def _standing(self) -> Standing:
        return standing(change for amendment in self.amendments for change in amendment.changes)

    def items(self, set: str) -> tuple[Item, ...]:
        """Return the items of one set, with amendments applied."""
        items = frozen.decode_items(self.encoded_items[set])
        return amended_items(items, changes) if (changes := self._standing.get(set)) else items

    def papers(self, sets: Iterable[str] | None = None) -> Iterator[Paper]:
        """Yield the papers of `sets` (by default all), with amendments applied."""

        @lru_cache(maxsize=64)
        def image(digest: str) -> str:
            return str(frozen.unpack(self.encoded_images[digest]))

        for name in self.test.sets if sets is None else sets:
            yield frozen.decode_paper(name, self.items(name), self.encoded_text[name], image)
