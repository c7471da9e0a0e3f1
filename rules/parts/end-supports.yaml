format: 1
kind: module
id: end-supports
title: Loads on the top of a barrier, and its end reactions
include: [barrier]
source: Statics
basis: derived
group: Geometry
not_covered:
  - Interaction of tension and shear on an anchor that is checked against working capacities.
needs:
  span: {title: Span between supports, unit: mm}
  infill_load: {title: UDL on infill, unit: kN/m2}
  line_load: {title: Line load, unit: kN/m}
  rail_point_load: {title: Point load at handrail level, unit: kN}
  sustained_load: {title: Long-term point load, unit: kN}
  point_load: {title: Point load on infill, unit: kN}
  vertical_load: {title: Vertical point load on handrail, unit: kN}
  vertical_line_load: {title: Vertical line load on handrail (separate case), unit: kN/m}
rules:
  opening_width:
    title: Clear opening width (loaded length)
    symbol: L_o
    unit: mm
    source: Balconette calculation FJUL21.5LAM150517 (2017)
    basis: published
    input: {min: 100 mm, max: 10 m, default: span}

  narrow_opening:
    title: Narrow opening
    source: Clausebook's caution; the publications' openings are at least 0.8 of the span
    basis: assumption
    when: opening_width < 0.75 * span
    advice: The opening is much narrower than the span. The fixings take the load over the opening only.

  infill_foot:
    title: Level of infill base above floor
    symbol: h_u
    since: "0.3"
    value: 0 mm

  loaded_height:
    title: Infill height, including rails
    symbol: h_i
    unit: mm
    since: "0.2"
    formula: barrier_height

  carried_height:
    title: Tributary height of infill
    symbol: h_c
    unit: mm
    source: "Balconette calculation JULB1NB070619 (2019): 550 mm, and half the height of a taller barrier"
    basis: published
    note: The height of infill whose load goes to the top support, or to the bottom.
    input: {min: 100 mm, max: 3 m, default: "max(550[mm] - infill_foot / 2, loaded_height / 2)"}

  half_is_carried:
    title: Minimum tributary height
    since: "0.2"
    when: given(carried_height)
    require: carried_height >= loaded_height / 2 - 50[mm]
    message: >-
      Tributary height too small: {carried_height} given, at least half the infill height of {loaded_height}
      needed, less 50 mm for a rail.
    note: Remove carried_height, which then follows from the glass.

  infill_line_load:
    title: Distributed load from infill UDL
    symbol: q_p
    unit: kN/m
    formula: infill_load * carried_height

  wind_line_load:
    title: Distributed load from wind
    symbol: q_w
    unit: kN/m
    formula: wind_pressure * carried_height

  combined_line_load:
    title: Line load with wind, governing combination
    symbol: q_c
    unit: kN/m
    since: "0.2"
    formula: >-
      max(line_load + wind_combination_factor * wind_line_load,
      wind_line_load + line_combination_factor * line_load)

  spread_reaction:
    title: End reaction from distributed load
    symbol: R_q
    unit: kN
    formula: >-
      max_applicable(line_load, infill_line_load, wind_line_load, combined_line_load)
      * opening_width / 2

  end_reaction:
    title: End reaction, governing case
    symbol: R
    unit: kN
    note: >-
      Loads at handrail level act next to the support. The point load on the infill acts at mid-span here, as
      published, and next to the support for the local forces.
    formula: max_applicable(spread_reaction, rail_point_load, sustained_load, point_load / 2)

  local_reaction:
    title: Local end reaction from point load
    symbol: R_loc
    unit: kN
    note: With the point load next to the support. It applies only where it exceeds the end reaction.
    when: point_load > end_reaction
    formula: point_load

  vertical_reaction:
    title: Vertical end reaction
    symbol: R_v
    unit: kN
    since: "0.3"
    note: The point load acts next to the support.
    formula: max_applicable(vertical_load, vertical_line_load * opening_width / 2, 0[kN])

headings:
  opening_width:
    [Opening, Opening width, Structural opening, Dagmaat, Öffnungsbreite, Lichte Weite, Largeur tableau, W, B,
     Width, Breedte, Breite, Largeur]
