"""Describes qbank's public interface as facts that later releases must keep.

The facts of the first release are in 849a8bf.json. Never write that file again. To pin a later
release, run this in its checkout and keep the result beside the first:

    python tests/promises/interface.py > tests/promises/COMMIT.json
"""

import csv
import dataclasses
import inspect
import json
import pkgutil
from contextlib import chdir
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, get_args, get_origin, get_type_hints

import click
from click.testing import CliRunner
from pydantic import BaseModel

import qbank
from generators.figures import kit
from qbank.cli import main

REQUIRED = "requires "
"""Starts the one kind of fact that may be dropped, and may not be added."""


def _arguments(function, *, by_position=True):
    for place, each in enumerate(inspect.signature(function).parameters.values(), 1):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield f"takes any {each.kind.description} arguments"
            continue
        if by_position and each.kind is not each.KEYWORD_ONLY:
            yield f"argument {place} is {each.name}"
        yield f"takes {each.name}"
        has_default = each.default is not each.empty
        yield f"{each.name}={each.default!r}" if has_default else REQUIRED + each.name


def _fields(annotation, path="", within=()):
    """Yield the dotted name of every field of a result or schema, however deeply it is nested."""
    for inner in get_args(annotation):
        yield from _fields(inner, path, within)
    if not inspect.isclass(annotation) or get_args(annotation) or annotation in within:
        return
    if issubclass(annotation, BaseModel):
        fields = {f.alias or name: f.annotation for name, f in annotation.model_fields.items()}
    elif dataclasses.is_dataclass(annotation) or hasattr(annotation, "_fields"):
        try:
            fields = get_type_hints(annotation)
        except NameError:  # A field's class is imported only for type checkers.
            fields = dict(annotation.__annotations__)
        properties = inspect.getmembers(annotation, lambda member: isinstance(member, property))
        fields |= {name: None for name, _ in properties}
    else:
        return
    for name, inner in fields.items():
        if not name.startswith("_"):
            yield path + name
            yield from _fields(inner, f"{path}{name}.", (*within, annotation))


def functions():
    for name in qbank.__all__:
        public = getattr(qbank, name)
        if inspect.isclass(public):
            yield name, [f"is a {base.__name__}" for base in public.__mro__]
        else:
            result = _fields(inspect.signature(public).return_annotation)
            yield name, [*_arguments(public), *(f"returns {field}" for field in result)]


def _flags(command):
    for place, each in enumerate(command.params, 1):
        if isinstance(each, click.Argument):
            yield f"argument {place}"
            yield from [f"argument {place} repeats"] * (each.nargs == -1)
            yield from [f"{REQUIRED}argument {place}"] * each.required
            continue
        for flag in (*each.opts, *each.secondary_opts):
            yield f"{flag} {'is a switch' if each.is_flag else 'takes a value'}"
            yield from [f"{flag} repeats"] * each.multiple
            yield from [REQUIRED + flag] * each.required


def commands():
    context = click.Context(main)
    yield "qbank", list(_flags(main))
    for name in main.list_commands(context):
        yield name, list(_flags(main.get_command(context, name)))


def files():
    """Take a test from drawing to its report, and yield the columns or keys of each data file."""

    def run(command):
        result = CliRunner().invoke(main, command, catch_exceptions=False, env={"QBANK_DB": None})
        assert result.exit_code == 0, result.output
        return result.stdout

    with TemporaryDirectory() as folder, chdir(folder):
        Path("key.csv").write_text("question,key\n1,A\n2,B\n3,C\n")
        Path("class.csv").write_text("roll,name,Q1,Q2,Q3\n1,P,A,B,C\n2,Q,A,C,?\n3,R,B,C,D\n")
        run("import-key t key.csv --marking +4/-1")
        run("amend t 1 --key B")
        run("grade t class.csv")
        run("amend t 2 --key C")
        run("grade t --per-answer")
        run("report t --no-cards")
        found = {}
        for path in sorted(Path("exports/t").glob("*.csv")):
            with path.open(encoding="utf-8-sig", newline="") as file:
                header = next(csv.reader(file))
            found[path.name] = [f"column {at} is {name}" for at, name in enumerate(header, 1)]
        found["summary.json"] = list(json.loads(Path("exports/t/summary.json").read_bytes()))
        listed = json.loads(run("list --json"))
        shown = json.loads(run(f"show {listed[0]['id']} --json --seed 1"))
        found["list --json"] = list(listed[0])
        found["show --json"] = [*shown, *(f"parts.{name}" for name in shown["parts"][0])]
    return found.items()


def templates():
    try:
        from generators.templates.schema import TemplateFields
    except ImportError:  # The first release kept it here.
        from generators.schema import TemplateFields

    yield "fields", list(_fields(TemplateFields))
    by_topic = {}
    for template in qbank.list_templates(db="no-such-store.db"):
        topic, _, name = template.id.rpartition(".")
        by_topic.setdefault(topic, []).append(name)
    yield from by_topic.items()


def _unit(annotation):
    """Return " in mm" for a length or a list of lengths, and nothing for a value with no unit."""
    if get_origin(annotation) is Annotated:
        return f" in {get_args(annotation)[1]}"
    return _unit(get_args(annotation)[0]) if get_args(annotation) else ""


def _named_by_templates(package, mark_of_result):
    root = import_module(f"generators.{package}")
    for found in pkgutil.walk_packages(root.__path__, f"{root.__name__}."):
        topic = found.name.removeprefix(f"{root.__name__}.")
        if topic.count(".") != 1 or topic.startswith("kit.") or "._" in topic:
            continue
        for name, function in inspect.getmembers(import_module(found.name), inspect.isfunction):
            if name.startswith("_") or function.__module__ != found.name:
                continue
            hints = get_type_hints(function, include_extras=True)
            if not hasattr(result := hints.pop("return"), mark_of_result):
                continue
            facts = list(_arguments(function, by_position=False))
            if package == "solvers":
                results = get_type_hints(result, include_extras=True)
                facts += [word + _unit(hint) for word, hint in hints.items() if _unit(hint)]
                facts += [f"returns {word}{_unit(hint)}" for word, hint in results.items()]
            yield f"{topic}.{name}", facts


def solvers():
    return _named_by_templates("solvers", "_fields")


def figures():
    return _named_by_templates("figures", "svg")


def drawing_kit():
    for name in kit.__all__:
        public = getattr(kit, name)
        yield name, [] if inspect.isclass(public) else list(_arguments(public))
        for method, function in inspect.getmembers(public, inspect.isfunction):
            if not method.startswith("_"):  # The first argument is the drawing, under any name.
                yield f"{name}.{method}", list(_arguments(function.__get__(object())))


PARTS = {
    part.__name__: part
    for part in (functions, commands, files, templates, solvers, figures, drawing_kit)
}

if __name__ == "__main__":
    lines = (
        f"{json.dumps(f'{part}: {name}')}: {json.dumps(list(dict.fromkeys(facts)))}"
        for part, describe in PARTS.items()
        for name, facts in describe()
    )
    print("{\n" + ",\n".join(lines) + "\n}")
