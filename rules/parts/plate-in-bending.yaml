format: 1
kind: module
id: plate-in-bending
title: A solid rectangle in plastic bending
source: Plastic beam theory
basis: derived
rules:
  breadth: {title: Breadth, symbol: b, unit: mm, input: {}}
  depth: {title: Depth, symbol: t, unit: mm, input: {}}
  design_stress: {title: Design stress, symbol: f_d, unit: N/mm2, input: {}}
  design_moment: {title: Design moment, symbol: M_Ed, unit: kNm, input: {}}

  plastic_modulus:
    title: Plastic modulus
    symbol: W_pl
    unit: mm3
    formula: breadth * depth^2 / 4

  resistance:
    title: Moment resistance
    symbol: M_Rd
    unit: kNm
    formula: plastic_modulus * design_stress

  strength:
    title: Bending
    check: design_moment <= resistance
