# Balconette calculation B2WB6060300150BPR (2019), with the posts at 3.0 m.
# The publication accepts 3.13 m: try --set span=3130mm.
title: Aerofoil handrail on posts at 3.0 m
project: Example terrace
reference: EX-05
system: post-and-rail
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 29 m
  wind_pressure: 1.33 kN/m2
  makeup: 10
  glass_type: toughened
  handrail_section: aerofoil
  supports: posts
  post_section: shs-60x60x5
  span: 3000 mm
  base_anchors.tension_capacity: 10 kN
