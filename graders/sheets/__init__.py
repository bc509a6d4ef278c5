"""From the rows of a table to candidates' answers and rosters."""

from graders.candidates import Candidate
from graders.sheets.files import SheetFile, list_columns, read_sheet, read_sheets
from graders.sheets.roster import Roster, match_roster, match_set, read_roster
from graders.sheets.sheet import Columns, ColumnUse, Description, Expected, Problem, Sheet

__all__ = [
    "Candidate",
    "ColumnUse",
    "Columns",
    "Description",
    "Expected",
    "Problem",
    "Roster",
    "Sheet",
    "SheetFile",
    "list_columns",
    "match_roster",
    "match_set",
    "read_roster",
    "read_sheet",
    "read_sheets",
]
