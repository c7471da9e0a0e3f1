# Works beside a module of mechanics, which gives moment, and one that gives resistance.
format: 1
kind: module
id: bent-member
title: A metal member in bending, in one load case
source: Elastic beam theory
basis: derived
rules:
  design_moment:
    title: Design moment
    symbol: M_Ed
    unit: kNm
    formula: load_factor * moment

  strength:
    title: Strength
    check: design_moment <= resistance
