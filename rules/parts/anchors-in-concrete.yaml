format: 1
kind: module
id: anchors-in-concrete
title: Anchor group near the edges of concrete
since: "0.2"
include: [en-1992-4]
note: >-
  Include it in a system, or use it as a part and bind count, spacing, design_tension and design_shear.
  For several rows bind rows, row_spacing and tension_rows too. It asks for nothing until the design
  gives concrete_strength.
source: The design
basis: derived
group: Anchors
not_covered:
  - Anchors under fire, fatigue or seismic loading, in slotted or oversized holes, or in lightweight concrete.
  - Blow-out failure of headed or undercut anchors, and transfer of the anchor forces within the concrete member.
rules:
  concrete:
    title: Anchorage in concrete
    message: "Anchorage in concrete not checked: no concrete strength given."
    when: not given(concrete_strength)
    check: not_covered("the design does not describe the concrete")

  plate_presses:
    title: Plate bears on concrete
    since: "0.3"
    note: It does wherever a moment, or a load that reverses, reaches the plate.
    formula: has_concrete

  plate_has_a_bearing:
    title: Bearing across the stand-off
    since: "0.3"
    source: Statics
    when: plate_presses and stand_off > 0[mm]
    require: stand_off_grouted == "yes" or stand_off_shimmed == "yes"
    message: "Plate has no bearing: the stand-off of {stand_off} is neither grouted nor shimmed."
    note: Fill the gap, and give stand_off_grouted or stand_off_shimmed.

  shank_area:
    title: Gross area of anchor shank
    symbol: A_g
    unit: mm2
    since: "0.3"
    source: Geometry
    formula: pi * diameter^2 / 4

  stress_area:
    title: Stress area of one anchor
    symbol: A_s
    unit: mm2
    source: Geometry
    note: Unless the rod is known, the full shank area is taken. That shortens a plate's lever arm, so is conservative.
    input: {min: 5, max: 8000, default: "min_applicable(rod.stress_area, shank_area)", assumed: true}

  stress_area_fits:
    title: Stress area within the shank
    since: "0.3"
    source: Geometry, with 2% for rounding
    when: has_concrete and given(stress_area)
    require: stress_area <= 1.02 * shank_area
    message: "Stress area too large for the diameter: {stress_area} given, and the shank has {shank_area}."

  row_steel_area:
    title: Stress area of one row
    symbol: ΣA_s
    unit: mm2
    source: Geometry
    formula: count * stress_area
