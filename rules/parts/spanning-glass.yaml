# The system gives glass_span.
format: 1
kind: module
id: spanning-glass
title: Glass that spans between two supported edges
include: [barrier, glass-pane]
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Geometry
not_covered:
  - The hold of the glass in its rails or profiles.
rules:
  length: {title: Span of the glass, symbol: L_g, unit: mm, basis: derived, formula: glass_span}

  strip_width:
    title: Width of the strip under a uniform load
    symbol: b
    value: 1000 mm

  point_strip_width:
    title: Width of the strip that carries a point load
    symbol: b_p
    unit: mm
    note: Give less if a panel is narrower than this.
    input: {min: 50, max: 2000, default: 300}

  glass_deflection_limit:
    title: Limit on the deflection of the glass
    symbol: δ_lim,g
    unit: mm
    source: The least of the ruleset's limits
    basis: derived
    formula: min_applicable(length / glass_span_ratio, glass_deflection_cap, deflection_limit)

parts:
  glass.infill:
    title: Glass, uniform load
    module: [glass-strip, span-uniform]
    with: {case: infill_case, width: strip_width, load: infill_load * strip_width}
  glass.point:
    title: Glass, point load
    module: [glass-strip, span-point]
    with: {case: point_case, width: point_strip_width, force: point_load}
  glass.sustained:
    title: Glass, long-term load
    module: [glass-strip, span-point]
    with: {case: sustained_case, width: point_strip_width, force: sustained_load}
  glass.wind:
    title: Glass, wind
    module: [glass-strip, span-uniform]
    with: {case: wind_case, width: strip_width, load: wind_pressure * strip_width}
