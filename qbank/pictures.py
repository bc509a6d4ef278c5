"""Reading a picture that a user has sent, within limits."""

from io import BytesIO

from PIL import Image, ImageOps

from graders.errors import Invalid

MAX_PIXELS = 40_000_000


def read_picture(content: bytes, *, field: str) -> Image.Image:
    """Return the picture upright and on a white ground, without any of the file's other data."""
    try:
        with Image.open(BytesIO(content), formats=("PNG", "JPEG", "WEBP", "GIF", "BMP")) as opened:
            if opened.width * opened.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise Invalid(
            "The picture has more than 40 million pixels. Save a smaller copy.", field=field
        ) from error
    except (OSError, ValueError, SyntaxError, RuntimeError) as error:
        raise Invalid(
            "That file cannot be read as a picture. Save it as PNG or JPEG.", field=field
        ) from error
    flat = Image.new("RGB", picture.size, "white")
    flat.paste(picture, mask=picture)
    return flat
