"""Product structure trees."""

from generators.figures.kit import Drawing


def product_tree(a_per_product: int, b_per_product: int, c_per_a: int, c_per_b: int) -> Drawing:
    """Draw the structure of a product made of A and B, which both use C."""
    d = Drawing()
    families = (
        ((0, 32), {-22: f"A ({a_per_product})", 22: f"B ({b_per_product})"}),
        ((-22, 16), {-33: f"C ({c_per_a})", -11: "D (1)"}),
        ((22, 16), {11: "E (2)", 33: f"C ({c_per_b})"}),
    )
    d.block((0, 32), "P", height=8, fill="white")
    for (x, y), children in families:
        for at, label in children.items():
            d.polyline([(x, y - 4), (x, y - 8), (at, y - 8), (at, y - 12)])
            d.block((at, y - 16), label, height=8, fill="white")
    return d
