import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.typeset import to_html, to_plain, typeset_faults


def printed(latex):
    return to_html(f"${latex}$", "print", inline=True)


def words(latex):
    """What is printed, with _ for a wide space and , for a thin one."""
    text = re.sub("<[^>]*>", "", printed(latex))
    return text.replace("\u00a0", "_").replace("\u202f", ",")


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        ("a-b", "𝑎_−_𝑏"),
        ("a=-b", "𝑎_=_−𝑏"),
        ("(-3)", "(−3)"),
        ("|-x|", "|−𝑥|"),
        (r"2\sin\theta", "2,sin,𝜃"),
        (r"\sin(x)", "sin(𝑥)"),
        (r"\Delta h", "Δℎ"),
        (r"\epsilon\varepsilon\phi\varphi\lambda", "𝜖𝜀𝜙𝜑𝜆"),
        (r"250\,\text{kg·m²}", "250,kg·m²"),
        (r"\mathrm{Re}", "Re"),
        (r"a \cdot b\,\mathrm{N \cdot m}", "𝑎_·_𝑏,N·m"),
        (r"1.2\times10^{-4}", "1.2_×_10⁻⁴"),
        ("x^{n+1}", "𝑥𝑛+1"),
        ("x^12", "𝑥¹2"),  # as TeX reads it
        (r"30^\circ", "30°"),
        ("f''", "𝑓″"),
        (r"a \not= b \sim c", "𝑎_≠_𝑏_∼_𝑐"),
        (r"{\rm Re}\,x", "Re,𝑥"),
        ("|z|^2 - 1", "|𝑧|²_−_1"),
        (r"7 \pmod{3}", "7_(mod_3)"),
        (r"e^{a/\sqrt{1-b}}", "𝑒𝑎/√(1−𝑏)"),
        (r"\dot m", "𝑚\u0307"),
        (r"\bar{x}_1", "𝑥\u0304₁"),
        ("1{,}000", "1,000"),
        (r"e^{\frac{a+b}{2}}", "𝑒(𝑎+𝑏)/2"),
        (r"e^{\frac12 t}", "𝑒(1/2)𝑡"),
    ],
)
def test_print_sets_symbols_and_spaces_as_tex_does(latex, expected):
    assert words(latex) == expected


def test_a_long_formula_breaks_only_after_a_relation():
    html = printed(r"\sigma_1 + \sigma_2 + 100 = 250\,\text{N/mm² or so}")
    pieces = re.sub("<[^>]*>", "", html).split(" ")
    assert len(pieces) == 2
    assert pieces[0].endswith("=")


def test_only_a_tall_body_gets_tall_brackets():
    assert printed(r"\left(x\right)") == "(𝑥)"
    assert len(re.findall('class="t[123]"', printed(r"\left(\frac{a}{b}\right)"))) == 2


def test_a_big_bracket_has_the_height_it_has_in_tex():
    assert 'class="t1" style="font-size:1.00em' in printed(r"\frac{dT}{dx}\Big|_{x=L}")
    assert to_html(r"$\biggl(x\biggr)$", "mathml").count('minsize="2.4em"') == 2


@pytest.mark.parametrize(
    ("latex", "under"),
    [
        (r"\sum_{i=1}^n", False),
        (r"\sum\limits_{i=1}^n", True),
        (r"\displaystyle\sum_{i=1}^n", True),
        (r"{\displaystyle x}\sum_{i=1}^n", False),
        (r"\lim_{x \to 0}", True),
        (r"\lim\nolimits_{x \to 0}", False),
    ],
)
def test_limits_in_a_line_of_text(latex, under):
    assert ("<sub" not in printed(latex)) == under


def test_a_ratio_is_not_parted():
    assert " " not in printed("1000 + 2000 : 4000")


@pytest.mark.parametrize(
    "latex",
    [
        r"\det\begin{bmatrix} 2-\lambda & -1 \\ 1 & \tfrac12 \end{bmatrix} A^{\mathsf T} A^\top",
        r"f(x) = \begin{cases} \dfrac{x^2}{2}, & 0 \le x < 1 \\ 0 & \text{otherwise} \end{cases}",
        r"\int_{-\infty}^{\pi/2} e^{-x^2}\,\mathrm{d}x + \iint_R dA + \oint_C \frac{dz}{z-1}",
        r"\lim_{n\to\infty}\left(1+\frac1n\right)^n + \left.\frac{dy}{dx}\right|_{x=0}",
        r"\frac{\partial^2 u}{\partial x \partial y} \left(\frac{\partial T}{\partial p}\right)_h",
        r"m\ddot x + \dot{Q}_{\text{in}} + \bar{\bar x} + \hat\jmath + \nabla\times\vec V",
        r"\begin{aligned} \sigma &= \sqrt[3]{\frac{T}{\pi}} \\ &= 60\ \text{MPa} \end{aligned}",
        r"25\,\text{W/(m}^2\text{·K)},\ 30\,^\circ\text{C},\ 5\,\mu\text{m},\ \mathrm{m/s^2}",
        r"\mathcal L^{-1}\left\{\frac{1}{s}\right\} \binom{n}{k} {}^nC_r\ 20^{+0.02}_{-0.01}",
    ],
)
def test_the_notation_of_the_syllabus_is_set_as_text(latex):
    assert typeset_faults(f"$${latex}$$") == []
    assert not re.search(r"\\|<code|<img", printed(latex))


def test_what_text_cannot_show_is_a_picture():
    assert "data:image/svg+xml" in printed(r"\underbrace{a+b}_{c}")


def test_mathml_has_the_formulas_structure():
    root = ElementTree.fromstring(to_html(r"$$\frac{x_1^2}{\sqrt{3}}$$", "mathml"))
    top, bottom = root.find("mrow/mfrac")
    assert root.get("display") == "block"
    assert ["".join(node.itertext()) for node in top.find("msubsup")] == ["𝑥", "1", "2"]
    assert "".join(bottom.find("msqrt").itertext()) == "3"


def test_tex_is_left_for_moodle():
    assert to_html("If $a<b$ then $$c$$", "tex", inline=True) == r"If \(a&lt;b\) then \[c\]"


@pytest.mark.parametrize("maths", ["print", "mathml", "tex"])
@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        r"$\text{<script>alert(1)</script>}$",
        r"$\nosuch <script>$",
        "&lt;script&gt;",
        "[x](page.html) ![x](logo.png) <file:page.html>",
    ],
)
def test_markup_stays_text(text, maths):
    assert not re.search("<(script|a |img)", to_html(text, maths))


@pytest.mark.parametrize("text", ["> 5 mm", "# of teeth", "1. first", "- 4", "    deep"])
def test_an_option_is_never_taken_for_a_block(text):
    assert to_html(text, "print", inline=True) == text.replace(">", "&gt;")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$$a$$ so $$b$$", r"<p>\[a\] so \[b\]</p>"),
        ("$$a$$.", r"\[a.\]"),
        ("so $a\n- b$", r"<p>so \(a - b\)</p>"),
        (
            "| P | Q |\n|---|---|\n| $|x|$ | $\\|y\\|$ |",
            "<td>\\(|x|\\)</td>\n<td>\\(\\|y\\|\\)</td>",
        ),
        (r"$\cosec 30\degree$", r"\operatorname{cosec} 30{}^{\circ}"),
    ],
)
def test_markdown_leaves_a_formula_whole(text, expected):
    assert expected in to_html(text, "tex")
    assert typeset_faults(text) == []


def test_a_unit_is_not_parted():
    assert "<nobr>25\u00a0N/mm²,</nobr>" in to_html("It is 25\u00a0N/mm², or so", "print")
    assert "5\u00a0MPa" in to_html("$p = 5$ MPa", "print")


def test_a_raised_digit_never_follows_a_tag():
    assert printed("x^2") == "𝑥²"
    assert "</sub><sup>2</sup>" in printed("x_i^2")


def test_an_augmented_matrix_keeps_its_rule():
    html = printed(r"\begin{array}{cc|c}1&2&3\end{array}")
    assert re.findall('bar">(.)', html) == ["3"]


def test_escapes_blanks_and_tables():
    assert to_html(r"\*a\* \$5 is \_\_\_\_\_\_ kN", "print") == "<p>*a* $5 is ______\u00a0kN</p>"
    assert "<td>𝑥</td>" in to_html("| P | Q |\n|---|---|\n| 1 | $x$ |", "print")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("**250\u00a0mm**\nwide", "250 mm wide"),
        (r"$\frac{PL^3}{48EI}$", "(PL³)/(48EI)"),
        (r"$\frac{a+b}{2}$", "(a + b)/2"),
        (r"$\frac12 mv^2$", "(1/2)mv²"),
        (r"$\left(\frac{a}{b}\right)^2$", "(a/b)²"),
        (r"$\frac{a}{b}^2$", "(a/b)²"),
        (r"$\sqrt{k/m}$", "√(k/m)"),
        (r"$\sqrt{2}x$", "(√2)x"),
        (r"$\tau_{\max} e^{\mu\theta}$", "τ_max e^(μθ)"),
        (r"$\begin{bmatrix}1&-2\\3&4\end{bmatrix}$", "[1, −2; 3, 4]"),
        ("| P | Q |\n|---|---|\n| 1 | 2 |", "P | Q; 1 | 2;"),
    ],
)
def test_plain_text_keeps_the_meaning(text, expected):
    assert to_plain(text) == expected


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (r"$\omga_1$", r"unknown command \omga, in $\omga_1$"),
        (r"$\frac{1}{2$", "never closed"),
        ("$a}$", "has no {"),
        ("costs $5", "no partner"),
        ("$x^2^3$", "double superscript"),
        ("$x_a_b$", "double subscript"),
        ("$x^$", "needs something"),
        (r"$\left(x$", r"has no \right"),
        (r"$\begin{bmatrix}1\end{pmatrix}$", r"has no \end"),
        (r"$\text{kg/m^3}$", r"^ cannot stand inside \text{}; use \mathrm{}"),
        (r"$\text{T_1}$", "_ cannot stand inside"),
        (r"$\rank A$", r"write \operatorname{rank}"),
        (r"$\Big x$", "needs a bracket"),
        ("$5%$", r"write \%"),
        (r"an angle \theta", "outside"),
        (r"so \(x\)", "between $ signs"),
        (r"so \[x = 2\]", "between $ signs"),
        ("2*3*4", "would vanish"),
        ("## Step 1", "headings"),
        (r"${a \over b}$", r"write \frac"),
        (r"$\not x$", "needs a relation"),
        ("| a | b |\n|---|---|\n| 1 | 2 | 3 |", "2 headings but 3 cells"),
        ("| a | b |\n|---|\n| 1 | 2 |", "2 headings but 1 cells"),
        ("| a | b |\n| 1 | 2 |", "under its headings"),
        ("| a | b | |---|---| | 1 | 2 |", "its own line"),
        ("| a | b |\n|---|---|\n| 1 | 2 |\nFind x.", "empty line after"),
        (r"$\frac{" + "100 + " * 20 + "1}{2}$", "wider than the page"),
        ("漢", "U+6F22"),
        ("&#28450;", "U+6F22"),
        ("a\x0crac", "U+000C"),
        ("$" + "{" * 500 + "}" * 500 + "$", "nested"),
        ("$" + r"\sqrt" * 500 + " x$", "nested"),
        ("$" + "x" * 5000 + "$", "longer"),
        ("x" * 30000, "longer"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_faults_are_named(text, fault):
    assert fault in " ".join(typeset_faults(text))


def test_sound_text_has_no_faults():
    text = r"₹500 for राम, 1.2 × 10⁻⁴ kg·m², \$5, $\frac12 + \sum_{i=1}^n \vec F_i$ is \_\_\_\_."
    assert typeset_faults(text) == []


PIECES = r"""x 2 - = ( ) { } ^ _ ' & \\ \frac \sqrt [ ] \left( \right) \dot \text \mathrm \, \sum |
\begin{cases} \end{cases} \begin{aligned} \end{aligned} \int \overline \quad \Big < $ \ """.split()  # noqa: SIM905


@given(st.lists(st.sampled_from(PIECES), max_size=12))
def test_any_formula_gives_well_formed_markup(pieces):
    text = f"${' '.join(pieces)} $"
    typeset_faults(text)
    assert "\n" not in to_plain(text)
    for maths in ("print", "mathml", "tex"):
        ElementTree.fromstring(f"<div>{to_html(text, maths)}</div>")
