format: 1
kind: module
id: upstand
title: Upstand below the glass
since: "0.2"
include: [barrier]
source: Geometry
basis: derived
group: Geometry
needs:
  standing_height: {title: Glass height above upstand, unit: mm}
rules:
  upstand_height:
    title: Upstand height (floor to exposed glass)
    symbol: h_u
    unit: mm
    note: Measured to the top of the channel or sill, and negative if that is below the floor.
    input:
      min: -3 m
      max: 3 m
      default: barrier_height - standing_height
      assumed: true

  heights_add_up:
    title: Upstand, glass and barrier heights
    when: given(upstand_height) and given(barrier_height)
    require: abs(upstand_height + standing_height - barrier_height) <= 1[mm]
    message: >-
      Heights do not add up: upstand {upstand_height} plus glass {standing_height} must equal the barrier
      height, {barrier_height}.
    note: Correct the height that is wrong.

  upstand_is_stated:
    title: Assumed upstand within its limit
    when: given(barrier_height) and not given(upstand_height)
    require: barrier_height - standing_height <= usual_upstand
    message: >-
      Glass too short for the barrier: {standing_height} of glass in a {barrier_height} barrier leaves an
      upstand of {upstand_height}. More than {usual_upstand} must be stated.
    note: Correct the glass height, or give upstand_height.

  inferred_upstand:
    title: Upstand assumed
    since: "0.3"
    when: given(barrier_height) and not given(upstand_height) and upstand_height > profile_upstand
    advice: >-
      The glass is over 150 mm shorter than the barrier, so a kerb or upstand is assumed below it. If there is
      one, give upstand_height. If not, correct the glass height.

headings:
  upstand_height: [Upstand, Kerb, Kerb height, Opstand, Aufkantung, Acrotère, Relevé]
