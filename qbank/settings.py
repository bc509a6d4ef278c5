"""qbank.yaml in the current folder: what an institute wants at the top of its pages."""

from base64 import b64encode
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path

from generators.templates.yaml_files import parse_yaml, read_text
from graders.errors import Invalid, did_you_mean

FILE = "qbank.yaml"

_FIELDS = ("institute", "address", "logo")
_MAX_TEXT = 200
_MAX_BYTES = 10_000_000
_MAX_PIXELS = 40_000_000
_PRINTED_PIXELS = (400, 400)  # 400 to the inch at the size printed; it is in every paper


@dataclass(frozen=True)
class Settings:
    """`logo` is a data: URI, or "". `engine` is the PDF engine that the user asked for, if any."""

    institute: str = ""
    address: str = ""
    logo: str = ""
    engine: str | None = None


def _text(path: Path, field: str, value: object) -> str:
    if isinstance(value, list | dict | bool):
        raise Invalid(f"{path}: {field}: must be text. Put 'single quotes' round it.")
    text = "" if value is None else str(value).strip()
    if len(text) > _MAX_TEXT:
        raise Invalid(f"{path}: {field}: is longer than {_MAX_TEXT} characters. Shorten it.")
    return text


def _logo(path: Path, name: str) -> str:
    from PIL import Image, ImageOps

    def refusal(problem: str) -> Invalid:
        return Invalid(f"{path}: logo: {name} {problem}.")

    folder = path.parent.resolve()
    try:
        file = (folder / name.replace("\\", "/")).resolve()
        if "://" in name or not file.is_relative_to(folder):
            raise refusal(f"is outside this folder. Copy the picture next to {FILE}")
        if not file.is_file():
            raise refusal(f"is not there. Copy the picture next to {FILE}, or correct the name")
        if file.stat().st_size > _MAX_BYTES:
            raise refusal(f"is larger than {_MAX_BYTES // 1_000_000} MB. Save a smaller copy")
        with Image.open(file, formats=("PNG", "JPEG")) as opened:
            if opened.width * opened.height > _MAX_PIXELS:
                raise Image.DecompressionBombError
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise refusal("has more than 40 million pixels. Save a smaller copy") from error
    except (OSError, ValueError, SyntaxError, RuntimeError) as error:
        raise refusal("cannot be read as a picture. Save it as PNG or JPEG") from error
    picture.thumbnail(_PRINTED_PIXELS)
    # On white and as JPEG, which goes into a PDF as it is, at no cost per paper.
    flat = Image.new("RGB", picture.size, "white")
    flat.paste(picture, mask=picture)
    flat.save(saved := BytesIO(), "JPEG", quality=92, subsampling=0)
    return f"data:image/jpeg;base64,{b64encode(saved.getvalue()).decode()}"


def load_settings(folder: Path = Path()) -> Settings:
    """Return the settings of `folder`. Without a file, pages have no institute and no logo."""
    path = folder / FILE
    if not path.exists():
        return Settings()
    data = parse_yaml(read_text(path), path, may_be_empty=True)
    for field in data:
        if field not in _FIELDS:
            raise Invalid(
                f"{path}: {field}: is not a setting.{did_you_mean(str(field), _FIELDS)} "
                f"The settings are {', '.join(_FIELDS)}."
            )
    institute, address, logo = (_text(path, field, data.get(field)) for field in _FIELDS)
    return Settings(institute, address, _logo(path, logo) if logo else "")
