# Works beside a module that gives bending_stiffness, in a part or system that gives length.
format: 1
kind: module
id: cantilever-tip
title: A cantilever under a load at its tip
include: [cantilever]
source: Baidjoe, Van Lancker and Belis (2018), equations 1 and 2
basis: published
rules:
  force: {title: Load at the top, symbol: F, unit: kN, input: {}}

  load_height: {title: Height of the load, symbol: z, unit: mm, formula: length}

  bending_deflection:
    title: Deflection from bending
    symbol: δ_b
    unit: mm
    formula: force * length^3 / (3 * bending_stiffness)
    examples:
      - given: {force: 1 kN, length: 1000 mm, bending_stiffness: 26.53 kNm2}
        expect: 12.56 mm
        source: Baidjoe, Van Lancker and Belis (2018), section 11.3

  shape_factor:
    title: Shape factor of the deflected line
    symbol: ψL²
    source: Elastic beam theory
    basis: derived
    value: 2.5
