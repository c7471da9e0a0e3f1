# Case A of Balconette calculation ANNEX01032023 (2023), at the code's own shear transfer.
# The publication takes 0.3, the value for wind: try --set shear_transfer=0.3.
title: Laminated infill, 5 + 1.52 + 5 mm
system: glass-infill
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 6 m
  wind_pressure: 0 kN/m2
  makeup: 5.5.4
  glass_type: toughened
  interlayer: pvb
  span: 1000 mm
