"""Write rules/methods/corner-load-coefficients.yaml from thin-plate finite elements.

The plate has unit height and rigidity, three free edges, a root that cannot move but turns against
a spring, and a unit load at a top corner. The elements are bicubic Hermite rectangles, so each
matrix is a Kronecker product of one-dimensional ones.
"""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import kron
from scipy.sparse.linalg import spsolve
from skfem import Basis, BilinearForm, ElementLineHermite, MeshLine

TARGET = Path(__file__).resolve().parent.parent / "rules/methods/corner-load-coefficients.yaml"
POISSON = 0.23
ASPECTS = [
    0.1,
    0.125,
    0.16,
    0.2,
    0.25,
    0.32,
    0.4,
    0.5,
    0.63,
    0.8,
    1,
    1.25,
    1.6,
    2,
    2.5,
    3.2,
    4,
    6,
    8,
]
FIXITIES = [0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4, 6, 10, 20, 40, 80, 160, 400, 1000, 4000, 100000]
Grid = NDArray[np.float64]

HEADING = """\
# Written by scripts/plate_coefficients.py. Change the script, not this file.
format: 1
kind: module
id: corner-load-coefficients
title: Coefficients for a load at the top corner of a cantilever plate
source: Thin-plate finite elements with Poisson's ratio 0.23 (scripts/plate_coefficients.py)
basis: derived
rules:
  aspect: {title: Width over height, symbol: r, input: {}}
  fixity: {title: Relative stiffness of the root, symbol: κ, input: {}}
"""
TABLE = """
  {name}:
    title: {title}
    symbol: {symbol}
    note: {note}
    table:
      by: [aspect, fixity]
      interpolate: {{aspect: log, fixity: log}}
      across: {across}
      rows:
"""


def graded(length: float, divisions: int) -> Grid:
    """Points that crowd towards zero, with the same smallest step for any length."""
    return length * np.linspace(0, 1, round(divisions * length**0.5) + 1) ** 2


def line(points: Grid) -> tuple[Any, dict[tuple[int, int], Any]]:
    """A Hermite basis on `points`, and the integrals of the products of its derivatives."""
    basis = Basis(MeshLine(points), ElementLineHermite())

    def derivative(field: Any, order: int) -> Any:
        return (field, field.grad[0], field.hess[0, 0])[order]

    def integral(a: int, b: int) -> Any:
        return BilinearForm(lambda u, v, _: derivative(u, a) * derivative(v, b)).assemble(basis)

    return basis, {pair: integral(*pair) for pair in [(0, 0), (1, 1), (2, 2), (0, 2), (2, 0)]}


def corner_load(aspect: float, fixity: float) -> tuple[float, float]:
    """w D / (F L²) under the load, and the peak root moment per length over F."""
    # A soft root gives a smooth field, and would lose digits to round-off on a fine mesh.
    divisions = 10 if fixity < 5 else 32
    (across, x), (up, y) = line(graded(aspect, divisions)), line(graded(1, divisions))
    root_movement, root_slope = up.nodal_dofs[:, 0]
    spring = np.zeros((up.N, up.N))
    spring[root_slope, root_slope] = fixity
    stiffness = (
        kron(x[2, 2], y[0, 0])
        + kron(x[0, 0], y[2, 2])
        + POISSON * (kron(x[0, 2], y[2, 0]) + kron(x[2, 0], y[0, 2]))
        + 2 * (1 - POISSON) * kron(x[1, 1], y[1, 1])
        + kron(x[0, 0], spring)
    ).tocsr()
    corner = across.nodal_dofs[0, 0], up.nodal_dofs[0, -1]
    load, field = np.zeros((across.N, up.N)), np.zeros((across.N, up.N))
    load[corner] = 1
    free = np.flatnonzero(np.tile(np.arange(up.N) != root_movement, across.N))
    field.flat[free] = spsolve(stiffness[free][:, free].tocsc(), load.flat[free])
    return float(field[corner]), float(fixity * field[across.nodal_dofs[0], root_slope].max())


def table(name: str, title: str, symbol: str, note: str, grid: Grid) -> str:
    text = TABLE.format(name=name, title=title, symbol=symbol, note=note, across=FIXITIES)
    for aspect, row in zip(ASPECTS, grid, strict=True):
        text += f"        {aspect}: [{', '.join(f'{cell:.4g}' for cell in row)}]\n"
    return text


def main() -> None:
    solved = np.array([[corner_load(aspect, fixity) for fixity in FIXITIES] for aspect in ASPECTS])
    # The turning of the root is left to a formula: what remains interpolates well.
    bending = solved[:, :, 0] - 1 / np.outer(ASPECTS, FIXITIES)
    # Mesh noise in the last digit must not let a narrower panel or a stiffer root lower the moment.
    moment = np.maximum.accumulate(np.maximum.accumulate(solved[::-1, :, 1])[::-1], axis=1)
    bending_note = "w D / (F L²), less the share 1 / (r κ) of the plate turning as a whole."
    moment_note = "The peak moment per length along the root, over F."
    TARGET.write_text(
        HEADING
        + table("bending_coefficient", "Deflection coefficient", "α", bending_note, bending)
        + table("moment_coefficient", "Root moment coefficient", "β", moment_note, moment),
        encoding="utf-8",
        newline="\n",
    )


if __name__ == "__main__":
    main()
