format: 1
kind: module
id: handrail
title: Handrail spanning between supports and carrying the top of the infill
include: [infill, end-supports, handrails, screws, en-1993-1-1, en-1993-1-4]
traits: [infill-glass]
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Geometry
not_covered:
  - The bottom rail, and torsion of the handrail.
  - Welds and holes in an aluminium handrail.
summary:
  Specification:
    Handrail:
      - - "{handrail_section}"
        - "{handrail_shape} {handrail_depth} × {handrail_breadth} × {handrail_wall_thickness}"
        - "{handrail_shape} {handrail_depth} × {handrail_breadth}"
        - "I = {handrail_second_moment}"
      - ["grade {handrail_material}", "yield strength {handrail_proof_stress}"]
      - "{handrail_depth} across the barrier"
      - "span {span}"
      - "{rail_continuous}"
      - "{run_ends}"
    Rail fixings:
      - ["{screw_count} screws {screw:name} at each end", "{screw_count} screws of {screw_capacity} at each end"]
      - "wall bracket {wall_bracket:name}"
      - "end bracket {handrail_bracket:name}"
      - "bottom rail bracket {rail_bracket:name}"
      - "bottom rail brackets at {rail_bracket_spacing} centres"
      - "bottom rail screws at {bottom_fixing_spacing} centres"
  Design basis:
    Imposed loads:
      - - "vertical {vertical_load} or {vertical_line_load}"
        - "vertical {vertical_load}"
        - "vertical {vertical_line_load}"
needs:
  line_load: {title: Line load, unit: kN/m}
  aluminium_material_factor: {title: Partial factor for aluminium, unit: 1}
  load_factor: {title: Partial factor for variable actions, unit: 1}
  point_load: {title: Point load on infill, unit: kN}
  rail_point_load: {title: Point load at handrail level, unit: kN}
  sustained_load: {title: Long-term point load, unit: kN}
  span: {title: Span between supports, unit: mm}
  steel_material_factor: {title: Partial factor for steel sections, unit: 1}
rules:
  usual_glass_span:
    title: Default glass span between rails
    symbol: L_g
    unit: mm
    since: "0.3"
    source: The publication's 1000 mm, adjusted by Clausebook for a taller barrier or an upstand
    basis: assumption
    wiring: true
    formula: max(max(1000[mm], barrier_height - 100[mm]) - infill_foot, 200[mm])

  glass_span:
    title: Glass span between rails
    symbol: L_g
    unit: mm
    note: The default is 1000 mm, more for a barrier above 1100 mm, and less for posts on an upstand.
    input:
      min: 200 mm
      max: 3 m
      default: usual_glass_span
      assumed: true

  upstand_height:
    title: Upstand height
    symbol: h_u
    unit: mm
    since: "0.2"
    source: The design
    note: From the floor to the base of the barrier; negative if below the floor.
    input: {min: -3 m, max: 3 m}

  loaded_height:
    title: Infill height, including rails
    symbol: h_i
    since: "0.2"
    replaces: true
    source: Geometry; the publications' rails add 100 mm to the glass
    basis: derived
    formula: max(glass_span + 100[mm], barrier_height)

  panel_width:
    title: Pane width, along the rails
    symbol: B
    unit: mm
    since: "0.2"
    replaces: true
    source: Clausebook's assumption
    basis: assumption
    note: >-
      Give the narrowest pane if it spans between two rails, and otherwise the widest. A framed or clamped pane
      fills the bay.
    input:
      min: 100 mm
      max: 10 m
      default: 1000[mm] if glass_support == "two-edges" else span
      assumed: true
      likely: [500 mm]

  glass_fills_the_barrier:
    title: Glass span and barrier height
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(glass_span)
    require: >-
      barrier_height - glass_span - 100[mm]
      <= usual_upstand + (upstand_height if given(upstand_height) else 0)
    message: >-
      Glass too short to reach the floor or upstand: a span of {glass_span} given for a barrier height of
      {barrier_height}.
    note: Correct glass_span, or give the upstand_height.

  lower_leaning_load:
    title: Line load reaction on bottom rail
    symbol: q_l,q
    unit: kN/m
    since: "0.2"
    source: Statics
    basis: derived
    when: is_leaned_on
    formula: line_load * min((barrier_height - line_level) / glass_span, 1)

  lower_rail_load:
    title: Governing distributed load on bottom rail
    symbol: q_l
    unit: kN/m
    since: "0.2"
    source: Statics
    basis: derived
    formula: >-
      max_applicable(infill_line_load, wind_line_load, lower_leaning_load,
      lower_leaning_load + wind_combination_factor * wind_line_load,
      wind_line_load + line_combination_factor * lower_leaning_load)

  is_full_height:
    title: Full-height pane with no rail in front
    replaces: true
    source: The design
    basis: derived
    formula: ("yes" if is_screen else not_applicable)

  screen_stands_on_posts:
    title: Support of a screen with no handrail
    since: "0.3"
    source: Statics
    basis: derived
    when: is_screen
    require: applies(has_posts) and has_posts and (posts_carry_the_glass or applies(is_unglazed) and is_unglazed != "none")
    message: "Infill unsupported: a barrier with no handrail needs posts that carry its infill."
    note: >-
      Give a handrail_section, or put the screen on posts with glass_support set to clamps. For glass in
      channels set infill to other, and check the pane with the system glass-infill.

  makers_rail_keeps_its_metal:
    title: Material of a proprietary handrail
    since: "0.2"
    source: The design
    basis: derived
    when: >-
      given(handrail_section) and not (is_screen or handrail_is_shaped)
      and (applies(catalogue_rail_metal) or catalogue_rail_modulus < 190000[N/mm2])
    require: not given(handrail_material)
    message: A proprietary handrail has its manufacturer's material, but a grade of {handrail_material} is given.
    note: Remove handrail_material.

  screws.thin_wall:
    title: "Handrail screws: Bearing on thin wall (ULS)"
    since: "0.2"
    source: Clausebook's caution; the table is for 2.5 mm sheet, and its capacity is lessened as the square
    basis: assumption
    when: >-
      handrail_is_shaped and handrail_section_shape != "flat" and handrail_wall_thickness < 2.5[mm]
      and not given(screw_capacity)
    check: >-
      load_factor * max_applicable(end_reaction, local_reaction) / screw_count
      <= screw_capacity * (handrail_wall_thickness / 2.5[mm])^2

  handrail_stiffness:
    title: Bending stiffness of handrail
    symbol: EI_r
    unit: kNm2
    source: Elastic beam theory
    basis: derived
    wiring: true
    formula: handrail_modulus * handrail_second_moment

  handrail_material_factor:
    title: Partial factor for handrail material
    symbol: γ_M
    since: "0.2"
    source: The standard of each metal
    basis: derived
    cases:
      - {when: handrail_metal == "aluminium", then: aluminium_material_factor}
      - {when: handrail_metal == "steel", then: steel_material_factor}
      - otherwise: stainless_material_factor

  handrail_flat_reduction:
    title: Buckling factor for a flat, including γM1
    symbol: χ γ_M0/γ_M1
    since: "0.3"
    source: The standard of each metal
    basis: derived
    cases:
      - when: handrail_metal == "steel"
        then: handrail_stability.reduction * min(handrail_material_factor / steel_buckling_factor, 1)
      - when: handrail_metal == "stainless"
        then: handrail_stability.reduction * min(handrail_material_factor / stainless_buckling_factor, 1)
      - otherwise: handrail_stability.reduction

  handrail_buckling_factor:
    title: Lateral-torsional buckling factor
    symbol: χ_h
    since: "0.2"
    source: Elastic stability theory
    basis: derived
    cases:
      - {when: handrail_section_depth <= handrail_section_breadth, then: 1}
      - {when: handrail_section_shape == "flat", then: handrail_flat_reduction}
      - {when: handrail_section_depth <= 3 * handrail_section_breadth, then: 1}
      - otherwise: undetermined("the buckling of so narrow a tube is not worked out")

  handrail_resistance:
    title: Moment resistance of handrail
    symbol: M_Rd,r
    unit: kNm
    formula: >-
      handrail_buckling_factor * handrail_shape_factor * handrail_section_modulus
      * handrail_proof_stress / handrail_material_factor
    examples:
      - {given: {handrail_section: orbit-reinforced}, expect: 2.472 kNm, source: "Balconette calculation JULB1NB070619 (2019)"}
      - {given: {handrail_section: aerofoil}, expect: 2.049 kNm, source: "Balconette calculation B2WB6060300150BPR (2019)"}

  posts_carry_the_glass:
    title: Glass clamped to posts, not to rails
    since: "0.2"
    source: The system
    basis: derived
    formula: >-
      applies(has_posts) and has_posts and not applies(is_unglazed) and glass_support == "clamps" and applies(plies)

  clamped_pane:
    title: Pane on clamps
    since: "0.2"
    source: The design
    basis: derived
    when: glass_support == "clamps"
    formula: glass_support

  pane_edge_factor:
    title: Factor for maximum pane deflection
    symbol: k_f
    since: "0.2"
    source: Thin-plate theory
    basis: derived
    formula: 1 if applies(is_plate) else free_edge_factor

  has_posts:
    title: Handrail on posts
    since: "0.2"
    source: The system
    basis: derived
    value: not-applicable

  bracket_force:
    title: Design force on end bracket
    symbol: H_Ed
    unit: kN
    source: Statics
    basis: derived
    formula: load_factor * max_applicable(end_reaction, local_reaction)

parts:
  handrail.line:
    title: Handrail, line load
    module: handrail-spread
    when: not is_screen
    with: {load: line_load}
  handrail.infill:
    title: Handrail, UDL
    module: handrail-spread
    when: not (is_screen or posts_carry_the_glass)
    with: {load: infill_line_load}
  handrail.point:
    title: Handrail, point load on infill
    module: handrail-point
    note: The load may act at the top of the glass, so the handrail takes all of it.
    when: not (is_screen or posts_carry_the_glass)
    with: {force: point_load}
  handrail.rail_point:
    title: Handrail, point load at handrail level
    module: handrail-point
    when: not is_screen
    with: {force: rail_point_load}
  handrail.sustained:
    title: Handrail, long-term load
    module: handrail-point
    when: not is_screen
    with: {force: sustained_load}
  handrail.wind:
    title: Handrail, wind
    module: handrail-spread
    when: not (is_screen or posts_carry_the_glass)
    with: {load: wind_line_load}
  handrail.combined:
    title: Handrail, line load with wind
    since: "0.2"
    module: member-combined
    when: not is_screen
    with:
      line_moment: handrail.line.design_moment
      wind_moment: handrail.wind.design_moment
      resistance: handrail_resistance
  handrail.vertical: {title: "Handrail, vertical load", since: "0.2", module: handrail-vertical, when: not is_screen}
  handrail_stability:
    since: "0.2"
    module: flat-buckling
    note: C = π is for a uniform moment between fork supports, which is conservative.
    with:
      deep: max(handrail_section_depth, handrail_section_breadth)
      thin: min(handrail_section_depth, handrail_section_breadth)
      length: span
      coefficient: pi
      young_modulus: handrail_modulus
      moment: >-
        max_applicable(handrail_shape_factor * handrail_section_modulus, handrail_vertical_modulus)
        * handrail_proof_stress

  # A point or line load at the middle of the glass sends half of itself to the rail.
  barrier.line:
    title: Glass and rail, line load
    since: "0.2"
    module: glass-on-rail
    when: is_leaned_on
    with:
      glass: pane_edge_factor * glass.line.deflection
      rail: handrail.line.movement / (1 if is_screen else 2)
      is_clamped: clamped_pane
  barrier.infill:
    title: Glass and rail, UDL
    module: glass-on-rail
    with:
      glass: pane_edge_factor * glass.infill.deflection
      rail: handrail.infill.movement
      is_clamped: clamped_pane
  barrier.point:
    title: Glass and rail, point load
    module: glass-on-rail
    with:
      glass: glass.point.deflection
      rail: handrail.point.movement / 2
      is_clamped: clamped_pane
  barrier.sustained:
    title: Glass and rail, long-term load
    module: glass-on-rail
    with:
      glass: glass.sustained.deflection
      rail: handrail.sustained.movement / 2
      is_clamped: clamped_pane
  barrier.wind:
    title: Glass and rail, wind
    module: glass-on-rail
    with:
      glass: pane_edge_factor * glass.wind.deflection
      rail: handrail.wind.movement
      is_clamped: clamped_pane

  screws: {title: Handrail screws, module: screwed-end, when: not is_screen}

headings:
  panel_width:
    [W, B, Width, Breedte, Breite, Largeur, Pane width, Panel width, Glass width, Glass W, Glasbreedte,
     Ruitbreedte, Paneelbreedte, Glasbreite, Scheibenbreite, Largeur verre, Largeur vitrage]
  glass_span:
    [Glass height, Glass H, Pane height, Panel height, Glashoogte, Ruithoogte, Glashöhe, Scheibenhöhe,
     Hauteur verre, Hauteur vitrage]
  upstand_height: [Upstand, Kerb, Kerb height, Opstand, Aufkantung, Acrotère, Relevé]
