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

from graders.errors import QbankError
from graders.quiet import warnings_ignored
from graders.scans.locate import Array, shrunk

MOST_PIXELS = 150_000_000

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF", "PPM")
_SUFFIX = re.compile(r"\.(pdf|jpe?g|jfif|png|tiff?|webp|bmp|gif|p[bgpn]m|hei[cf]|avif)", re.I)
_PDF_SIZE = 2340  # pixels along the longer edge: A4 at 200 dpi
_PICTURE_SIZE = 4200


class BadPicture(Exception):
    """Its message says what is wrong with a file or a page, and what to do."""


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
    return "".join(letter if letter.isprintable() else "_" for letter in name)


def _natural(path: Path) -> list[str | int]:
    pieces = re.split(r"([0-9]+)", str(path).casefold())
    return [int(piece) if n % 2 else piece for n, piece in enumerate(pieces)]


def find_files(paths: Iterable[Path], besides: Path) -> list[Path]:
    """The files named, and the scans at any depth in the folders named, in the order taken.

    A folder's search leaves out `besides`, where the blank sheets and question papers lie.
    """
    files = []
    for path in paths:
        if path.is_file():
            files.append(path)
            continue
        if not path.is_dir():
            raise QbankError(f"{path} is not a file or a folder. Check its name.")
        found = [
            file
            for file in path.rglob("*")
            if _SUFFIX.fullmatch(file.suffix)
            and file.is_file()
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
            and not (_is_printed(file) and file.parent.resolve() == besides.resolve())
        ]
        if not found:
            raise QbankError(f"{path} holds no scans. They must be PDF, JPEG, PNG or TIFF files.")
        files += sorted(found, key=_natural)
    return list({file.resolve(): file for file in files}.values())


def _is_printed(file: Path) -> bool:
    return bool(re.fullmatch(r"(sheet|paper|key|solution|report|card)s?(-.*)?\.pdf", file.name))


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        with warnings_ignored():
            yield
    except pypdfium2.PdfiumError as error:
        if "password" in str(error):
            raise BadPicture("the PDF has a password; save a copy without one") from error
        raise BadPicture("the PDF is damaged; save or scan it again") from error
    except Image.DecompressionBombError as error:
        raise BadPicture("the picture has over 150 million pixels; scan at 200 dpi") from error
    except PermissionError as error:
        raise BadPicture("the file cannot be opened; check its permissions") from error
    except UnidentifiedImageError as error:
        photo = path.suffix.lower() in (".heic", ".heif", ".avif")
        kind = "a kind of photo that cannot be read" if photo else "not a scan, or is damaged"
        raise BadPicture(f"the file is {kind}; save it as PDF, JPEG, PNG or TIFF") from error
    except (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError) as error:
        raise BadPicture("the file is damaged or cut short; copy or scan it again") from error


def pages_of(path: Path) -> list[Source]:
    with _explained(path):
        if _is_pdf(path):
            with closing(pypdfium2.PdfDocument(path)) as pdf:
                count = len(pdf)
        else:
            with Image.open(path, formats=_FORMATS) as image:
                # The further frames of a phone's JPEG are previews and depth maps.
                count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
        with path.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").digest()
    # The letter keeps a spreadsheet from taking an id for a number.
    ids = ("s" + hashlib.sha256(digest + b"%d" % n).hexdigest()[:12] for n in range(count))
    return [Source(path, index, count, id_) for index, id_ in enumerate(ids)]


def load(source: Source) -> Array:
    with _explained(source.path):
        if _is_pdf(source.path):
            with closing(pypdfium2.PdfDocument(source.path)) as pdf:
                page = pdf[source.index]
                bitmap = page.render(scale=_PDF_SIZE / max(*page.get_size(), 1), grayscale=True)
                return np.array(bitmap.to_pil().convert("L"))
        with Image.open(source.path, formats=_FORMATS) as image:
            image.seek(source.index)
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image.draft("L", (_PDF_SIZE, _PDF_SIZE))
            ImageOps.exif_transpose(image, in_place=True)
            return shrunk(_grey(image), _PICTURE_SIZE)


def _grey(image: Image.Image) -> Array:
    if image.mode.startswith(("I", "F")):  # Pillow would clip 16 bits to 8, not scale them
        levels = np.asarray(image, np.float32)
        return np.asarray(levels * (255 / max(float(levels.max()), 1e-6))).astype(np.uint8)
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image if image.mode == "L" else image.convert("L"))
