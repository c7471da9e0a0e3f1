format: 1
kind: module
id: spanning-glass
title: Glass spanning between supports
include: [barrier, glass-pane]
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Geometry
not_covered:
  - Retention of the glass in its rails or channels.
needs:
  glass_span: {title: Glass span between supports, unit: mm}
  glass_span_ratio: {title: Minimum span/deflection ratio for glass, unit: 1}
  glass_deflection_cap: {title: Absolute deflection limit for spanning glass, unit: mm}
  deflection_limit: {title: Deflection limit, unit: mm}
  infill_case: Load case for UDL
  infill_load: {title: UDL on infill, unit: kN/m2}
  point_case: Load case for point load
  point_load: {title: Point load on infill, unit: kN}
  sustained_case: Load case for long-term load
  sustained_load: {title: Long-term point load, unit: kN}
  wind_case: Load case for wind
rules:
  # --- The pane ---
  length: {title: Glass span, symbol: L_g, unit: mm, basis: derived, formula: glass_span}

  glass_support:
    title: Glass support condition
    since: "0.2"
    source: The system
    basis: derived
    input:
      choices:
        two-edges: Glass held on two opposite edges
        four-edges: Glass held on all four edges
        clamps: Glass held by four clamps
      default: two-edges
      assumed: true

  panel_width:
    title: Pane width along its supports
    symbol: B
    unit: mm
    since: "0.2"
    source: Clausebook's assumption
    basis: assumption
    note: The side at right angles to the span. It is required for a pane on four edges or clamps.
    input:
      min: 100 mm
      max: 10 m
      default: 1000[mm] if glass_support == "two-edges" else required
      assumed: true
      likely: [500 mm]

  pane_width:
    title: Pane width available to point load
    symbol: B
    unit: mm
    since: "0.2"
    source: Geometry
    basis: derived
    note: If only a strip narrower than 300 mm is given, the pane is taken as no wider.
    cases:
      - when: given(point_strip_width) and not given(panel_width) and point_strip_width < 300[mm]
        then: point_strip_width
      - otherwise: panel_width

  strip_width:
    title: Strip width for UDL
    symbol: b
    basis: derived
    value: 1000 mm

  point_strip_width:
    title: Effective strip width for point load
    symbol: b_p
    unit: mm
    input: {min: 50, max: 2000, default: "min(300[mm], panel_width)"}

  strip_is_within_pane:
    title: Point load strip within the pane
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(point_strip_width)
    require: point_strip_width <= panel_width
    message: "Point load strip wider than the pane: {point_strip_width} given, at most {panel_width} allowed."
    note: Remove point_strip_width, or correct panel_width.

  is_plate:
    title: Pane held on four edges or by clamps
    since: "0.2"
    source: The design
    basis: derived
    when: glass_support != "two-edges"
    formula: glass_support

  plate_takes_the_codes_coupling:
    title: Laminate method for four edges or clamps
    since: "0.2"
    source: Clausebook's caution; the other methods are derived for beams
    basis: assumption
    when: applies(is_plate) and plies > 1
    require: laminate_method == "omega"
    message: >-
      Effective thickness method valid for beams only: a pane on four edges or clamps needs the shear transfer
      coefficient method.
    note: Remove laminate_method.

  limit_span:
    title: Span for deflection limit
    symbol: L_lim
    unit: mm
    since: "0.2"
    source: The ruleset's measure of a framed pane, and the longer distance between clamps
    basis: derived
    cases:
      - {when: glass_support == "two-edges", then: length}
      - {when: glass_support == "clamps", then: pane.clamp_span}
      - {when: applies(limit_is_on_the_diagonal), then: sqrt(length^2 + panel_width^2)}
      - otherwise: pane.side

  # --- The limit on deflection ---
  product_bite:
    title: Edge cover of catalogue product
    symbol: s_b
    unit: mm
    since: "0.3"
    source: The design
    basis: derived
    value: not-applicable

  glass_bite:
    title: Edge cover of glass at each support
    symbol: s_b
    unit: mm
    since: "0.2"
    source: The design
    note: Some codes allow more deflection if enough bearing remains.
    input: {min: 0, max: 100, aliases: {none: 0 mm}, default: product_bite, descriptive: true}

  glass_hold:
    title: Edge cover
    since: "0.2"
    source: The ruleset's least bite
    basis: derived
    utilisation: false
    when: applies(glass_bite)
    check: least_bite <= glass_bite

  clamp_hold:
    title: Edge cover in clamps
    since: "0.3"
    source: The ruleset's least bite
    basis: derived
    utilisation: false
    when: applies(glass_bite) and glass_support == "clamps"
    check: least_clamp_bite <= glass_bite

  bearing_limit:
    title: Deflection at minimum residual bearing
    symbol: δ_s
    unit: mm
    since: "0.2"
    source: The chord of a parabola shortens by 8 δ² / 3 L, here all at one support
    basis: derived
    when: given(glass_bite) and glass_support != "clamps"
    formula: sqrt(3 * limit_span * max(glass_bite - least_bearing, 0) / 8)

  span_limit:
    title: Span-based deflection limit
    symbol: δ_L
    unit: mm
    since: "0.2"
    source: The ruleset's limits
    basis: derived
    formula: max_applicable(limit_span / glass_span_ratio, bearing_limit)

  free_edge_length:
    title: Free edge length between supports
    symbol: L_e
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    note: On clamps the free-edge limit is applied to the maximum deflection of the pane, which is conservative.
    when: glass_support != "four-edges"
    formula: limit_span

  glass_deflection_limit:
    title: Glass deflection limit
    symbol: δ_lim,g
    unit: mm
    source: The least of the ruleset's limits
    basis: derived
    formula: min_applicable(free_edge_length / free_edge_ratio, span_limit, glass_deflection_cap, deflection_limit)

  # --- Under a spread load, the free edges of a plate bend more than a strip does. ---
  free_edge_factor:
    title: Free-edge factor on stress and deflection
    symbol: k_f
    since: "0.2"
    source: Thin-plate theory with Poisson's ratio 0.23. A wide pane gives this, and a narrow one less
    basis: derived
    value: 1.055

parts:
  pane: {title: Pane, since: "0.2", module: held-pane, when: applies(is_plate)}
  glass.infill:
    title: Glass, UDL
    module: spanning-glass-pressure
    with: {case: infill_case, width: strip_width, load: infill_load * strip_width}
  glass.point:
    title: Glass, point load
    module: spanning-glass-point
    with: {case: point_case, width: point_strip_width, force: point_load}
  glass.sustained:
    title: Glass, long-term load
    module: spanning-glass-point
    with: {case: sustained_case, width: point_strip_width, force: sustained_load}
  glass.wind:
    title: Glass, wind
    module: spanning-glass-pressure
    with: {case: wind_case, width: strip_width, load: glass_wind_pressure * strip_width}
  glass.edge:
    title: Glass, free edge under distributed loads
    since: "0.2"
    module: spanning-glass-edge
    when: not applies(is_plate)

headings:
  panel_width:
    [W, B, Width, Breedte, Breite, Largeur, Pane width, Panel width, Glass width, Glass W, Glasbreedte,
     Ruitbreedte, Paneelbreedte, Glasbreite, Scheibenbreite, Largeur verre, Largeur vitrage]
  glass_support:
    [Glass fixing, Glass held by, Glasbevestiging, Oplegging, Lagerung, Glashalterung, Fixation du verre]
  glass_bite: [Bite, Edge cover, Glasinval, Glaseinstand, Prise en feuillure]
