"""Testing templates on their examples and on many draws."""

from pathlib import Path

from generators.checking.checks import Checked, check_template
from generators.templates.bank import template_files
from graders.errors import NotFound
from qbank.workers import Progress, in_order
from qbank.workspace import Workspace, public_function

DRAWS = 200
_DRAWS_PER_WORKER = 4000


def _id_of(path: Path) -> str:
    names = ["own", "own", *path.resolve().with_suffix("").parts[1:]][-3:]
    return ".".join(name.replace(".", "-") for name in names)


def _templates_named(target: str | Path, known: dict[str, Path]) -> dict[Path, str]:
    path = Path(target)
    if path.exists():
        found = {each: _id_of(each) for each in (template_files(path) if path.is_dir() else [path])}
        found = {each: name for each, name in found.items() if each.name != "qbank.yaml"}
    else:
        found = {each: name for name, each in known.items() if f"{name}.".startswith(f"{target}.")}
    if not found:
        raise NotFound(
            f"{target}: no template is there. Give a .yaml file, a folder of them, or an id."
        )
    return found


def _check(task: tuple[Path, str, int, bool]) -> Checked:
    return check_template(*task)


def check(
    workspace: Workspace,
    *targets: str | Path,
    draws: int = DRAWS,
    jobs: int | None = 1,
    progress: Progress | None = None,
    strict: bool = False,
) -> tuple[Checked, ...]:
    """Check the `targets` (files, folders, ids or the start of ids), or else the whole bank.

    A template's faults are in its result, and are not raised. With `strict`, advice is a fault too.
    """
    known = workspace.load_bank().paths
    chosen = {} if targets else {path: name for name, path in known.items()}
    for target in targets:
        chosen |= _templates_named(target, known)
    tasks = [(path, name, draws, strict) for path, name in chosen.items()]
    each = max(1, _DRAWS_PER_WORKER // max(draws, 1))
    return tuple(
        in_order(
            _check,
            tasks,
            len(tasks),
            stage="Checking",
            jobs=jobs,
            per_worker=each,
            progress=progress,
        )
    )


check_templates = public_function(check, "check_templates", "bank")
