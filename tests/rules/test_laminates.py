import numpy as np
import pytest

from designs import checked, plies

E, H1, H2, FOIL = 70000, 12, 8, 1.52
SPACING = (H1 + H2) / 2 + FOIL
LAYERED = (H1**3 + H2**3) / 12
SOLID = LAYERED + SPACING**2 * H1 * H2 / (H1 + H2)


def thicknesses(system, case, **changes):
    values = checked(system, **plies(H1, H2) | changes).values
    return [values[f"glass.{case}.{kind}_thickness"].value for kind in ("deflection", "stress")]


@pytest.mark.parametrize("method", ["wolfel-bennison", "eet"])
def test_soft_and_stiff_interlayers_give_the_layered_and_solid_limits(method):
    soft, stiff = (
        thicknesses(
            "glass-infill", "infill", laminate_method=method, interlayer_shear_modulus=modulus
        )
        for modulus in ("1e-6 MPa", "1e5 MPa")
    )
    extreme_fibre = max(SPACING * H2 / (H1 + H2) + H1 / 2, SPACING * H1 / (H1 + H2) + H2 / 2)
    assert soft == pytest.approx([(12 * LAYERED) ** (1 / 3), (12 * LAYERED / H1) ** 0.5], rel=1e-4)
    assert stiff == pytest.approx(
        [(12 * SOLID) ** (1 / 3), (6 * SOLID / extreme_fibre) ** 0.5], rel=1e-4
    )


@pytest.mark.parametrize("stack", [(10, 10), (8, 8, 8)])
def test_omega_runs_from_layered_to_solid(stack):
    soft, stiff = (
        thicknesses("glass-infill", "infill", **plies(*stack, foil="0.1 mm"), shear_transfer=omega)
        for omega in (0, 1)
    )
    assert soft == pytest.approx([len(stack) ** (1 / 3) * stack[0], len(stack) ** 0.5 * stack[0]])
    assert stiff == pytest.approx([sum(stack)] * 2, rel=0.015)


def sandwich_deflection(modulus, length, moment_at, unit_moment_at, clamped):
    """Newmark's equation for the plies' axial force, by finite differences, then virtual work."""
    x = np.linspace(0, length, 801)
    step, slip = x[1], modulus / FOIL
    decay = slip * ((H1 + H2) / (E * H1 * H2) + SPACING**2 / (E * LAYERED))
    matrix = (np.eye(801, k=1) - 2 * np.eye(801) + np.eye(801, k=-1)) / step**2 - decay * np.eye(
        801
    )
    load = -slip * SPACING * moment_at(x) / (E * LAYERED)
    matrix[[0, -1]], load[[0, -1]] = np.eye(801)[[0, -1]], 0
    if clamped:
        matrix[0, :3] = [-3, 4, -1]
    curvature = (moment_at(x) - SPACING * np.linalg.solve(matrix, load)) / (E * LAYERED)
    return np.trapezoid(curvature * unit_moment_at(x), x)


def middle(x):
    return np.minimum(x, 1000 - x) / 2


@pytest.mark.parametrize("modulus", [0.3, 3, 30])
@pytest.mark.parametrize(
    ("system", "case", "moment", "unit_moment", "coefficient", "tolerance"),
    [
        ("glass-infill", "infill", lambda x: x * (1000 - x) / 2, middle, 5e12 / 384, 0.002),
        ("glass-infill", "point", middle, middle, 1e9 / 48, 0.01),
        ("clamped-parapet", "line", lambda x: 1000 - x, lambda x: 1000 - x, 1e9 / 3, 0.01),
        (
            "clamped-parapet",
            "infill",
            lambda x: (1000 - x) ** 2 / 2,
            lambda x: 1000 - x,
            1e12 / 8,
            0.02,
        ),
    ],
)
def test_eet_against_a_sandwich_beam(
    modulus, system, case, moment, unit_moment, coefficient, tolerance
):
    exact = sandwich_deflection(modulus, 1000, moment, unit_moment, system == "clamped-parapet")
    ours = thicknesses(
        system, case, laminate_method="eet", interlayer_shear_modulus=f"{modulus} MPa"
    )
    assert ours[0] == pytest.approx((12 * coefficient / (E * exact)) ** (1 / 3), rel=tolerance)


def test_the_interlayer_table_takes_the_warmer_column_and_the_loads_duration():
    values = checked(
        "glass-infill", "nl", laminate_method="eet", interlayer_temperature="25 °C"
    ).values
    moduli = [
        values[f"glass.{case}.shear_modulus"].value for case in ("wind", "point", "sustained")
    ]
    assert moduli == [0.971, 0.753, 0]


@pytest.mark.parametrize(
    ("system", "changes"),
    [
        ("clamped-parapet", {"laminate_method": "wolfel-bennison"}),
        ("glass-infill", {"laminate_method": "eet", "makeup": "8.8.8.4"}),
        ("glass-infill", plies(10, 0, 10)),
    ],
)
def test_a_method_outside_its_scope_is_undetermined(system, changes):
    assert checked(system, interlayer_shear_modulus="1 MPa", **changes).verdict == "undetermined"
