"""Text with {{ placeholders }}, filled from a draw.

Jinja does the filling, in its sandbox, and only a small part of it is allowed: names, elements,
our filters, conditions and short loops. Text quotes values and never computes them.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, nodes
from jinja2.sandbox import SandboxedEnvironment

from generators.templates.dimensions import require_shown
from generators.templates.measure import Kind, Measure
from graders.errors import QbankError, did_you_mean
from graders.units import Unit, unit

MAX_LENGTH = 20_000
MAX_LOOP = 50
ASKED = "_asked"
"""The hidden value that `asked(...)` looks in: the names of the asks that a question sets."""
LONG = "long"
"""Counts as asked whenever a template is set as a long question."""

# Jinja gets delimiters of its own, so that it never meets LaTeX's braces: \frac{{{ a }}}{2}.
_OPEN, _CLOSE, _UNUSED = "\ue000", "\ue001", "\ue002"
_TOKEN = re.compile(r"\\[$\\]|\$\$?|\{\{(?!\{)([^{}\\]*)\}\}")
_TAG = re.compile(r"\{%.*?%\}", re.DOTALL)
_ASKED_CALL = re.compile(r"\basked\(([^()]*)\)")
_CLAUSE = re.compile(
    r"([ \t]*)\[\[(not )?([^\W\d]\w*(?:, ?\w+)*): ?((?>\{\{[^{}]*\}\}|.)*?)\]\](?!\])", re.DOTALL
)
_AFTER_OPERATOR = re.compile(r"(?:[-+/]|\\times|\\cdot|\\sin|\\cos|\\tan)\s*\Z")
_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.Getitem, nodes.Slice),
    *(nodes.Filter, nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.For),
    *(nodes.And, nodes.Or, nodes.Not, nodes.Neg),
)


def _restyle(value: Any, name: str | None, figures: int | None, bare: bool) -> Any:
    """Return the value to be printed in the unit `name`, to `figures` significant figures."""
    if isinstance(value, tuple):
        return tuple(_restyle(each, name, figures, bare) for each in value)
    if not isinstance(value, Measure):
        raise QbankError(f"'{str(value)[:40]}' is not a number, so it has no unit to change.")
    shown = value.unit if name is None else unit(name)
    if shown.dimension[:-1] != value.unit.dimension[:-1]:
        raise QbankError(f"unit mismatch: {value} does not convert to {shown.text}.")
    given = value.given and shown == value.unit and not figures
    figures = min(max(figures or value.figures, 1), 10)
    return Measure(value, shown, figures, given, bare, value.decimals if given else 0)


def _si(value: Any, figures: int | None = None) -> Any:
    if isinstance(value, tuple):
        return tuple(_si(each, figures) for each in value)
    own = _restyle(value, None, figures, True)
    return Measure(own, Unit("", "", 1.0, 0.0, own.unit.dimension), own.figures, bare=True)


def _abs(value: Measure) -> Measure:
    return Measure(abs(value), value.unit, value.figures, value.given, value.bare, value.decimals)


def _put(value: Any, maths: bool = False, before: str = "", powered: bool = False) -> str:
    """Return `value` as text or LaTeX, in brackets where it would be misread without them."""
    if isinstance(value, tuple):
        words = [_put(each, maths) for each in value]
        if maths or len(words) < 2:
            return r",\ ".join(words)
        return f"{', '.join(words[:-1])} and {words[-1]}"
    if not isinstance(value, Measure):
        return ("yes" if value else "no") if isinstance(value, bool) else str(value)
    text = value.printed(maths)
    if not (before or powered):
        return text
    compound = r"\times" in text or re.match(r"-?\d+/", text)
    if (powered and not text.replace(".", "").isdigit()) or (
        before and (text[0] == "-" or (before == "/" and compound))
    ):
        return f"({text})"
    return text


def _rows(value: Any) -> tuple[Any, ...]:
    if not isinstance(value, tuple) or len(value) > MAX_LOOP:
        raise QbankError(f"a loop runs over a list of at most {MAX_LOOP} values.")
    return value


_JINJA = SandboxedEnvironment(
    variable_start_string=_OPEN,
    variable_end_string=_CLOSE,
    comment_start_string=_UNUSED,
    undefined=StrictUndefined,
    optimized=False,
)
_JINJA.globals.clear()
_JINJA.filters = {
    "to": lambda value, name, figures=None: _restyle(value, name, figures, False),
    "num": lambda value, name=None, figures=None: _restyle(value, name, figures, True),
    "si": _si,
    "abs": _abs,
    "_put": _put,
    "_rows": _rows,
}


def _rewrite_placeholders(source: str) -> str:
    """Tell each placeholder whether it stands in mathematics, and what is beside it."""
    maths = False

    def rewrite(found: re.Match[str]) -> str:
        nonlocal maths
        if found[1] is None:
            maths ^= found[0][0] == "$"
            return found[0]
        if not maths:
            return f"{_OPEN}({found[1]})|_put{_CLOSE}"
        operator = _AFTER_OPERATOR.search(source, max(0, found.start() - 12), found.start())
        before = operator[0].strip()[-1] if operator else ""
        powered = source[found.end() : found.end() + 3].lstrip().startswith("^")
        return f"{_OPEN}({found[1]})|_put(true,'{before}',{powered}){_CLOSE}"

    return _TOKEN.sub(rewrite, source)


def require_asks(names: Collection[str], asks: Collection[str]) -> None:
    """Refuse any of `names` that is neither one of the template's asks nor the word long."""
    for name in names:
        if name not in asks and name != LONG:
            hint = did_you_mean(name, asks) or f" Name an entry of ask, or {LONG}."
            raise QbankError(f"'{name}' is not an ask of this template.{hint}")


def _expand_clauses(source: str) -> str:
    """Turn each `[[a, b: words]]` into a condition that prints the words if a or b is asked."""
    return _CLAUSE.sub(r"{% if \2asked(\3) %}\1\4{% endif %}", source)


def _expand_asked(source: str, asks: Collection[str]) -> str:
    """Turn each `asked(a, b[0])` in a condition into a test that Jinja can evaluate."""

    def expand(call: re.Match[str]) -> str:
        names = [name.strip(" \n'\"") for name in call[1].split(",")]
        require_asks([re.sub(r"\[\d+\]$", "", name) for name in names], asks)
        return "(" + " or ".join(f"'{name}' in {ASKED}" for name in names) + ")"

    return _TAG.sub(lambda tag: _ASKED_CALL.sub(expand, tag[0]), source)


def _decide(test: nodes.Node, asked: frozenset[str]) -> bool | None:
    """Return whether a condition holds for what is asked, or None if that depends on the draw."""
    match test:
        case nodes.Compare(
            expr=nodes.Const(value=ask), ops=[nodes.Operand(op="in", expr=nodes.Name(name=name))]
        ) if name == ASKED:
            return ask in asked
        case nodes.Not(node=inner):
            holds = _decide(inner, asked)
            return None if holds is None else not holds
        case nodes.And(left=left, right=right) | nodes.Or(left=left, right=right):
            sides, decisive = (_decide(left, asked), _decide(right, asked)), type(test) is nodes.Or
            return decisive if decisive in sides else None if None in sides else not decisive
    return None


def _quoted_names(node: nodes.Node, asked: frozenset[str]) -> Iterator[str]:
    """Yield the names under `node` in order, leaving out the branches that are for other asks."""
    children: list[nodes.Node] = []
    if isinstance(node, nodes.Name):
        yield node.name
    elif isinstance(node, nodes.If):
        for branch in (node, *node.elif_):
            holds = _decide(branch.test, asked)
            children += [] if holds is False else [branch.test, *branch.body]
            if holds:
                break
        else:
            children += node.else_
    else:
        children += node.iter_child_nodes()
    for child in children:
        yield from _quoted_names(child, asked)


def _require_allowed(
    node: nodes.Node, kinds: Mapping[str, Kind | None], loops: int, used: set[str]
) -> None:
    match node:
        case nodes.Getattr(
            node=nodes.Name(name="loop"), attr="index" | "index0" | "first" | "last"
        ):
            return
        case nodes.Getitem(arg=nodes.Const(value=str())):
            raise QbankError("a placeholder may not reach inside a value. Use a plain name.")
        case nodes.Name(name=name) if name not in kinds:
            hint = did_you_mean(name, kinds) or " Add it to givens or let."
            raise QbankError(f"the placeholder {name} has no value.{hint}")
        case nodes.Name(name=name):
            used.add(name)
        case nodes.For(target=nodes.Name(name=name), recursive=False) if loops < 2:
            kinds, loops = {**kinds, name: None}, loops + 1
            node.iter = nodes.Filter(node.iter, "_rows", [], [], None, None, lineno=node.lineno)
        case nodes.Filter(name=name) if name not in _JINJA.filters:
            raise QbankError(f"there is no filter {name}. Use to, num, si or abs.")
        case nodes.Filter(
            name="to" | "num", node=nodes.Name(name=name), args=[nodes.Const(value=str(word)), *_]
        ) if kind := kinds.get(name):
            require_shown(kind, unit(word), name)
        case _ if not isinstance(node, _ALLOWED) or isinstance(node, nodes.For):
            raise QbankError(
                "a placeholder holds only a name, an element such as loads[0], and filters. "
                "Work a value out under let."
            )
    for child in node.iter_child_nodes():
        _require_allowed(child, kinds, loops, used)


class Text:
    """A field of a template that may hold placeholders. `place` starts its error messages."""

    def __init__(
        self,
        source: str,
        kinds: Mapping[str, Kind],
        place: str,
        literal: bool,
        asks: Collection[str] = (),
    ) -> None:
        self.source, self.place = source.strip(), place
        self.names: set[str] = set()
        self._tree: nodes.Template | None = None
        self._quoted: dict[frozenset[str], list[str]] = {}
        if len(source) > MAX_LENGTH or re.search(f"[{_OPEN}-{_UNUSED}]", source):
            raise QbankError(
                f"{place}: over {MAX_LENGTH} characters, or not plain text. Retype it."
            )
        source = _expand_clauses(self.source) if asks else self.source
        if literal or not ("{{" in source or "{%" in source):
            return
        try:
            rewritten = _rewrite_placeholders(_expand_asked(source, asks))
            if re.search(r"\{\{\s+\w", rewritten):
                raise QbankError("a placeholder is not closed. End it with }}.")
            self._tree = _JINJA.parse(rewritten)
            for node in self._tree.body:
                _require_allowed(node, {**kinds, ASKED: None}, 0, self.names)
        except (TemplateError, RecursionError, ValueError) as error:
            raise QbankError(f"{place}: {error}. Write a placeholder as {{{{ name }}}}.") from error
        except QbankError as error:
            raise QbankError(f"{place}: {error}") from error

    @cached_property
    def _template(self) -> Template:
        assert self._tree
        return _JINJA.from_string(self._tree.set_environment(_JINJA))  # type: ignore[arg-type]

    def quoted(self, asked: frozenset[str]) -> list[str]:
        """Return the names that this text quotes, in order, in a question that sets `asked`."""
        if asked not in self._quoted:
            self._quoted[asked] = list(_quoted_names(self._tree, asked)) if self._tree else []
        return list(self._quoted[asked])

    def fill(self, values: Mapping[str, Any]) -> str:
        if self._tree is None:
            return self.source
        return _recently_filled(self, *map(values.get, self.names))

    def fill_afresh(self, quoted: Iterable[Any]) -> str:
        """Fill the text with the value of each of `names`, in order. None is a missing value."""
        filled, template = "", self._template
        try:
            own = {n: v for n, v in zip(self.names, quoted, strict=True) if v is not None}
            for piece in template.root_render_func(template.new_context(own, shared=True)):
                filled += piece
                if len(filled) > 2 * MAX_LENGTH:
                    raise QbankError("the filled text is too long. Shorten it.")
        except QbankError as error:
            raise QbankError(f"{self.place}: {error}") from error
        except (TemplateError, TypeError, AttributeError, SyntaxError, RecursionError) as error:
            raise QbankError(f"{self.place}: a placeholder cannot be filled: {error}.") from error
        return filled.strip()


@lru_cache(maxsize=1 << 15)  # A step quotes few values, so the sets of a test often repeat it.
def _recently_filled(text: Text, *quoted: Any) -> str:
    return text.fill_afresh(quoted)
