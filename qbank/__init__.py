"""A question bank and auto-grader for Indian mechanical-engineering exams.

Each command of the command line is one function here. See docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from qbank.errors import Conflict, Invalid, NotFound, QbankError

if TYPE_CHECKING:
    from qbank.jobs.authoring.bank import list_templates, new_template
    from qbank.jobs.authoring.check import check_templates
    from qbank.jobs.authoring.question_import import import_questions
    from qbank.jobs.authoring.show import show_templates
    from qbank.jobs.backup import back_up_store
    from qbank.jobs.demo import run_demo
    from qbank.jobs.doctor import check_computer
    from qbank.jobs.grade import grade_sheets
    from qbank.jobs.keys.amend import amend_key
    from qbank.jobs.keys.key_import import import_key
    from qbank.jobs.outcomes.mapping import map_outcomes
    from qbank.jobs.reporting.report import write_report
    from qbank.jobs.scanning.scan import scan_sheets
    from qbank.jobs.series.mail import mail_cards
    from qbank.jobs.series.manage import delete_series, list_series, update_series
    from qbank.jobs.series.report import write_series_report
    from qbank.jobs.setting.edit import edit_question
    from qbank.jobs.setting.export import export_test
    from qbank.jobs.setting.generate import generate_test
    from qbank.jobs.setting.manage import delete_test, list_tests
    from qbank.jobs.setting.practice import make_practice
    from qbank.jobs.setting.replace import replace_question
    from qbank.jobs.staff.accounts import manage_staff
    from qbank.web.server import serve_app

__all__ = [
    "Conflict",
    "Invalid",
    "NotFound",
    "QbankError",
    "amend_key",
    "back_up_store",
    "check_computer",
    "check_templates",
    "delete_series",
    "delete_test",
    "edit_question",
    "export_test",
    "generate_test",
    "grade_sheets",
    "import_key",
    "import_questions",
    "list_series",
    "list_templates",
    "list_tests",
    "mail_cards",
    "make_practice",
    "manage_staff",
    "map_outcomes",
    "new_template",
    "replace_question",
    "run_demo",
    "scan_sheets",
    "serve_app",
    "show_templates",
    "update_series",
    "write_report",
    "write_series_report",
]

# A job's module is imported on first use, so that `qbank --help` loads none of them.
_MODULES = {
    "amend_key": "jobs.keys.amend",
    "back_up_store": "jobs.backup",
    "check_computer": "jobs.doctor",
    "check_templates": "jobs.authoring.check",
    "delete_test": "jobs.setting.manage",
    "edit_question": "jobs.setting.edit",
    "export_test": "jobs.setting.export",
    "generate_test": "jobs.setting.generate",
    "grade_sheets": "jobs.grade",
    "import_key": "jobs.keys.key_import",
    "import_questions": "jobs.authoring.question_import",
    "list_templates": "jobs.authoring.bank",
    "list_tests": "jobs.setting.manage",
    "make_practice": "jobs.setting.practice",
    "manage_staff": "jobs.staff.accounts",
    "map_outcomes": "jobs.outcomes.mapping",
    "new_template": "jobs.authoring.bank",
    "replace_question": "jobs.setting.replace",
    "run_demo": "jobs.demo",
    "scan_sheets": "jobs.scanning.scan",
    "serve_app": "web.server",
    "show_templates": "jobs.authoring.show",
    "write_report": "jobs.reporting.report",
    "delete_series": "jobs.series.manage",
    "list_series": "jobs.series.manage",
    "update_series": "jobs.series.manage",
    "mail_cards": "jobs.series.mail",
    "write_series_report": "jobs.series.report",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'qbank' has no attribute '{name}'")
    return getattr(import_module(f"qbank.{_MODULES[name]}"), name)
