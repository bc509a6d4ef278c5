"""The Markdown of questions: emphasis, lists, tables and $LaTeX$. Markup in it stays text."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from itertools import pairwise
from typing import Any, Literal

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from generators.typeset.latex import LatexError, read_latex
from generators.typeset.mathml import to_mathml
from generators.typeset.plain import plain_row
from generators.typeset.printed import to_print
from generators.typeset.sources import HIDDEN_BAR, block_faults, protect_formulas
from generators.typeset.symbols import WIDE, standard_tex
from generators.typeset.typefaces import unprintable
from generators.typeset.widths import LINE, widest_piece

Maths = Literal["print", "mathml", "tex"]

MAX_LENGTH = 20_000

_FORMULAS = ("math_inline", "math_inline_double", "math_block")
_ZEROS = str.maketrans("123456789", "0" * 9)
_BLANK = re.compile(r"(_{4}) ")
_MARKUP = re.compile(r"[$\\*_`&\n\r\0]")
_FACTOR = re.compile(r"[\w)]$")
_OTHER_FENCES = re.compile(r"(?<!\\)\\\([^$\n]*\\\)|(?<!\\)\\\[[^$\n]*(?:[=^]|\\[a-z])[^$\n]*\\\]")
_DISPLAYED = re.compile(r"\$\$((?:\\.|[^\\$])+)\$\$\s*")
_RATIO = re.compile(r"(?<=\d)[ \n]:[ \n](?=\d)")
_SLASHED_UNIT = re.compile(r"(?<![^ \n])[^ \n]{0,20}[^\W\d_]/(?![0-9])[^ \n]{1,20}(?![^ \n])")


def _formula(source: str, maths: Maths, display: bool) -> str:
    """Return the HTML for a LaTeX formula, in the style that `maths` names."""
    source = source.strip(" \t\r\n") + " " * source.endswith("\\ ")
    if maths == "tex":
        return (r"\[{}\]" if display else r"\({}\)").format(
            escape(standard_tex(source), quote=False)
        )
    try:
        row = read_latex(source)
    except LatexError:
        return f"<code>{escape(source)}</code>"  # an issued paper must print, whatever it holds
    if maths == "mathml":
        return to_mathml(row, display=display)
    html = to_print(row, display=display)
    return f'<span class="display">{html}</span>' if display else html


def _parse_display_formula(state: StateBlock, line: int, _: int, silent: bool) -> bool:
    """Parse a line that is one formula. The plugin's own rule also takes "$$a$$ and $$b$$"."""
    found = _DISPLAYED.fullmatch(
        state.src, state.bMarks[line] + state.tShift[line], state.eMarks[line]
    )
    if found and not silent:
        state.push("math_block", "math", 0).content = found[1]
        state.line = line + 1
    return bool(found)


def _words(_: Any, tokens: Sequence[Token], n: int, __: Any, env: Any) -> str:
    """Keep a printed line from ending inside N/mm² or 5 : 3, or between $x = 5$ and its unit."""
    html = escape(tokens[n].content, quote=False)
    if env["maths"] != "print":
        return html
    html = _RATIO.sub(f"{WIDE}:{WIDE}", html)
    if "/" in html:
        html = _SLASHED_UNIT.sub(r"<nobr>\g<0></nobr>", html)
    if n and tokens[n - 1].type == "math_inline" and tokens[n - 1].content[-1:].isdigit():
        return WIDE + html[1:] if html.startswith(" ") else html
    return html


@cache
def _reader() -> MarkdownIt:
    """Build the Markdown parser, with our rules for text and formulas."""

    def formula(_: Any, tokens: Sequence[Token], n: int, __: Any, env: Any) -> str:
        return _formula(tokens[n].content, env["maths"], tokens[n].type != "math_inline")

    def escaped(_: Any, tokens: Sequence[Token], n: int, *__: Any) -> str:
        return escape(tokens[n].content, quote=False)

    # Headings and quotations are left out: "# of teeth" and "> 5 mm" mean what they say.
    reader = MarkdownIt("zero").use(
        dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True
    )
    reader.enable(["list", "table", "newline", "escape", "backticks", "emphasis", "entity"])
    reader.disable("text_join")  # keeps an escaped \$ apart from a stray one
    reader.block.ruler.at("math_block", _parse_display_formula)
    reader.add_render_rule("text", _words)
    reader.add_render_rule("text_special", escaped)
    for kind in _FORMULAS:
        reader.add_render_rule(kind, formula)
    return reader


def _flat(blocks: Sequence[Token]) -> Iterator[Token]:
    for block in blocks:
        yield block
        yield from block.children or ()


def parse_markdown(markdown: str, inline: bool = False) -> list[Token]:
    """Return the tokens of a text, for a writer of some format other than HTML."""
    blocks = (_reader().parseInline if inline else _reader().parse)(protect_formulas(markdown))
    for token in _flat(blocks):
        token.content = token.content.replace(HIDDEN_BAR, "|")
    return blocks


def _tokens(markdown: str, *, inline: bool = False) -> Iterator[Token]:
    return _flat(parse_markdown(markdown, inline))


@lru_cache(maxsize=4096)
def to_html(markdown: str, maths: Maths, inline: bool = False) -> str:
    """Return safe HTML. With `inline` it has no paragraphs, lists or tables, as suits an option.

    "print" needs the stylesheet and fonts of the printed pages, "mathml" only a browser, and
    "tex" leaves \\( \\) for Moodle to set.
    """
    if inline and not _MARKUP.search(markdown):
        return escape(markdown, quote=False)
    reader = _reader()
    html: str = reader.renderer.render(
        parse_markdown(markdown, inline), reader.options, {"maths": maths}
    )
    return _BLANK.sub(rf"\1{WIDE}", html).strip("\n")


@lru_cache(maxsize=4096)
def to_plain(markdown: str) -> str:
    """Return the text as one line of Unicode, for terminals, spreadsheets and matching."""
    pieces = []
    for token in _tokens(markdown, inline="\n" not in markdown):
        if token.type in _FORMULAS:
            try:
                text = plain_row(read_latex(token.content))
            except LatexError:
                text = token.content
            pieces.append(text if token.type == "math_inline" else f" {text} ")
        elif token.type in ("text", "text_special", "code_inline"):
            pieces.append(token.content)
        elif token.type == "list_item_open":
            pieces.append(f" {token.info}{token.markup} ")
        elif token.type in ("td_close", "th_close"):
            pieces.append(" | ")
        elif token.type == "tr_close":
            pieces[-1] = "; "
        elif token.type in ("softbreak", "hardbreak", "paragraph_close"):
            pieces.append(" ")
    return " ".join("".join(pieces).split())


def _faults(markdown: str) -> Iterator[str]:
    """Yield a message for each thing in the Markdown that would not print properly."""
    shown = markdown
    yield from block_faults(markdown)
    if _OTHER_FENCES.search(markdown):
        yield r"a formula goes between $ signs, not \( \) or \[ \]"
    for token, after in pairwise([*_tokens(markdown), Token("end", "", 0)]):
        if token.type == "text" and "$" in token.content:
            yield r"a $ has no partner; close the formula, or write \$ for the sign"
        elif token.type == "text" and after.type == "em_open" and _FACTOR.search(token.content):
            yield r"a * inside a word or number would vanish; write × or \*"
        elif token.type == "text_special" and len(token.content) == 2:  # a backslash that stays
            if command := re.match(r"\\[A-Za-z]+", token.content + after.content):
                yield f"{command[0]} stands outside $...$; write \\\\ for a backslash"
        elif token.type == "text_special":
            shown += token.content
        elif token.type in _FORMULAS:
            try:
                shown += plain_row(row := read_latex(token.content))
                if widest_piece(row) > LINE:
                    raise LatexError("it is wider than the page; split it into shorter lines")
            except LatexError as error:
                source = " ".join(token.content.split())
                yield f"{error}, in ${source[:60]}{'…' * (len(source) > 60)}$"
    for letter in unprintable(shown):
        name = f"{letter} " if letter.isprintable() else ""
        yield f"no font has the character {name}(U+{ord(letter):04X})"


@lru_cache(maxsize=16384)
def _is_sound(shape: str) -> bool:
    return not any(_faults(shape))


def typeset_faults(markdown: str) -> list[str]:
    """Return a phrase for each reason why this text would not print as its author meant."""
    if len(markdown) > MAX_LENGTH:
        return [f"the text is longer than {MAX_LENGTH} characters"]
    # Draws of one template differ in their digits, and only in &#...; can a digit be at fault.
    if _is_sound(markdown if "&#" in markdown else markdown.translate(_ZEROS)):
        return []
    return list(dict.fromkeys(_faults(markdown)))
