"""From the rows of a table to candidates' answers and rosters."""

from graders.candidates import Candidate
from graders.sheets.responses import read_sheet
from graders.sheets.roster import Roster, match_roster, match_set, read_roster
from graders.sheets.sheet import Columns, Problem, Sheet

__all__ = [
    "Candidate",
    "Columns",
    "Problem",
    "Roster",
    "Sheet",
    "match_roster",
    "match_set",
    "read_roster",
    "read_sheet",
]
