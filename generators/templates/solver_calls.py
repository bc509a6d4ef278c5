"""Finding the solver or figure that a template names, and handing it the template's values."""

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import import_module
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from generators.templates.dimensions import kind_of, require_fit
from generators.templates.measure import Kind
from generators.templates.schema import CallFields
from graders.errors import QbankError, did_you_mean
from graders.formulas import Formula, parse
from graders.functions import CONSTANTS
from graders.units import NO_UNIT, unit

MAX_COUNT = 1_000_000  # a solver or figure may loop over a count


def kind_from(annotation: Any) -> Kind:
    """Return the kind of `Length`, of `int`, or of the elements of `tuple[Length, ...]`."""
    if get_origin(annotation) is Annotated:
        base, name = get_args(annotation)
        return Kind(unit(name), whole=base is int)
    if get_args(annotation):
        return kind_from(get_args(annotation)[0])
    if isinstance(annotation, type) and issubclass(annotation, int | float):
        return Kind(None) if annotation is bool else Kind(NO_UNIT, whole=annotation is int)
    return Kind(None)


@dataclass(frozen=True)
class Signature:
    function: Callable[..., Any]
    parameters: dict[str, Kind]
    defaults: dict[str, Any]
    results: dict[str, Kind]


@cache
def signature(package: str, name: str) -> Signature:
    """Return the signature of the solver or figure named `subject.topic.function`."""
    what = package.removesuffix("s")
    module_name, _, function_name = name.replace("-", "_").rpartition(".")
    if not re.fullmatch(r"(?!kit\.)[a-z]\w*\.[a-z]\w*\.[a-z]\w*", name.replace("-", "_"), re.ASCII):
        raise QbankError(f"'{name[:60]}' is not the name of a {what}: subject.topic.name.")
    module_name = f"generators.{package}.{module_name}"
    try:
        module = import_module(module_name)
    except ModuleNotFoundError as error:
        if not module_name.startswith(error.name or "?"):
            raise
        raise QbankError(f"there is no {what} {name}. Check its subject and topic.") from error
    own = {
        word: thing
        for word, thing in vars(module).items()
        if inspect.isfunction(thing) and thing.__module__ == module_name
    }
    if function_name not in own:
        raise QbankError(f"there is no {what} {name}.{did_you_mean(function_name, own)}")
    function = own[function_name]
    hints = get_type_hints(function, include_extras=True)
    returned = hints.pop("return")
    if not hasattr(returned, "_fields" if what == "solver" else "svg"):
        raise QbankError(f"{name} is not a {what}. Name one that a shipped template uses.")
    results = get_type_hints(returned, include_extras=True) if what == "solver" else {}
    parameters = inspect.signature(function).parameters.values()
    return Signature(
        function,
        {word: kind_from(hint) for word, hint in hints.items()},
        {each.name: each.default for each in parameters if each.default is not each.empty},
        {word: kind_from(hint) for word, hint in results.items()},
    )


def known_formula(text: str, kinds: Mapping[str, object]) -> Formula:
    formula = parse(text)
    for name in sorted(formula.names - kinds.keys() - CONSTANTS.keys()):
        raise QbankError(
            f"'{formula.text}' uses {name}, which is not defined before it."
            + (did_you_mean(name, kinds) or " Add it to givens or let.")
        )
    return formula


def _whole(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_whole, value))
    if abs(value - round(value)) > 1e-6 or abs(value) > MAX_COUNT:
        raise ValueError(f"{float(value):g} is not a whole number up to {MAX_COUNT}")
    return round(value)


@dataclass(frozen=True)
class Call:
    """A parameter takes the value of its own name, unless `with` gives it a formula."""

    signature: Signature
    direct: tuple[str, ...]
    computed: dict[str, Formula]
    counts: tuple[str, ...]
    asks: frozenset[str] = frozenset()
    """The asks that a figure goes with. If there are none, it goes with every question."""
    otherwise: "Call | None" = None
    """The figure to try next, for a question that has none of `asks`."""
    drawn: dict[tuple[Any, ...], str] = field(default_factory=dict, compare=False, repr=False)
    """A figure's recent drawings, by the values that they show."""

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(self.direct).union(*(each.names for each in self.computed.values()))

    def for_asked(self, asked: frozenset[str]) -> "Call | None":
        """Return the first of a template's figures that goes with what is asked, if any does.

        A figure for some elements of a list does not suit a question that also asks for others.
        """
        lists_not_covered = {name.partition("[")[0] for name in asked - self.asks if "[" in name}
        if not self.asks or any(
            "[" not in name or name.partition("[")[0] not in lists_not_covered
            for name in self.asks & asked
        ):
            return self
        return self.otherwise.for_asked(asked) if self.otherwise else None

    def arguments(self, values: Mapping[str, Any]) -> dict[str, Any]:
        arguments = {name: values[name] for name in self.direct}
        for name, formula in self.computed.items():
            arguments[name] = formula.evaluate(values)
        for name in self.counts:
            arguments[name] = _whole(arguments[name])
        return arguments

    def __call__(self, values: Mapping[str, Any]) -> Any:
        return self.signature.function(**self.arguments(values))


def bind(package: str, fields: CallFields, kinds: Mapping[str, Kind]) -> Call:
    found = signature(package, fields.use)
    for name in fields.arguments.keys() - found.parameters.keys():
        raise QbankError(f"{fields.use} takes no {name}.{did_you_mean(name, found.parameters)}")
    computed = {name: known_formula(text, kinds) for name, text in fields.arguments.items()}
    direct = tuple(name for name in found.parameters if name in kinds and name not in computed)
    for name, wanted in found.parameters.items():
        if name not in direct and name not in computed:
            if name not in found.defaults:
                raise QbankError(f"{fields.use} needs {name}. Add it to givens.")
        elif package == "solvers" and wanted.unit:
            own = kind_of(computed[name], kinds) if name in computed else kinds[name]
            require_fit(own, wanted.unit, name)
    counts = tuple(name for name in (*direct, *computed) if found.parameters[name].whole)
    return Call(found, direct, computed, counts)
