# Balconette calculation FJUL21.5LAM150517 (2017) at its longest span. It fails here because the laminate
# is taken at its effective thickness; see docs/validation.md.
title: Frameless Juliet balcony, 21.5 mm laminate
system: frameless-juliet
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 6 m
  wind_pressure: 0 kN/m2
  ply_1: 10 mm
  ply_2: 10 mm
  interlayer_thickness: 1.5 mm
  glass_type: toughened
  interlayer: pvb
  span: 3200 mm
  opening_width: 2940 mm
