"""Linear systems in state space."""

import math
from typing import NamedTuple


class Kalman(NamedTuple):
    ab_column: tuple[float, ...]
    ca_row: tuple[float, ...]
    controllability_determinant: float
    observability_determinant: float
    controllability_rank: int
    observability_rank: int
    controllable: bool
    observable: bool


def _determinant_and_rank(u: tuple[float, ...], v: tuple[float, ...]) -> tuple[float, int]:
    """Return the determinant and the rank of the 2 × 2 matrix with rows u and v."""
    if not math.isclose(u[0] * v[1], u[1] * v[0]):
        return u[0] * v[1] - u[1] * v[0], 2
    return 0.0, int(any(u) or any(v))


def kalman_tests(
    a_matrix: tuple[tuple[float, ...], ...], b_column: tuple[float, ...], c_row: tuple[float, ...]
) -> Kalman:
    """Two states, one input and one output: [B, AB] and [C; CA] must each have rank 2."""
    (p, q), (r, s) = a_matrix
    ab = (p * b_column[0] + q * b_column[1], r * b_column[0] + s * b_column[1])
    ca = (c_row[0] * p + c_row[1] * r, c_row[0] * q + c_row[1] * s)
    steered, steered_rank = _determinant_and_rank(b_column, ab)
    seen, seen_rank = _determinant_and_rank(c_row, ca)
    return Kalman(ab, ca, steered, seen, steered_rank, seen_rank, steered_rank == 2, seen_rank == 2)
