format: 1
kind: module
id: stored-beam
title: A simple span
source: Elastic beam theory
basis: derived
rules:
  load: {title: Load, unit: kN/m, input: {min: 0}}
  deflection:
    title: Deflection
    unit: mm
    output: Movement
    formula: 5 * load * span^4 / (384 * stiffness)
  sag: {title: Sag, check: deflection <= sag_limit}
