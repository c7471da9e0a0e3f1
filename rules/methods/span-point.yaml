# Works beside a module that gives bending_stiffness, in a part or system that gives length.
format: 1
kind: module
id: span-point
title: A simple span under a load at mid-span
include: [simple-span]
source: Elastic beam theory
basis: derived
rules:
  force: {title: Load at mid-span, symbol: F, unit: kN, input: {}}

  moment:
    title: Service moment
    symbol: M
    unit: kNm
    formula: force * length / 4

  deflection:
    title: Deflection at mid-span
    symbol: δ
    unit: mm
    formula: force * length^3 / (48 * bending_stiffness)

  shape_factor: {title: Shape factor of the deflected line, symbol: ψL², value: 10}
