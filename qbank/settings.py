"""qbank.yaml in the current folder: what an institute wants at the top of its pages."""

import re
from base64 import b64encode
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path

from generators.templates.yaml_files import parse_yaml, read_text
from graders.errors import Invalid, did_you_mean

FILE = "qbank.yaml"
EMAIL_ADDRESS = re.compile(r"[\w%+'-]+(\.[\w%+'-]+)*@[\w-]+(\.[\w-]+)+", re.ASCII)

_FIELDS = ("institute", "address", "logo")
_MAIL_FIELDS = ("host", "from", "user", "security", "port")
_MAIL_PORTS = {"starttls": 587, "ssl": 465, "none": 25}
MAX_TEXT = 200
_MAX_BYTES = 10_000_000
_MAX_PIXELS = 40_000_000
_PRINTED_PIXELS = (400, 400)  # 400 to the inch at the size printed; it is in every paper


@dataclass(frozen=True)
class MailServer:
    """The institute's SMTP server. `security` is starttls, ssl or none."""

    host: str
    port: int
    sender: str
    user: str
    security: str


@dataclass(frozen=True)
class Settings:
    """`logo` is a data: URI, or "". `engine` is the PDF engine that the user asked for, if any."""

    institute: str = ""
    address: str = ""
    logo: str = ""
    engine: str | None = None
    mail: MailServer | None = None


def _text(path: Path, field: str, value: object) -> str:
    if isinstance(value, list | dict | bool):
        raise Invalid(f"{path}: {field}: must be text. Put 'single quotes' round it.")
    text = "" if value is None else str(value).strip()
    if len(text) > MAX_TEXT:
        raise Invalid(f"{path}: {field}: is longer than {MAX_TEXT} characters. Shorten it.")
    return text


def _logo(path: Path, name: str) -> str:
    """Load the logo that the settings file names, and return it as a data URL."""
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


def _mail_server(path: Path, given: object) -> MailServer:
    def refusal(problem: str) -> Invalid:
        return Invalid(f"{path}: mail: {problem}.")

    if not isinstance(given, dict):
        raise refusal("needs host: and from: on indented lines under it")
    for field in given:
        if field == "password":
            raise refusal("must not hold the password. Put that in QBANK_MAIL_PASSWORD")
        if field not in _MAIL_FIELDS:
            raise refusal(f"{field}: is not a setting. They are {', '.join(_MAIL_FIELDS)}")
    host, sender, user, security, port = (_text(path, f, given.get(f)) for f in _MAIL_FIELDS)
    security = security.lower() or ("ssl" if port == "465" else "starttls")
    if not re.fullmatch(r"[\w.-]+", host, re.ASCII):
        raise refusal("host: must be the server's name alone, with no port")
    if not EMAIL_ADDRESS.fullmatch(sender):
        raise refusal("from: must be one email address")
    if security not in _MAIL_PORTS:
        raise refusal(f"security: must be one of {', '.join(_MAIL_PORTS)}")
    if port and not (re.fullmatch("[0-9]+", port) and 0 < int(port) < 65536):
        raise refusal("port: must be a number, such as 587")
    if user and security == "none" and host not in ("localhost", "127.0.0.1"):
        raise refusal("would send the password unencrypted. Set security: to starttls or ssl")
    return MailServer(host, int(port or _MAIL_PORTS[security]), sender, user, security)


def load_settings(folder: Path = Path()) -> Settings:
    """Return the settings of `folder`. Without a file, pages have no institute and no logo."""
    path = folder / FILE
    if not path.exists():
        return Settings()
    data = parse_yaml(read_text(path), path, may_be_empty=True)
    for field in data:
        if field not in (*_FIELDS, "mail"):
            raise Invalid(
                f"{path}: {field}: is not a setting.{did_you_mean(str(field), _FIELDS)} "
                f"The settings are {', '.join(_FIELDS)} and mail."
            )
    institute, address, logo = (_text(path, field, data.get(field)) for field in _FIELDS)
    mail = None if data.get("mail") is None else _mail_server(path, data["mail"])
    return Settings(institute, address, _logo(path, logo) if logo else "", mail=mail)
