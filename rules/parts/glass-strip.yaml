# Works beside a module of mechanics, which gives moment, deflection, shape_factor and simple_span.
format: 1
kind: module
id: glass-strip
title: A strip of glass in one load case
include: [rectangular-strip]
source: Elastic beam theory
basis: derived
rules:
  case: {title: The ruleset's load case, input: {part: true}}

  shear_modulus:
    title: Shear modulus of the interlayer
    symbol: G
    unit: N/mm2
    source: This project's choice; beyond the durations that there are data for, the plies slide freely
    basis: assumption
    formula: >-
      (interlayer_shear_modulus if case.duration <= 1[h] else 0) if given(interlayer_shear_modulus)
      else gust_shear_modulus if case.duration <= 3[s]
      else minute_shear_modulus if case.duration <= 1[min]
      else 0

  deflection_thickness:
    title: Thickness for deflection
    symbol: h_w
    unit: mm
    formula: >-
      ply_1 if plies == 1
      else omega.deflection_thickness if laminate_method == "omega"
      else eet.deflection_thickness if laminate_method == "eet"
      else wolfel_bennison.deflection_thickness

  stress_thickness:
    title: Thickness for stress
    symbol: h_σ
    unit: mm
    formula: >-
      ply_1 if plies == 1
      else omega.stress_thickness if laminate_method == "omega"
      else eet.stress_thickness if laminate_method == "eet"
      else wolfel_bennison.stress_thickness

  stress:
    title: Design bending stress
    symbol: σ_d
    unit: N/mm2
    formula: load_factor * moment / section_modulus

  strength:
    title: Strength
    check: stress <= case.design_strength

  stiffness:
    title: Deflection
    check: deflection <= glass_deflection_limit

parts:
  omega:
    module: laminate-omega
    with: {coupling: shear_transfer if given(shear_transfer) else case.shear_transfer}
  wolfel_bennison: {module: laminate-wolfel-bennison}
  eet: {module: laminate-eet}
