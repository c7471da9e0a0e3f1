"""Posts, rails, welds and bolts of any section, against printed figures and sectionproperties."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library

import clausebook
from designs import INPUTS, checked

POSTS = clausebook.load("post-and-rail", "uk").model.inputs["post_section"].input.choices


def shaped(shape, depth, breadth=None, wall=None, material="s235"):
    sizes = {"post_depth": depth, "post_breadth": breadth, "post_wall_thickness": wall}
    given = {name: f"{size} mm" for name, size in sizes.items() if size}
    return {"post_section": None, "post_shape": shape, "post_material": material, **given}


def properties(**post):
    values = checked("post-and-rail", **post | {"post_material": "1.4301"}).values
    names = ("second_moment", "elastic_modulus", "plastic_modulus")
    return [values[f"post_member.{n}"].si * s for n, s in zip(names, (1e8, 1e6, 1e6), strict=True)]


@pytest.mark.parametrize(
    ("post", "printed"),
    [
        (("rhs-hot", 40, 40, 4), (11.8, 5.91, 7.44)),
        (("rhs", 50, 50, 3), (19.5, 7.79, 9.39)),
        (("rhs", 60, 40, 3), (25.4, 8.46, 10.5)),
        (("chs", 42.4, None, 3.2), (7.62, 3.59, 4.93)),
    ],
)
def test_section_tables(post, printed):
    assert properties(**shaped(*post)) == pytest.approx(printed, rel=0.004)


@pytest.mark.parametrize(
    ("post", "geometry"),
    [
        (("flat", 80, 10), lambda: library.rectangular_section(80, 10)),
        (("chs", 48.3, None, 5), lambda: library.circular_hollow_section(48.3, 5, 128)),
        (("rhs", 100, 50, 8), lambda: library.rectangular_hollow_section(100, 50, 8, 20, 16)),
        (("rhs", 40, 80, 4), lambda: library.rectangular_hollow_section(40, 80, 4, 8, 16)),
        (("rhs-hot", 80, 40, 5), lambda: library.rectangular_hollow_section(80, 40, 5, 7.5, 16, 5)),
    ],
)
def test_properties_against_sectionproperties(post, geometry):
    section = Section(geometry().create_mesh(0))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    meshed = (section.get_ic()[0] / 1e4, section.get_z()[0] / 1e3, section.get_s()[0] / 1e3)
    assert properties(**shaped(*post)) == pytest.approx(meshed, rel=0.002)


@pytest.mark.parametrize("name", [n for n in POSTS if n != "shs-60x60x5" and "x" in n])
def test_a_named_section_has_the_sizes_in_its_name(name):
    shape, sizes = name.split("-")
    sizes = [float(each) for each in sizes.split("x")]
    sizes = [sizes[0], None, sizes[1]] if shape == "chs" else sizes
    by_shape = shaped(shape.replace("shs", "rhs"), *sizes)
    assert properties(post_section=name) == pytest.approx(properties(**by_shape))


def test_a_flat_post_buckles_at_the_printed_moment():
    values = checked("post-and-rail", **shaped("flat", 60, 12), post_height="1000 mm").values
    critical, offset = values["post_critical_moment"], values["post_stability.offset_factor"]
    assert critical.value == pytest.approx(8.019, rel=0.005)
    assert critical.value / offset.value == pytest.approx(8.455, rel=0.005)
    assert values["post_resistance"].value == pytest.approx(2.538, rel=1e-4)


def test_a_thin_flat_that_is_strong_enough_fails_by_buckling():
    checks = checked("post-and-rail", **shaped("flat", 80, 10)).checks
    assert checks["post.line.strength"].utilisation < 1 < checks["post.buckling"].utilisation


def test_aluminium_is_weaker_beside_its_weld():
    """A 60 by 20 flat has 12 cm3, and 6082-T6 keeps 125 N/mm2, over a factor of 1.1."""
    values = checked("post-and-rail", **shaped("flat", 60, 20, material="6082-t6")).values
    assert values["post_resistance"].si == pytest.approx(12e-6 * 125e6 / 1.1)


def test_a_fillet_weld_and_a_bolt_have_their_printed_resistances():
    parts = {"weld_throat": "6 mm", "base_bolt_size": "M12", "base_bolt_grade": "4.6"}
    values = checked("post-and-rail", **shaped("flat", 60, 20), **parts).values
    assert values["weld_capacity"].value == pytest.approx(1.247, rel=0.001)
    assert values["base_bolt.tension_resistance"].value == pytest.approx(24.3, rel=0.002)
    assert values["base_bolt.shear_resistance"].value == pytest.approx(16.2, rel=0.002)


def test_an_end_post_takes_half_a_bay():
    inner, end = (checked("post-and-rail", post_position=at).values for at in ("inner", "end"))
    moment = "post.line.design_moment"
    assert end[moment].si == pytest.approx(inner[moment].si / 2)


@pytest.mark.parametrize(("infill", "is_left_out"), [("none", False), ("other", True)])
def test_a_railing_needs_no_glass(infill, is_left_out):
    bare = {"makeup": None, "glass_type": None, "interlayer": None, "span": "1200 mm"}
    result = checked("post-and-rail", infill=infill, **bare)
    left_out = [each["name"] for each in result.to_dict()["left_out"]]
    assert result.verdict == "pass"
    assert any(name.startswith(("glass", "infill")) for name in left_out) == is_left_out


def test_sizing_finds_the_lightest_post_that_passes(cli, write):
    inputs = INPUTS["post-and-rail"] | {"span": "1200 mm", "post_material": "s275"}
    design = write("d.yaml", f"system: post-and-rail\nruleset: uk\ninputs: {inputs}")
    asked = ["size", design, "--min", "post_section", "--json"]
    found, square = cli(*asked, "--any-family").json["value"], cli(*asked).json["value"]
    results = {name: checked("post-and-rail", **inputs | {"post_section": name}) for name in POSTS}
    passing = [name for name, result in results.items() if result.verdict == "pass"]
    assert area(found) == min(map(area, passing))
    assert square == min((name for name in passing if name.startswith("shs")), key=area)


def area(name):
    """In mm2, with the corners of a cold-formed tube."""
    shape, sizes = name.split("-")
    first, second, *wall = (float(each) for each in sizes.split("x"))
    if shape == "flat":
        return first * second
    if shape == "chs":
        return 3.1416 * second * (first - second)
    return 2 * wall[0] * (first + second - 2 * wall[0]) - 0.8584 * 3 * wall[0] ** 2
