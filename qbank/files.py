"""Where output goes, what it may be called, and writing it whole or not at all."""

import errno
import hashlib
import os
import re
import secrets
import time
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import Self

from graders.errors import Invalid, QbankError, mention

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST = 80  # characters; at three bytes each, a Hindi name still fits a 255-byte limit
_LEFTOVER = re.compile(r"\.qbank-(\d+)-[0-9a-f]+\.part")
_DAY = 24 * 60 * 60


def folded(name: str) -> str:
    """Return a key that is equal for two names that Windows or macOS takes for one folder."""
    return unicodedata.normalize("NFC", name).casefold()


def check_name(name: str, kind: str = "test") -> str:
    """Return the name of a test or series, or refuse it if some system forbids such a folder."""
    if not name.strip():
        problem = "is empty"
    elif len(name) > _LONGEST or len(name.encode(errors="replace")) > 3 * _LONGEST:
        problem = f"is longer than {_LONGEST} characters"
    elif found := _FORBIDDEN.search(name):
        problem = f"holds {found.group()!a}"
    elif name != name.strip().strip("."):
        problem = "begins or ends with a dot or a space"
    elif _DEVICE.match(name):
        problem = "is reserved by Windows"
    else:
        return name
    raise Invalid(
        f"The {kind}'s name {name[: _LONGEST + 1]!r} {problem}, so it cannot name a folder. "
        "Use letters, digits and hyphens, as in mock-1.",
        field="name",
    )


def _with_hash(plain: str, text: str) -> str:
    return f"{plain}-{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"


def safe_name(text: str) -> str:
    """Return a roll or a set as part of a file name. An altered text gets a short tag,
    so that 21/ME/1 and 21-ME-1 stay different files."""
    plain = _FORBIDDEN.sub("-", text)[:50].strip().strip(". ")
    if _DEVICE.match(plain):
        plain = f"_{plain}"
    return text if text and plain == text else _with_hash(plain, text)


def safe_names(texts: Iterable[str]) -> dict[str, str]:
    """Return the `safe_name` of each text, kept apart even where two differ only in case."""
    names: dict[str, str] = {}
    taken: set[str] = set()
    for text in dict.fromkeys(texts):
        name = safe_name(text)
        names[text] = _with_hash(name, text) if folded(name) in taken else name
        taken.add(folded(names[text]))
    return names


def output_folder(name: str, out: str | Path | None = None) -> Path:
    """The folder for the files of test `name`. It is made when the first file is written."""
    return Path("exports", check_name(name)) if out is None else Path(out)


def _refusal(error: OSError, path: Path, *, replacing: bool = False) -> QbankError:
    """Return the error that says why `path` cannot be written, and what to do."""
    elsewhere = f"another folder with {mention('out')}"
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cause = f"the disk is full. Free some space, or choose {elsewhere}"
    elif isinstance(error, IsADirectoryError):
        cause = f"a folder has that name. Move it, or choose {elsewhere}"
    elif isinstance(error, NotADirectoryError | FileExistsError):
        cause = f"a file stands where its folder should be. Choose {elsewhere}"
    elif replacing and error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY):
        cause = "it is read-only, or open in another program such as Excel. Close it and try again"
    elif error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        cause = f"the folder is read-only. Choose {elsewhere}"
    else:
        cause = f"{error.strerror or error}. Choose {elsewhere}"
    return QbankError(f"Cannot write {path}: {cause}.", field="out")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn the system's errors in writing `path` into a refusal with a remedy."""
    try:
        yield
    except OSError as error:
        raise _refusal(error, path) from error


def check_writable(paths: Iterable[Path]) -> None:
    """Refuse files that could not be written or replaced, without changing any."""
    for path in paths:
        with writing(path):
            folder = next(parent for parent in path.absolute().parents if parent.exists())
            if not folder.is_dir():
                raise NotADirectoryError
            if not os.access(folder, os.W_OK):
                raise PermissionError(errno.EACCES, "read-only")
        try:
            path.open("rb+").close()  # On Windows this fails while Excel has the file open.
        except FileNotFoundError:
            continue
        except OSError as error:
            raise _refusal(error, path, replacing=True) from error


def _temporary_path(path: Path) -> Path:
    return path.with_name(f".qbank-{int(time.time())}-{secrets.token_hex(8)}.part")


def _set_aside(path: Path) -> Path | None:
    """Keep the file at `path`, if there is one, under a second name, and return that name."""
    if path.is_dir():
        raise IsADirectoryError
    if not path.exists():
        return None
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")
    kept = _temporary_path(path)
    # A link leaves no moment without a file. Windows could not delete one to an open file.
    if os.name != "nt":
        with suppress(OSError):
            os.link(path, kept)
            return kept
    path.rename(kept)
    return kept


class Batch:
    """Files that are written under temporary names, then take their own names together.

    They are put in place by `place()` or at the end of the `with` block. If the block fails, even
    after `place()`, the old files come back. To change files and store together, write the files
    with no transaction open, then commit, then call `place_after_commit`.
    """

    def __init__(self) -> None:
        self._staged: dict[Path, Path | None] = {}  # final name -> temporary one; None: remove
        self._placed: list[tuple[Path, Path | None]] = []  # final name, and the file it replaced
        self._folders: set[Path] = set()
        self._made: list[Path] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, trace: TracebackType | None
    ) -> None:
        if kind is not None:
            self._undo()
            return
        try:
            self.place()
        except BaseException:
            self._undo()
            raise
        _discard(kept for _, kept in self._placed)

    def stage(self, path: Path) -> Path:
        """Return an empty temporary file that will become `path`. Any process may fill it."""
        with writing(path):
            self._prepare(path.parent)
            _discard([self._staged.get(path)])
            self._staged[path] = temporary = _temporary_path(path)
            temporary.touch(exist_ok=False)
        return temporary

    @contextmanager
    def file(self, path: Path) -> Iterator[Path]:
        """Give a temporary file as `stage` does, and explain any error in filling it."""
        with writing(path):
            yield self.stage(path)

    def write(self, path: Path, content: str | bytes) -> Path:
        """Stage `content` as `path`, and return `path`. Text is UTF-8, its line ends untouched."""
        with self.file(path) as temporary:
            temporary.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def remove(self, path: Path) -> None:
        """Take away an out-of-date file, if it is there, when the others are put in place."""
        _discard([self._staged.get(path)])
        self._staged[path] = None

    def abandon(self) -> None:
        """Throw away the staged files, so that the end of the block changes nothing."""
        _discard(self._staged.values())
        self._staged.clear()

    def check_replaceable(self) -> None:
        """Refuse now if a staged file could not take its name, as far as that can be foreseen."""
        for path in self._staged:
            try:
                if path.exists():
                    if path.is_dir():
                        raise IsADirectoryError
                    path.open("rb+").close()  # Windows refuses this for a file open in Excel.
            except OSError as error:
                raise _refusal(error, path, replacing=True) from error

    def place_after_commit(self, command: str) -> None:
        """Put the files in place. If that fails, say that `command` writes them from the store."""
        try:
            self.place()
        except QbankError as error:
            raise QbankError(
                f"{error.message} The change itself is stored. To write its files, run: {command}",
                field=error.field,
            ) from error

    def place(self) -> None:
        """Give every staged file its own name."""
        for path, temporary in self._staged.items():
            if temporary:
                with writing(path), temporary.open("rb+") as file:
                    os.fsync(file.fileno())
        for path, temporary in list(self._staged.items()):
            try:
                self._placed.append((path, _set_aside(path)))
                if temporary:
                    temporary.replace(path)
                else:
                    path.unlink(missing_ok=True)
            except OSError as error:
                raise _refusal(error, path, replacing=True) from error
            del self._staged[path]

    def _prepare(self, folder: Path) -> None:
        """Make the folder if need be, and clear what a killed command left there long ago."""
        if folder in self._folders:
            return
        self._made += [f for f in reversed((folder, *folder.parents)) if not f.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        self._folders.add(folder)
        # What a killed command left. A younger file may belong to one that is still running.
        _discard(
            path
            for path in folder.glob(".qbank-*.part")
            if (found := _LEFTOVER.fullmatch(path.name)) and int(found[1]) < time.time() - _DAY
        )

    def _undo(self) -> None:
        """Remove the batch's new files and folders, and put back the files that it replaced."""
        _discard(self._staged.values())
        for path, kept in reversed(self._placed):
            with suppress(OSError):
                if kept:
                    if not (path.exists() and kept.samefile(path)):
                        kept.replace(path)
                    kept.unlink(missing_ok=True)
                else:
                    path.unlink()
        for folder in reversed(self._made):
            with suppress(OSError):
                folder.rmdir()


def _discard(paths: Iterable[Path | None]) -> None:
    for path in paths:
        if path:
            with suppress(OSError):
                path.unlink()


def write_file(path: Path, content: str | bytes) -> Path:
    """Write one file whole or not at all, making its folder if need be. Return `path`."""
    with Batch() as batch:
        return batch.write(path, content)
