# An ordinary balcony: laminated glass standing in a clamping profile.
title: Third-floor balcony
system: clamped-parapet
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 9 m
  wind_pressure: 1.0 kN/m2
  makeup: 12.12.4
  glass_type: toughened
  interlayer: ionoplast
  height: 1000 mm
  panel_width: 1500 mm
  rotational_stiffness: 53.9 kNm/m
