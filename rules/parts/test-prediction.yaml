format: 1
kind: module
id: test-prediction
title: The movement that one support model predicts for a load test
include: [rectangular-strip, cantilever-tip, clamped-root]
source: Baidjoe, Van Lancker and Belis (2018), equations 10 to 13
basis: published
rules:
  support_model:
    title: Support model
    input: {choices: [encastre, horizontal-support, rotational-spring, translational-spring]}

  total:
    title: Movement of the top in the rig
    symbol: δ_tot
    unit: mm
    output: Movement that each model predicts
    formula: deflection + rig_movement
    examples:
      - given: {deflection: 30 mm, rig_movement: 2 mm}
        expect: 32.0 mm
        source: Worked from the formula
