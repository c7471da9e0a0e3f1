# Balconette calculation JULB1NB070619 (2019): the plain Orbit rail, with wind from the site.
# The publication applies no pressure coefficient, which is what 1.0 means here.
title: Orbit Juliet balcony, 3.0 m
system: handrail-juliet
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 34 m
  wind_speed: 23 m/s
  altitude: 100 m
  height_above_ground: 35 m
  exposure_factor: 3.5
  terrain: 0
  pressure_coefficient: 1.0
  makeup: 10
  glass_type: toughened
  handrail_section: orbit
  span: 3000 mm
