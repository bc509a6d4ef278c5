"""What a teacher writes in a YAML file is what is printed."""

import pytest
from click.testing import CliRunner

from generators.templates.yaml_files import parse_yaml
from qbank.cli import main


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("title: Mock Test #3", {"title": "Mock Test #3"}),
        ("title: परीक्षा #3  # weekly\ncount: 4", {"title": "परीक्षा #3", "count": 4}),
        ("address: Plot # 12, Station Road", {"address": "Plot # 12, Station Road"}),
        ("address: #12, Station Road", {"address": "#12, Station Road"}),
        ("options:\n- Gear #1\n- Gear #2", {"options": ["Gear #1", "Gear #2"]}),
        ("title: Mock # 2 hours", {"title": "Mock"}),
        ("title: Mock  #3", {"title": "Mock"}),
        ("title: 'Mock' #3", {"title": "Mock"}),
        ("count: 5 #3 of them easy", {"count": 5}),
    ],
)
def test_a_number_sign_in_wording_is_no_comment(written, read):
    assert parse_yaml(written, "file") == read


def test_givens_keep_their_trailing_zeros(folder):
    (topic := folder / "bank/own/fits").mkdir(parents=True)
    (topic / "clearance.yaml").write_text(
        "title: Fit #2\n"
        "text: 'A shaft of {{ shaft }} runs in a bore of {{ bore }}, {{ length }} long.'\n"
        "givens: {shaft: 24.90 mm, bore: 25.00 mm, length: 40 mm}\n"
        "let: {clearance: bore - shaft}\n"
        "ask: {clearance: {prompt: The clearance, unit: mm, decimals: 3}}\n"
    )
    shown = CliRunner().invoke(main, "show own.fits.clearance --bank bank --as nat").output
    assert "A shaft of 24.90 mm runs in a bore of 25.00 mm, 40 mm long." in " ".join(shown.split())
    assert "Fit #2" in CliRunner().invoke(main, "list --bank bank --subject own").output
