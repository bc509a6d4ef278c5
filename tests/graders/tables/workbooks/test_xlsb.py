"""No free program writes xlsb, so this workbook is put together from the records of MS-XLSB."""

import zipfile
from struct import pack

import pytest

from graders.errors import Invalid
from graders.tables.table import read_table

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def record(kind, *fields):
    content = b"".join(fields)
    start = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
    return start + bytes([len(content)]) + content


def text(words):
    return pack("<I", len(words)) + words.encode("utf-16-le")


def links(**targets):
    each = (
        f'<Relationship Id="{kind}" Type="{OFFICE}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    space = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{"".join(each)}</Relationships>'


def counted(kind, *records):
    return record(kind, pack("<I", len(records))) + b"".join(records) + record(kind + 1)


def save(path, last_row=1):
    fonts = [
        record(43, pack("<4H", 220, flags, 400, script), bytes(13), text("Calibri"))
        for flags, script in ((0, 0), (0, 1), (8, 0))
    ]
    styles = [
        record(47, pack("<3H", 0, code, font), bytes(10))
        for code, font in ((0, 0), (9, 0), (164, 0), (2, 0), (0, 2))
    ]
    cells = [
        record(5, pack("<IId", column, style, value))
        for column, (style, value) in enumerate([(0, 2.5), (1, 0.4), (2, 7), (3, 0.333), (4, 5)])
    ]
    cells += [record(7, pack("<3I", 5, 0, 0)), record(3, pack("<IIB", 6, 0, 7))]
    parts = {
        "_rels/.rels": links(officeDocument="xl/workbook.bin"),
        "xl/_rels/workbook.bin.rels": links(
            worksheet="worksheets/sheet1.bin",
            styles="styles.bin",
            sharedStrings="sharedStrings.bin",
        ),
        "xl/workbook.bin": record(131)
        + record(143)
        + record(156, pack("<II", 0, 1), text("worksheet"), text("Class"))
        + record(144)
        + record(157, bytes(26))
        + record(132),
        "xl/styles.bin": record(278)
        + counted(615, record(44, pack("<H", 164), text("000")))
        + counted(611, *fonts)
        + counted(626, styles[0])
        + counted(617, *styles)
        + record(279),
        "xl/sharedStrings.bin": record(159, pack("<II", 1, 1))
        + record(19, b"\1", text("103"), pack("<IHH", 1, 2, 1))
        + record(160),
        "xl/worksheets/sheet1.bin": record(129)
        + record(148, pack("<4I", 0, last_row, 0, 6))
        + record(145)
        + record(0, pack("<I", last_row), bytes(13))
        + b"".join(cells)
        + record(146)
        + record(130),
    }
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def test_a_binary_workbook_is_read_as_it_shows(tmp_path):
    table = read_table(save(tmp_path / "class.xlsb"))
    assert table.row(0) == ["2.5", "40%", "007", "0.333", "5 (struck out)", "10³", "#DIV/0!"]
    assert (table.worksheet, table.shown) == ("Class", {(2, 3): "0.33"})


def test_a_cell_far_out_is_refused_before_memory_is_taken(tmp_path):
    with pytest.raises(Invalid, match="as far out as"):
        read_table(save(tmp_path / "class.xlsb", last_row=900_000_000))
