format: 1
kind: module
id: rail-member
title: The handrail in one load case
include: [bent-member]
source: Elastic beam theory
basis: derived
rules:
  length: {title: Span, symbol: L, unit: mm, formula: span}
  bending_stiffness: {title: Bending stiffness, symbol: EI_r, formula: handrail_stiffness}
  resistance: {title: Moment resistance, symbol: "M_Rd,r", formula: handrail_resistance}

  movement: {title: Movement, symbol: Δ_r, unit: mm, formula: deflection}

  stiffness:
    title: Deflection
    check: deflection <= deflection_limit
