"""Keeping what is slow to work out and the same for many candidates."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Memory(Generic[Value]):
    """The `size` values used last. When a whole hall asks at once, one thread does the work."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._values: OrderedDict[Hashable, Value] = OrderedDict()
        self._reading, self._making = Lock(), Lock()

    def _find(self, key: Hashable) -> Value | None:
        with self._reading:
            if key in self._values:
                self._values.move_to_end(key)
            return self._values.get(key)

    def get(self, key: Hashable, make: Callable[[], Value]) -> Value:
        if (value := self._find(key)) is not None:
            return value
        with self._making:
            if (value := self._find(key)) is None:
                value = make()
                with self._reading:
                    self._values[key] = value
                    if len(self._values) > self._size:
                        self._values.popitem(last=False)
            return value
