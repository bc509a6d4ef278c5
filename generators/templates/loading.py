"""Loading a template's file. Any fault that shows without drawing a question is raised here."""

import base64
import io
import keyword
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from generators.templates.asks import Ask, read_asks
from generators.templates.dimensions import kind_of, require_fit
from generators.templates.field_reader import FieldReader
from generators.templates.givens import Given, read_given
from generators.templates.index_entry import entry_of
from generators.templates.measure import Kind
from generators.templates.placeholders import ASKED, LONG, Text, require_asks
from generators.templates.pools import read_pools
from generators.templates.schema import (
    CallFields,
    FigureFields,
    PartFields,
    TemplateFields,
)
from generators.templates.solver_calls import Call, bind, known_formula, signature
from generators.templates.steps import LongPart, Step, WrittenStep, split_solution
from generators.templates.template import Template
from generators.templates.validation import validate
from generators.templates.yaml_files import parse_yaml, read_text
from graders.errors import QbankError, did_you_mean
from graders.formulas import Formula
from graders.units import unit

MAX_IMAGE_BYTES = 2_000_000
MAX_IMAGE_PIXELS = 25_000_000
MAX_PARTS = 26
# Python's words, which formulas use, and those that Jinja would not fill from a draw.
_RESERVED = frozenset([*keyword.kwlist, "none", "true", "false", "loop", "self"])


def _read_image(folder: Path, name: str) -> bytes:
    outside = QbankError(
        f"'{name[:80]}' is not a file in the template's own folder. Copy it there."
    )
    if ":" in name or "\0" in name or PureWindowsPath(name).anchor:
        raise outside
    path = (folder / name.replace("\\", "/")).resolve()
    if not path.is_relative_to(folder.resolve()) or not path.is_file():
        raise outside
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise QbankError(f"{name} is over {MAX_IMAGE_BYTES // 10**6} MB. Save it smaller.")
    return path.read_bytes()


def _image(folder: Path, name: str, width: float | None, files: Mapping[str, bytes]) -> str:
    """Return a picture as a data: URI, or inside an SVG if it has a `width` in millimetres."""
    from PIL import Image

    try:
        raw = files.get(name) or _read_image(folder, name)
        with Image.open(io.BytesIO(raw), formats=["PNG", "JPEG"]) as picture:
            if picture.width * picture.height > MAX_IMAGE_PIXELS:
                raise QbankError(f"{name} has too many pixels. Save it smaller.")
            picture.load()
            kind = "png" if picture.format == "PNG" else "jpeg"
    except (OSError, Image.DecompressionBombError) as error:
        raise QbankError(f"{name[:80]} cannot be read. Save it as a PNG or JPEG.") from error
    uri = f"data:image/{kind};base64,{base64.b64encode(raw).decode()}"
    if not width:
        return uri
    across = width * 96 / 25.4
    down = across * picture.height / picture.width
    size = f'width="{across:.1f}" height="{down:.1f}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {across:.1f} {down:.1f}">'
        f'<image {size} href="{uri}"/></svg>'
    )


class _Loader(FieldReader):
    def define(self, name: str, kind: Kind) -> None:
        if not name.isidentifier() or name.startswith("_") or name in _RESERVED:
            raise QbankError(
                f"'{name}' cannot be a name. Use words joined by _, like yield_stress."
            )
        if name in self.kinds:
            raise QbankError(f"the name {name} is in use already. Choose another.")
        self.kinds[name] = kind

    def givens(self) -> dict[str, Given]:
        with self.at("solver"):
            solver = self.fields.solver
            wanted = signature("solvers", solver.use).parameters if solver else {}
        givens = {}
        for field, fields in self.fields.givens.items():
            with self.at(f"givens.{field}"):
                givens[field] = read_given(field, fields, self.kinds, wanted)
                for name, kind in givens[field].kinds.items():
                    self.define(name, kind)
        return givens

    def call(self, package: str, fields: CallFields | None, field: str) -> Call | None:
        with self.at(field):
            return bind(package, fields, self.kinds) if fields else None

    def figure(self, listed: list[FigureFields] | None, field: str) -> Call | None:
        """Return the first of the figures listed, which leads on to the others."""
        first, names = None, list(self.fields.ask)
        for name, ask in self.fields.ask.items():
            if len(ask.prompt) > 1:
                names += [f"{name}[{index}]" for index in range(len(ask.prompt))]
        for fields in reversed(listed or ()):
            with self.at(field):
                require_asks(fields.asks, names)
                call = bind("figures", fields, self.kinds)
            first = replace(call, asks=frozenset(fields.asks), otherwise=first)
        return first

    def steps(self, givens: set[str]) -> Iterator[Step]:
        solution, known = self.fields.solution, givens | {ASKED}
        pieces = list(split_solution(solution)) if self.fields.ask else [([], solution)]
        for number, (names, source) in enumerate(pieces, 1):
            field = f"solution, step {number}" if len(pieces) > 1 else "solution"
            with self.at(field):
                for name in set(names) - self.kinds.keys() - {LONG}:
                    raise QbankError(f"nothing works out {name}.{did_you_mean(name, self.kinds)}")
            text = self.text(source, field)
            first_quoted = (text.names & self.kinds.keys()) - known
            known = known | first_quoted
            yield Step(text, frozenset({*names, *first_quoted}), frozenset(names))

    def symbols(self) -> dict[str, Formula]:
        written = self.fields.symbols
        symbols = {}
        for name in written:
            with self.at(f"symbols.{name}"):
                if not (name.isascii() and name.isidentifier()) or keyword.iskeyword(name):
                    raise QbankError("write a symbol like P, k_1, sigma_y, m_dot or lambda_.")
                source = written[name] if isinstance(written, dict) else name
                symbols[name] = known_formula(source, self.kinds)
        return symbols

    def long_part(self, fields: PartFields, asks: dict[str, Ask], field: str) -> LongPart:
        names = fields.asks or (list(self.fields.ask) if len(self.fields.parts) == 1 else [])
        steps: list[Ask | WrittenStep] = []
        with self.at(field):
            require_asks(names, self.fields.ask)
            steps += [ask for name in names for ask in asks.values() if ask.name == name]
            if not steps and not fields.points:
                raise QbankError("this part earns no marks. Give it asks, points or both.")
            if not fields.prompt and len(self.fields.parts) > 1:
                raise QbankError("prompt is missing. Add the words that the paper prints.")
        if fields.points:
            # A derivation comes before the numbers that use it, and a sketch comes after them.
            position = len(steps) if all(group.sketch for group in fields.points) else 0
            answer = self.text(fields.answer, f"{field}.answer")
            steps.insert(position, WrittenStep(fields.points, answer))
        return LongPart(self.text(fields.prompt, f"{field}.prompt"), tuple(steps))

    def long_parts(self, asks: dict[str, Ask]) -> tuple[LongPart, ...]:
        parts = tuple(
            self.long_part(fields, asks, f"parts[{number}]")
            for number, fields in enumerate(self.fields.parts, 1)
        )
        covered = [step.id for part in parts for step in part.steps if isinstance(step, Ask)]
        with self.at("parts"):
            for ask in asks.values() if parts else ():
                if covered.count(ask.id) != 1:
                    raise QbankError(f"list {ask.name} under the asks of exactly one part.")
            if sum(len(part.steps) for part in parts) > MAX_PARTS:
                raise QbankError(f"a question has at most {MAX_PARTS} steps. Split it.")
        return parts

    def require_known_spares(self) -> None:
        lists = {f"ask.{name}.spare": ask.spare for name, ask in self.fields.ask.items()}
        for field, names in {"spare": self.fields.spare, **lists}.items():
            for name in set(names) - self.kinds.keys():
                with self.at(field):
                    raise QbankError(f"{name} is not a given.{did_you_mean(name, self.kinds)}")

    def lets(self) -> dict[str, Formula]:
        lets = {}
        for name, fields in self.fields.let.items():
            with self.at(f"let.{name}"):
                lets[name] = known_formula(fields.formula, self.kinds)
                kind = kind_of(lets[name], self.kinds)
                if fields.unit is not None:
                    require_fit(kind, unit(fields.unit), f"'{fields.formula}'")
                    kind = Kind(unit(fields.unit))
                self.define(name, kind)
        return lets

    def asks(self, givens: set[str]) -> dict[str, Ask]:
        parts: dict[str, Ask] = {}
        symbols = self.symbols()
        for name, fields in self.fields.ask.items():
            with self.at(f"ask.{name}"):
                if name not in self.kinds or name in givens:
                    hint = did_you_mean(name, self.kinds.keys() - givens)
                    raise QbankError(f"neither the solver nor let works out {name}.{hint}")
                for changed in {g for slip in fields.slips for g in slip.changes} - givens:
                    raise QbankError(f"a slip's with changes {changed}, which is not a given.")
                asks = read_asks(name, fields, self.kinds, self.text, symbols)
                parts |= {ask.id: ask for ask in asks}
                if len(parts) > MAX_PARTS:
                    raise QbankError(f"a template has at most {MAX_PARTS} parts. Split it.")
        for ask in parts.values():
            if not ask.choices:  # a solution then prints the answer in the unit asked
                self.kinds[ask.name] = replace(ask.kind, unit=ask.unit, inferred=False)
        return parts

    def texts(self) -> dict[str, Text]:
        pairs = self.fields.pairs
        groups = [g for part in self.fields.parts for g in part.points] + self.fields.points
        sources = {
            "options": self.fields.options,
            "pairs": [*(s for pair in pairs.of for s in pair), *pairs.decoys] if pairs else [],
            "points": [point.text for group in groups for point in group.of],
        }
        return {each: self.text(each, field) for field, own in sources.items() for each in own}


def load_template(
    path: Path, template_id: str, files: Mapping[str, bytes] | None = None
) -> Template:
    """Load the template at `path`. One that is not saved yet is given as `files`, by file name."""
    source = files[path.name].decode() if files else read_text(path)
    data = parse_yaml(source, path)
    fields = validate(TemplateFields, data, path)
    entry = entry_of(template_id, fields.model_dump(by_alias=True, exclude_defaults=True))
    if not entry.forms:
        raise QbankError(f"{path}: forms: none of these suits the template. Remove the field.")
    loader = _Loader(path, fields)
    givens = loader.givens()
    given_names = set(loader.kinds)
    loader.require_known_spares()
    solver = loader.call("solvers", fields.solver, "solver")
    loader.kinds = {**(solver.signature.results if solver else {}), **loader.kinds}
    lets = loader.lets()
    parts = loader.asks(given_names)
    requires = [loader.condition(each, f"require[{n}]") for n, each in enumerate(fields.require, 1)]
    with loader.at("image"):
        images = {
            name: _image(path.parent, name, fields.image_widths.get(name), files or {})
            for name in filter(None, (fields.image, fields.solution_image, *fields.option_images))
        }
    return Template(
        entry=entry,
        path=path,
        source=source,
        fields=fields,
        kinds=loader.kinds,
        givens=givens,
        solver=solver,
        lets=lets,
        requires=tuple(filter(None, requires)),
        text=loader.text(fields.text, "text"),
        steps=tuple(loader.steps(given_names)),
        figure=loader.figure(fields.figure, "figure"),
        solution_figure=loader.figure(fields.solution_figure, "solution_figure"),
        image=images.get(fields.image or "", ""),
        images=images,
        parts=parts,
        long_parts=loader.long_parts(parts),
        pools={pool.id: pool for pool in read_pools(loader)},
        texts=loader.texts(),
    )
