"""A document's pictures as the PNG or JPEG files of a template."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from PIL import Image, ImageDraw, ImageFont, ImageOps

from generators.importing.lines import Picture
from generators.templates.loading import MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS
from graders.errors import Invalid

DrawSvg: TypeAlias = Callable[[str], tuple[bytes, float]]
"""Turns SVG markup into a PNG file and its width in millimetres."""

_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_MM_PER_PIXEL = 25.4 / 96  # A picture with no stated size prints at 96 pixels to the inch.
_PAGE_WIDTH = 160  # millimetres
_JOINED_PIXELS_PER_MM = 8


@dataclass(frozen=True)
class ImageFile:
    """A PNG or JPEG. `width` is in millimetres, or 0 to print it at 96 pixels to the inch."""

    content: bytes
    width: float = 0

    @property
    def suffix(self) -> str:
        return ".png" if self.content.startswith(b"\x89") else ".jpg"


def image_file(picture: Picture, draw_svg: DrawSvg) -> ImageFile:
    """Return a picture as the document shows it. The refusal's message is a phrase for a loss."""
    content, width = picture.content, picture.width
    if b"<svg" in content[:1000]:
        try:
            content, own_width = draw_svg(content.decode(errors="replace"))
        except Invalid as error:
            raise Invalid("an SVG picture is damaged") from error
        width = width or own_width
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > MAX_IMAGE_PIXELS:
                raise Invalid(f"a picture has more than {MAX_IMAGE_PIXELS:,} pixels")
            opened.load()
            is_altered = any((*picture.crop, picture.turn, *picture.flips))
            is_altered |= opened.getexif().get(0x0112, 1) != 1
            if opened.format not in _FORMATS[:2] or is_altered or len(content) > MAX_IMAGE_BYTES:
                shown = _as_shown(opened, picture)
                content = _save(shown, is_photo=opened.format == "JPEG")
                width *= shown.width / shown.height if picture.turn % 180 == 90 else 1
            is_natural = abs(width - opened.width * _MM_PER_PIXEL) < 1 and not is_altered
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        is_metafile = (
            content.startswith((b"\xd7\xcd\xc6\x9a", b"\1\0\t\0")) or b" EMF" in content[:50]
        )
        if is_metafile:
            raise Invalid("a WMF or EMF picture was not read; paste it again as PNG") from error
        raise Invalid("a picture is damaged, or is of a kind that cannot be read") from error
    return ImageFile(content, 0 if is_natural else round(min(width, _PAGE_WIDTH), 1))


def _on_white(image: Image.Image) -> Image.Image:
    white = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(white, image.convert("RGBA")).convert("RGB")


def _as_shown(opened: Image.Image, picture: Picture) -> Image.Image:
    image = _on_white(ImageOps.exif_transpose(opened))
    left, top, right, bottom = (max(share, 0) for share in picture.crop)
    box = (left, top, 1 - right, 1 - bottom)
    x0, y0, x1, y1 = (round(s * edge) for s, edge in zip(box, image.size * 2, strict=True))
    image = image.crop((x0, y0, x1, y1))
    image = ImageOps.mirror(image) if picture.flips[0] else image
    image = ImageOps.flip(image) if picture.flips[1] else image
    return image.rotate(-picture.turn, Image.Resampling.BICUBIC, expand=True, fillcolor="white")


def _save(image: Image.Image, *, is_photo: bool = False) -> bytes:
    """Return an image as a PNG, or else as a JPEG that is small enough for a template."""
    while True:
        image.save(saved := io.BytesIO(), "JPEG" if is_photo else "PNG", quality=90)
        if saved.tell() <= MAX_IMAGE_BYTES:
            return saved.getvalue()
        image, is_photo = image.reduce(2) if is_photo else image, True


def join_images(files: Sequence[ImageFile], captions: Sequence[str]) -> ImageFile:
    """Return several pictures as one, in rows across the page, each above its caption if any."""
    if len(files) == 1 and not captions[0]:
        return files[0]
    scale, gap = _JOINED_PIXELS_PER_MM, 5 * _JOINED_PIXELS_PER_MM
    placed: list[tuple[Image.Image, int, int]] = []
    x = y = bottom = 0
    for file, caption in zip(files, captions, strict=True):
        with Image.open(io.BytesIO(file.content)) as opened:
            width = round(min(file.width or opened.width * _MM_PER_PIXEL, _PAGE_WIDTH) * scale)
            image = ImageOps.contain(_on_white(opened), (max(width, 1), 200 * scale))
        starts_options = caption and not any(captions[: len(placed)])
        if x and (starts_options or x + image.width > _PAGE_WIDTH * scale):
            x, y = 0, bottom + gap
        placed.append((image, x, y))
        x, bottom = x + image.width + gap, max(bottom, y + image.height + gap * bool(caption))
    size = max(x + max(image.width, gap) for image, x, _ in placed), bottom
    if size[0] * size[1] > MAX_IMAGE_PIXELS:
        raise Invalid("The question has more pictures than fit on a page. Remove some.")
    page = Image.new("RGB", size, "white")
    font = ImageFont.load_default(3.6 * scale)
    for (image, x, y), caption in zip(placed, captions, strict=True):
        page.paste(image, (x, y))
        middle = x + max(image.width, gap) / 2, y + image.height + gap / 2
        ImageDraw.Draw(page).text(middle, caption, "black", font, anchor="mm")
    return ImageFile(_save(page), round(size[0] / scale, 1))
