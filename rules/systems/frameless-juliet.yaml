format: 1
kind: system
id: frameless-juliet
title: Frameless Juliet balcony, glass spanning between wall channels
include: [spanning-glass, end-supports, upstand, breakage]
source: Balconette calculation FJUL21.5LAM150517 (2017)
basis: published
group: Geometry
not_covered:
  - The wall channels, and any lever action on their anchors.
summary:
  Design basis:
    Imposed loads:
      - - "vertical {vertical_load} or {vertical_line_load} (fixings only)"
        - "vertical {vertical_load} (fixings only)"
        - "vertical {vertical_line_load} (fixings only)"
rules:
  span:
    title: Span between supports
    symbol: L
    unit: mm
    input: {min: 300 mm, max: 6 m}

  glass_span: {title: Glass span, symbol: L, unit: mm, basis: derived, formula: span}

  held_on_two_edges:
    title: Support on two vertical edges required
    since: "0.2"
    source: The system
    basis: derived
    when: given(glass_support)
    require: glass_support == "two-edges"
    message: "Support condition not valid: a frameless Juliet balcony is held on its two vertical edges only."
    note: For other support conditions, use the system glass-infill with full_height.

  glass_height:
    title: Glass height
    symbol: h_g
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    input: {min: 100 mm, max: 4 m, default: barrier_height, assumed: true, likely: [1000 mm]}

  standing_height: {title: Glass height, since: "0.2", basis: derived, formula: glass_height}

  loaded_height:
    title: Loaded height for wind
    symbol: h_i
    since: "0.2"
    replaces: true
    source: Geometry
    basis: derived
    formula: max(glass_height, barrier_height)

  panel_width:
    title: Glass length along wall channels
    symbol: B
    unit: mm
    since: "0.2"
    replaces: true
    source: Geometry
    basis: derived
    note: Give it as glass_height.
    input: {min: 100 mm, max: 10 m, default: glass_height}

  width_is_the_height:
    title: Supported edge length and glass height
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(panel_width)
    require: panel_width == glass_height
    message: "Supported edge length differs from the glass height: {panel_width} given, {glass_height} needed."
    note: Remove panel_width, and give span and glass_height.

  line_strip_width:
    title: Effective width of top strip
    symbol: b_t
    unit: mm
    note: By default the top half of the glass, up to the published 550 mm.
    input: {min: 50, max: 1500, default: "min(550[mm], glass_height / 2)"}

  top_strip_is_within_pane:
    title: Top strip within the glass height
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(line_strip_width)
    require: line_strip_width <= glass_height
    message: "Top strip deeper than the glass: {line_strip_width} given, at most {glass_height} allowed."
    note: Remove line_strip_width, or correct glass_height.

  line_share:
    title: Fraction of line load on top strip
    symbol: s
    input: {min: 0.5, max: 1, default: 0.6}

  line_moment:
    title: Maximum characteristic moment, line load
    symbol: m
    unit: kNm/m
    since: "0.2"
    source: The worse of strip and plate
    basis: derived
    formula: max(glass.line.moment / line_strip_width, glass.line.plate_moment)

  glass.edge.line_utilisation:
    title: Utilisation under line load with wind (ULS)
    symbol: u_q
    since: "0.2"
    replaces: true
    source: Statics
    basis: derived
    formula: glass.combined.stress / glass.combined.design_strength

  end_down_force:
    title: Vertical design force at each end
    symbol: V_Ed
    unit: kN
    since: "0.3"
    source: Statics; glass weighs 25 kN/m³
    basis: derived
    formula: >-
      self_weight_factor * 25[kN/m3] * glass_thickness * glass_height * span / 2
      + fixing_factor * load_factor * vertical_reaction

  is_juliet:
    title: Juliet balcony
    since: "0.3"
    replaces: true
    source: The system
    basis: derived
    value: "yes"

  window_rule:
    title: Reduced height at a window (not for Juliets)
    replaces: true
    source: Clausebook's reading; a door opens down to the floor
    basis: assumption
    value: not-applicable

parts:
  glass.line:
    title: Glass, line load
    module: spanning-glass-top-edge
    with: {case: line_case, width: line_strip_width, load: line_share * line_load}
  glass.rail_point:
    title: Glass, point load at handrail level
    module: spanning-glass-point
    with: {case: rail_point_case, width: point_strip_width, force: rail_point_load}
  glass.combined: {title: "Glass, line load with wind", since: "0.2", module: glass-combined}
  wall_anchors:
    title: Wall anchors
    module: concrete-fixing
    note: >-
      The top anchor takes the whole reaction. In concrete it also takes the vertical force, acting towards the
      nearest edge.
    with:
      pull: end_reaction
      local_pull: local_reaction
      count: 1
      spacing: not_applicable
      rows: 1
      row_spacing: not_applicable
      tension_rows: 1
      eccentricity: 0[mm]
      design_tension: load_factor * max_applicable(wall_anchors.tension, wall_anchors.local_tension)
      design_shear: end_down_force if wall_anchors.near_edge_distance <= wall_anchors.near_side_distance else 0
      design_shear_along: end_down_force - wall_anchors.design_shear

headings:
  span:
    [L, Span, Clear span, Overspanning, Stützweite, Spannweite, Portée, W, B, Width, Breedte, Breite, Largeur,
     Glass width, Glasbreedte, Glasbreite, Largeur verre]
  glass_height:
    [H, Ht, Height, Hoogte, Höhe, Hoehe, Hauteur, Glass height, Glass H, Pane height, Panel height,
     Glashoogte, Ruithoogte, Glashöhe, Scheibenhöhe, Hauteur verre, Hauteur vitrage]
