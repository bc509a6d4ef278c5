"""Sketches for the solutions of puzzles."""

from generators.figures.kit import Drawing, fit, polar


def walk(first: float, second: float, third: float, fourth: float, turn: str) -> Drawing:
    """Draw a walk of four straight legs with turns between them."""
    d = Drawing()
    side = 1 if turn == "right" else -1
    corners = [(0, 0), (0, first), (second, first), (second, first - third)]
    points = fit([(side * x, y) for x, y in (*corners, (second + fourth, first - third))], 70, 45)
    sides = (90 + 90 * side, 90, 90 - 90 * side, 270)
    for at, length in enumerate((first, second, third, fourth)):
        d.arrow(points[at], points[at + 1], length, side=sides[at])
    d.line(points[0], points[-1], style="dashed")
    d.dot(points[0], "Start", "below")
    d.dot(points[-1], "End", 90 - 90 * side)
    return d


def round_table(n: tuple[str, ...]) -> Drawing:
    """Draw a round table with these people in seats numbered clockwise from the bottom."""
    d = Drawing()
    d.circle((0, 0), 13)
    for at, name in enumerate(n):
        angle = 270 - 360 * at / len(n)
        d.text(polar(9, angle), str(at + 1), small=True)
        d.text(polar(17, angle), name)
    return d
