format: 1
kind: system
id: handrail-juliet
title: Juliet balcony with handrail, bottom rail and glass infill
include: [handrail, juliet-brackets]
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Geometry
not_covered:
  - Self-weight of the balcony on anchors that are checked against working capacities.
rules:
  span:
    title: Handrail span between brackets
    symbol: L
    unit: mm
    input: {min: 300 mm, max: 8 m}

  rail_bracket_spacing:
    title: Bottom rail bracket spacing
    symbol: s_b
    unit: mm
    group: Brackets
    input: {min: 100, max: 2000, default: 500, assumed: true, likely: [750 mm]}

  infill_weight:
    title: Self-weight of glass and rails
    symbol: g_k
    unit: kN/m
    group: Brackets
    note: The default is scaled from the published 0.275 kN/m for 10 mm glass, 1100 mm high.
    input:
      above: 0
      max: 10
      default: 0.275[kN/m] * glass_thickness / 10[mm] * loaded_height / 1100[mm]
      assumed: true
    examples:
      - {given: {makeup: "10", barrier_height: 1100 mm}, expect: 0.275 kN/m, source: "Balconette calculation JULB1NB070619 (2019)"}

  weight_includes_the_glass:
    title: Minimum self-weight
    since: "0.2"
    source: Glass weighs 2500 kg/m³
    basis: derived
    when: given(infill_weight)
    require: infill_weight >= 24.5[kN/m3] * glass_thickness * glass_span
    message: >-
      Self-weight too low: {infill_weight} given, which is less than the glass alone ({glass_thickness} thick,
      {glass_span} high).
    note: Remove infill_weight, which then follows from the glass.

  is_juliet:
    title: Juliet balcony
    since: "0.3"
    replaces: true
    source: The system
    basis: derived
    value: "yes"

  window_rule:
    title: Window guarding height (not for a Juliet balcony)
    replaces: true
    source: Clausebook's reading; a door opens down to the floor
    basis: assumption
    value: not-applicable

parts:
  wall_bracket: {title: Wall bracket, module: handrail-bracket}
  wall_anchors:
    title: Wall anchors
    module: concrete-fixing
    note: >-
      In concrete, both anchors are given the tension of the more loaded. The row is vertical, parallel to the
      vertical load.
    with:
      pull: end_reaction * wall_bracket.greater_share
      local_pull: local_reaction * wall_bracket.greater_share
      count: 2
      spacing: upper_anchor_offset + lower_anchor_offset
      rows: 1
      row_spacing: not_applicable
      tension_rows: 1
      eccentricity: 0[mm]
      fixture_thickness: bracket_thickness
      design_tension: 2 * load_factor * max_applicable(wall_anchors.tension, wall_anchors.local_tension)
      design_shear: 0[kN]
      design_shear_along: fixing_factor * load_factor * vertical_reaction
  rail_brackets: {title: Bottom rail bracket, module: rail-bracket}
  rail_anchors:
    title: Bottom rail anchors
    module: concrete-fixing
    note: The working load includes factored self-weight, as in the published calculation.
    with:
      pull: rail_brackets.load * anchor_load_lever / rail_anchor_spacing
      local_pull: rail_brackets.local_load * anchor_load_lever / rail_anchor_spacing
      dead_pull: rail_brackets.design_weight * section_a_weight_lever / rail_anchor_spacing
      count: 1
      spacing: not_applicable
      rows: 1
      row_spacing: not_applicable
      tension_rows: 1
      eccentricity: 0[mm]
      neighbour_distance: rail_bracket_spacing
      design_tension: load_factor * max_applicable(rail_anchors.tension, rail_anchors.local_tension)
      design_shear: rail_brackets.design_weight
      design_shear_along: 0[kN]

headings:
  span:
    [L, Span, Clear span, Overspanning, Stützweite, Spannweite, Portée, W, B, Width, Breedte, Breite, Largeur,
     Bracket c/c, Bracket centres, Handrail length]
