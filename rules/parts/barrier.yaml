format: 1
kind: module
id: barrier
title: What every barrier has, its height and its wind
traits: [barrier]
source: The design
basis: derived
group: Use and place
not_covered:
  - Impact, by soft or hard bodies.
  - The supporting structure, and the hold of the anchors in it.
  - Gaps, climbability, fire and durability.
  - Vertical loads on the top of the barrier.
rules:
  barrier_height:
    title: Height of the barrier above the floor
    symbol: H
    unit: mm
    input: {min: 300 mm, max: 3 m}

  guarding_height:
    title: Height of the barrier
    utilisation: false
    source: The ruleset's least height
    check: minimum_height <= barrier_height

  wind_pressure:
    title: Net characteristic wind pressure
    symbol: w_k
    unit: kN/m2
    group: Wind
    source: Peak velocity pressure times the net pressure coefficient
    note: Give 0 kN/m2 indoors, or give a wind_speed and the rest of the site.
    input:
      min: 0
      max: 20
      default: pressure_coefficient * peak_velocity_pressure if given(wind_speed) else required

  site_not_used:
    title: Wind given twice
    when: given(wind_pressure) and given(wind_speed)
    advice: The stated wind_pressure is used, and the site is not. Remove it to use the site.
