"""What a number shows under a spreadsheet's format, and how much of that is its meaning."""

import datetime
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from graders.keys import last_digit

# The formats that a workbook names by number alone.
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    12: "# ?/?",
    13: "# ??/??",
    14: "dd-mm-yyyy",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    45: "mm:ss",
    48: "0.0E+0",
}

_LITERAL = r'"[^"]*"|\\.|[_*].|\[[^\]]*\]'
_TOKEN = re.compile(rf"{_LITERAL}|general|e[+-]0+|.", re.IGNORECASE)
_DATE_TOKEN = re.compile(rf"{_LITERAL}|am/pm|y+|m+|d+|h+|s+|.", re.IGNORECASE)
_FRACTION = re.compile(r"(-?)(?:(\d+) +)?(\d+)/([1-9]\d*)")
_ONE_NUMBER = re.compile(r"(?P<before>\D*?)-?\d[\d,.]*(?P<after>\D*\d?)")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def plain_number(value: float) -> str:
    """Return a number with all the 15 digits that a spreadsheet keeps, and no format."""
    digits = f"{value:.15g}"
    return f"{Decimal(digits):f}" if "e-0" in digits else digits


def changes_meaning(code: str) -> bool:
    """Return whether a number under this format may mean more than its digits, as 40% or 007 do."""
    bare = re.sub(_LITERAL, "", code)
    is_date = re.search("[ymdhs]", bare.lower().replace("general", ""))
    return not is_date and bool(re.search(r'[%/"\\]|(?<![.\d+-])0[^.;]*0', code))


def decimals_shown(code: str) -> int | None:
    """Return to how many decimals a format rounds a number, or None if it is no number's format.

    A format with an exponent, or in thousands, may round whole numbers too, and gives -1.
    """
    bare = re.sub(_LITERAL, "", code).partition(";")[0].lower()
    if re.search("[ymdhs]|general", bare) or not re.search("[0#?]", bare):
        return None
    if re.search(r"e[+-]|,(?![0#?])", bare):
        return -1
    return len(found[1]) if (found := re.search(r"\.([0#?]+)", bare)) else 0


def format_matters(code: str, with_dates: bool) -> bool:
    """Return whether a cell under this format may show something other than its bare value."""
    if code.lower() in ("", "general", "@"):
        return False
    return with_dates or changes_meaning(code) or decimals_shown(code) is not None


def _literal(token: str) -> str:
    if token[0] in "[_*":
        return found[1] if (found := re.match(r"\[\$([^-\]]*)", token)) else ""
    return token.strip('"') if token[0] == '"' else token.removeprefix("\\")


def format_number(value: float, code: str) -> str:
    """Return `value` as a spreadsheet shows it under the format `code`."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    tokens = sections[0]  # The later sections only dress negative numbers and zero.
    places = [n for n, t in enumerate(tokens) if t in "0#?" or t.lower() == "general"]
    if not places or abs(value) > 1e30 or value != value:
        return plain_number(value)
    first, last = places[0] - (tokens[places[0] - 1 : places[0]] == ["."]), places[-1] + 1
    while last < len(tokens) and re.fullmatch(r"[eE][+-]0+|[/,\d]", tokens[last]):
        last += 1
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[last:]))
    number = abs(Decimal(f"{value:.15g}")) * 100 ** tokens.count("%")
    digits = _fill(number, tokens[first:last])
    return f"{'-' * (value < 0)}{before.lstrip()}{digits}{after}".strip()


def _fill(number: Decimal, tokens: list[str]) -> str:
    """Return the digits of a positive `number` under the part of a format that holds them."""
    pattern = "".join(map(_literal, tokens))
    if pattern.lower() == "general":
        return plain_number(float(number))
    if found := re.fullmatch(r"([#0?]+ +)?[#0?]+/([#0?]+|[1-9]\d*)", pattern):
        if found[2][0] in "#0?":
            near = Fraction(number).limit_denominator(10 ** len(found[2]) - 1)
            above, below = near.numerator, near.denominator
        else:
            above, below = round(number * int(found[2])), int(found[2])
        whole, above = divmod(above, below) if found[1] else (0, above)
        return f"{whole or ''} {above}/{below}".strip() if above else str(whole)
    mantissa, *exponent = re.split("[eE][+-]", pattern)
    number /= 1000 ** (len(mantissa) - len(mantissa.rstrip(",")))
    whole_places, _, decimals = mantissa.rstrip(",").partition(".")
    if exponent:
        head, power = f"{float(number):.{len(decimals)}E}".split("E")
        return f"{head}E{int(power):+0{len(exponent[0]) + 1}d}"
    rounded = number.quantize(last_digit(len(decimals)), context=_WIDE)
    left, _, right = f"{rounded:f}".partition(".")
    right = right.rstrip("0").ljust(decimals.count("0"), "0")
    left = left.zfill(whole_places.count("0"))
    if "," in whole_places:
        left = f"{int(left):,}"
    elif re.search("[^#0?]", whole_places):  # A roll such as 21-007 has marks between its digits.
        digits = list(left)
        filled = [(digits.pop() if digits else "") if c in "#0?" else c for c in whole_places[::-1]]
        left = "".join(digits + filled[::-1])
    return f"{left}.{right}" if right else left


def format_date(value: datetime.date | datetime.time, code: str) -> str:
    """Return a date or a time as a spreadsheet shows it under the format `code`."""
    tokens = _DATE_TOKEN.findall(code[:255].partition(";")[0])
    hour = "%I" if "am/pm" in code.lower() else "%H"
    names = {"yy": "%y", "yyyy": "%Y", "mmm": "%b", "mmmm": "%B", "ddd": "%a", "dddd": "%A"}
    names["am/pm"] = "%p"
    shown = ""
    for n, token in enumerate(tokens):
        word = token.lower()
        month = "%M" if ":" in tokens[max(n - 1, 0) : n + 2] else "%m"
        if word in names:
            shown += value.strftime(names[word])
        elif field := {"d": "%d", "m": month, "h": hour, "s": "%S"}.get(word[0]):
            shown += str(int(value.strftime(field))).zfill(len(word))
        else:
            shown += _literal(token)
    return shown


def meant_number(value: float, shown: str) -> str:
    """Return the text to read for a number that is displayed as `shown`.

    A percent sign, an exact fraction, leading zeros and words such as a unit are kept. Digits that
    the display rounds away are kept too, since somebody typed them.
    """
    shown, plain = shown.strip(), plain_number(value)
    if found := _FRACTION.fullmatch(shown):
        size = int(found[2] or 0) + int(found[3]) / int(found[4])
        if abs(size - abs(value)) < 1e-12:
            return shown
    digits = re.sub(r"\D", "", shown)
    is_code = re.fullmatch(r"[^\W_][\w/ -]*", shown) and not re.search(r"\dE[+-]", shown)
    if is_code and digits.lstrip("0") == plain:
        return shown
    if found := _ONE_NUMBER.fullmatch(shown):
        after = found["after"]
        if after.strip() == "%":
            # The format 0"%" only prints the sign, and does not multiply by a hundred.
            size = float(re.sub(r"[^\d.]", "", shown.replace(",", ".")).split(".")[0] or 0)
            scaled = abs(size - abs(value) * 100) < 1 or abs(size - abs(value)) >= 1
            return f"{plain_number(value * 100) if scaled else plain}%"
        if re.match(r" ?(?:[^\W\d]|°)", after) and not re.match("[eE][+-]", after):
            return plain + after
    return plain
