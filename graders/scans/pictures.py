"""The pages of the files that a scanner or a phone makes, as grey pictures."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageOps, UnidentifiedImageError

from graders.errors import NotFound
from graders.quiet import warnings_ignored
from graders.scans.locate import Array, shrink
from graders.scans.sides import SCAN_SUFFIX

MOST_PIXELS = 150_000_000

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF", "PPM", "AVIF")
_HEIC_STARTS = (b"ftypheic", b"ftypheix", b"ftyphevc", b"ftypheim", b"ftypmif1", b"ftypmsf1")
_PDF_SIZE = 2340  # pixels along the longer edge: A4 at 200 dpi
_PICTURE_SIZE = 4200


class BadPicture(Exception):
    """A file or a page that cannot be read. The message gives the cause and the remedy."""


@dataclass(frozen=True)
class Source:
    """Page `index` of a file that has `count`. `id` is the same wherever the file is moved."""

    path: Path
    index: int
    count: int
    id: str

    @property
    def place(self) -> str:
        name = printable(self.path.name)
        return f"{name}, page {self.index + 1}" if self.count > 1 else name


def printable(name: str) -> str:
    """Return a file's name with _ in place of any character that cannot be shown."""
    return "".join(letter if letter.isprintable() else "_" for letter in name)


def _natural_order(path: Path) -> list[str | int]:
    pieces = re.split(r"([0-9]+)", str(path).casefold())
    return [int(piece) if n % 2 else piece for n, piece in enumerate(pieces)]


def find_files(paths: Iterable[Path], besides: Path) -> list[Path]:
    """Return the files named, and the scans at any depth in the folders named.

    A folder's search leaves out `besides`, where the blank sheets and question papers lie.
    """
    files = []
    for path in paths:
        if path.is_file():
            files.append(path)
            continue
        if not path.is_dir():
            raise NotFound(f"{path} is not a file or a folder. Check its name.", field="files")
        found = [
            file
            for file in path.rglob("*")
            if SCAN_SUFFIX.fullmatch(file.suffix)
            and file.is_file()
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
            and not (_is_our_own_pdf(file) and file.parent.resolve() == besides.resolve())
        ]
        if not found:
            raise NotFound(
                f"{path} holds no scans. They must be PDF, JPEG, HEIC, PNG or TIFF files.",
                field="files",
            )
        files += sorted(found, key=_natural_order)
    return list({file.resolve(): file for file in files}.values())


def _is_our_own_pdf(file: Path) -> bool:
    return bool(re.fullmatch(r"(sheet|paper|key|solution|report|card)s?(-.*)?\.pdf", file.name))


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


@contextmanager
def _explain_errors() -> Iterator[None]:
    """Turn what a picture library raises into a `BadPicture` that gives the remedy."""
    try:
        with warnings_ignored():
            yield
    except pypdfium2.PdfiumError as error:
        if "password" in str(error):
            raise BadPicture("the PDF has a password; save a copy without one") from error
        raise BadPicture("the PDF is damaged; save or scan it again") from error
    except Image.DecompressionBombError as error:
        raise BadPicture("the picture has over 150 million pixels; scan at 200 dpi") from error
    except ImportError as error:
        raise BadPicture(
            "HEIC photos need one more library; run pip install pillow-heif"
        ) from error
    except PermissionError as error:
        raise BadPicture("the file cannot be opened; check its permissions") from error
    except UnidentifiedImageError as error:
        raise BadPicture(
            "the file is not a scan, or is damaged; save it as PDF, JPEG, PNG or TIFF"
        ) from error
    except (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError, RuntimeError) as error:
        raise BadPicture("the file is damaged or cut short; copy or scan it again") from error


@contextmanager
def _open_picture(path: Path) -> Iterator[Image.Image]:
    # Given a name, Pillow maps an uncompressed TIFF into memory, and scrambles one that is turned.
    with path.open("rb") as file:
        is_heic = file.read(12)[4:] in _HEIC_STARTS
        file.seek(0)
        if is_heic:
            # The class is used directly, since registering it would change Pillow for the caller.
            from pillow_heif import HeifImageFile

            yield HeifImageFile(file)  # type: ignore[no-untyped-call]
        else:
            Image.init()
            yield Image.open(file, formats=[name for name in _FORMATS if name in Image.OPEN])


def pages_of(path: Path) -> list[Source]:
    """Return each page of a PDF or a TIFF, or the one page of any other picture."""
    with _explain_errors():
        if _is_pdf(path):
            with closing(pypdfium2.PdfDocument(path)) as pdf:
                count = len(pdf)
        else:
            with _open_picture(path) as image:
                # The further frames of a phone's JPEG are previews and depth maps.
                count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
        with path.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").digest()
    # The letter keeps a spreadsheet from taking an id for a number.
    ids = ("s" + hashlib.sha256(digest + b"%d" % n).hexdigest()[:12] for n in range(count))
    return [Source(path, index, count, id_) for index, id_ in enumerate(ids)]


def load_picture(source: Source) -> Array:
    """Return a page in grey, the way up that its file says."""
    with _explain_errors():
        if _is_pdf(source.path):
            with closing(pypdfium2.PdfDocument(source.path)) as pdf:
                page = pdf[source.index]
                bitmap = page.render(scale=_PDF_SIZE / max(*page.get_size(), 1), grayscale=True)
                return np.array(bitmap.to_pil().convert("L"))
        with _open_picture(source.path) as image:
            if source.index:
                image.seek(source.index)
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image.draft("L", (_PDF_SIZE, _PDF_SIZE))
            ImageOps.exif_transpose(image, in_place=True)
            return shrink(_to_grey(image), _PICTURE_SIZE)


def _to_grey(image: Image.Image) -> Array:
    if image.mode.startswith(("I", "F")):  # Pillow would clip 16 bits to 8, not scale them
        levels = np.asarray(image, np.float32)
        return np.asarray(levels * (255 / max(float(levels.max()), 1e-6))).astype(np.uint8)
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image if image.mode == "L" else image.convert("L"))
