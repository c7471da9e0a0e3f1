# An ordinary infill: laminated glass held along two edges.
title: Laminated pane between two rails
system: glass-infill
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 6 m
  wind_pressure: 1.0 kN/m2
  makeup: 6.6.4
  glass_type: toughened
  interlayer: pvb
  span: 1000 mm
