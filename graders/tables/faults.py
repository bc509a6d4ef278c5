"""Cells that a spreadsheet has spoilt, and the cause to give for each."""

import re

UNCALCULATED = "#UNCALCULATED!"
PICTURE = "#PICTURE!"
STRUCK_OUT = " (struck out)"
SHOWN_AS = " (shown as "

_ERROR = re.compile(r"#(?:N/A|NAME\?|DIV/0!|[A-Z_]+!|##+)|Err:\d{3}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(
    rf"\d{{4}}-\d\d-\d\d(?: \d\d:\d\d:\d\d)?|\d\d?-{_MONTH}(?:-\d{{2,4}})?|{_MONTH}-\d\d",
    re.IGNORECASE,
)
_TIME = re.compile(r"(?:\d+ days?, )?\d\d?:\d\d:00(?: [AP]M)?|\d\d:\d\d:\d\d(?:\.\d+)?")


def missing_value(text: str) -> str:
    """Return why a cell holds no value at all, as a phrase, or "" if it holds one."""
    if text == UNCALCULATED:
        return (
            "the cell holds a formula that was never calculated; open the file in a spreadsheet, "
            "recalculate it and save it"
        )
    if text == PICTURE or text.startswith("=DISPIMG("):
        return "the cell holds a picture; type what it shows"
    if text.endswith(STRUCK_OUT):
        return "the cell is struck out; clear it, or remove the line through it"
    if _ERROR.fullmatch(text):
        return f"the cell shows the spreadsheet's error {text}; type its value"
    return ""


def turned_to_date(text: str) -> str:
    """Return a phrase if a cell looks like a fraction or ratio that became a date, else ""."""
    if _DATE.fullmatch(text):
        example = "a fraction such as 1/2 into a date"
    elif _TIME.fullmatch(text):
        example = "a ratio such as 2:1 into a time"
    else:
        return ""
    return f"a spreadsheet has probably turned {example}; format the cell as text and retype it"


def cell_fault(text: str) -> str:
    """Return why a cell cannot be taken as an answer, a key or a roll, or "" if it can."""
    return missing_value(text) or turned_to_date(text)


def with_display(stored: str, shown: str) -> str:
    """Return one text for a number whose cell hides some of its digits."""
    return f"{stored}{SHOWN_AS}{shown})"


def stored_and_shown(text: str) -> tuple[str, str]:
    """Return the two numbers in a text from `with_display`. Any other text is both of them."""
    stored, _, shown = text.partition(SHOWN_AS)
    return (stored, shown[:-1]) if shown.endswith(")") and len(text) < 100 else (text, text)
