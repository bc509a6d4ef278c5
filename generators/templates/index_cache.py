"""The index of one folder of templates, kept between runs in the user's cache folder."""

import json
import os
import threading
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from generators.templates import index_entry
from generators.templates.index_entry import Entry

MIN_TEMPLATES_TO_CACHE = 20  # Fewer are read as quickly as their cache would be.


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_mtime_ns} {status.st_size}"


def _entry_from(fields: dict[str, Any]) -> Entry:
    fields["ask_levels"] = tuple(map(tuple, fields["ask_levels"]))
    fields.update({name: tuple(value) for name, value in fields.items() if type(value) is list})
    return Entry(**{**fields, "marks": Fraction(fields["marks"])})


def _read_cache(cache: Path, version: str, stamps: Mapping[str, str]) -> dict[str, Entry]:
    """Return the cached entries whose files have not changed. A damaged cache has none."""
    with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
        kept = json.loads(cache.read_bytes())
        if kept["version"] == version:
            rows = (row for stamp, row in kept["entries"] if stamps.get(row["id"]) == stamp)
            return {row["id"]: _entry_from(row) for row in rows}
    return {}


def _write_cache(cache: Path, version: str, rows: list[tuple[str, dict[str, Any]]]) -> None:
    with suppress(OSError):  # Without a cache, the next run is only slower.
        cache.parent.mkdir(parents=True, exist_ok=True)
        draft = cache.with_suffix(f".{os.getpid()}-{threading.get_ident()}")
        draft.write_text(json.dumps({"version": version, "entries": rows}, default=str), "ascii")
        draft.replace(cache)


def index_folder(
    folder: Path, paths: Mapping[str, Path], read_entry: Callable[[str], Entry]
) -> dict[str, Entry]:
    """Return an entry for each id in `paths`. Only new and changed files are read."""
    if len(paths) < MIN_TEMPLATES_TO_CACHE:
        return {name: read_entry(name) for name in paths}
    cache = user_cache_path("qbank") / f"index-{zlib.crc32(bytes(folder.resolve())):x}.json"
    version = f"{_stamp(Path(index_entry.__file__))} {folder.resolve()}"
    stamps = {}
    for name, path in paths.items():
        with suppress(OSError):  # Reading the file will say what is wrong with it.
            stamps[name] = _stamp(path)
    known = _read_cache(cache, version, stamps)
    entries = {name: known.get(name) or read_entry(name) for name in paths}
    if len(known) < len(entries):
        _write_cache(cache, version, [(stamps[name], vars(entries[name])) for name in stamps])
    return entries
