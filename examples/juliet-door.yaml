# An ordinary Juliet balcony: laminated glass between two wall profiles.
title: Frameless Juliet balcony at a double door
system: frameless-juliet
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 6 m
  wind_pressure: 1.0 kN/m2
  makeup: 10.10.4
  glass_type: toughened
  interlayer: pvb
  span: 1700 mm
