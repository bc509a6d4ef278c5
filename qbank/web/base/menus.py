"""Where one area shows up in another: the menu, the tabs of a test and the home page."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from flask import Blueprint, current_app, request

from qbank.web.base.access import may_open


@dataclass(frozen=True)
class Link:
    """A link to `endpoint`. It is marked as current on the pages of the blueprints in `areas`."""

    order: int
    label: str
    endpoint: str
    icon: str = ""
    areas: tuple[str, ...] = ()

    @property
    def is_current(self) -> bool:
        return request.endpoint == self.endpoint or not set(self.areas).isdisjoint(
            request.blueprints
        )


@dataclass(frozen=True)
class Waiting:
    """Something that waits for a person, as the home page lists it."""

    text: str
    action: str
    address: str


def _register(pages: Blueprint, place: str, entry: Any) -> None:
    pages.record_once(lambda state: state.app.extensions.setdefault(place, []).append(entry))


def add_to_menu(
    pages: Blueprint, order: int, label: str, endpoint: str, icon: str, also: tuple[str, ...] = ()
) -> None:
    """Add a link to the main menu, for those who may open it. `icon` is an id in icons.svg.

    The link is marked as current on this blueprint's pages, and on those of the `also` named.
    """
    _register(pages, "menu", Link(order, label, endpoint, icon, (pages.name, *also)))


def add_test_tab(pages: Blueprint, order: int, label: str, endpoint: str) -> None:
    """Add a tab to every test's page. The route takes the test's `name`."""
    _register(pages, "test_tabs", Link(order, label, endpoint))


def add_waiting(pages: Blueprint, find: Callable[[], Iterable[Waiting]]) -> None:
    """Let the home page list what `find` returns. It must be quick, and heed the visitor's role."""
    _register(pages, "waiting", find)


def links(place: str) -> list[Link]:
    """Return the links of "menu" or "test_tabs" that the visitor may open."""
    found: list[Link] = current_app.extensions.get(place, [])
    shown = sorted((link for link in found if may_open(link.endpoint)), key=lambda link: link.order)
    if any(link.endpoint == request.endpoint for link in shown):
        return [replace(link, areas=()) for link in shown]
    # Of an area's several links, the first stands for its other pages.
    firsts = {link.areas: link for link in reversed(shown)}
    return [link if firsts[link.areas] is link else replace(link, areas=()) for link in shown]


def all_waiting() -> list[Waiting]:
    return [each for find in current_app.extensions.get("waiting", []) for each in find()]
