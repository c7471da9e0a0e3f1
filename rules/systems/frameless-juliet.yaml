format: 1
kind: system
id: frameless-juliet
title: Frameless Juliet balcony, glass spanning between wall profiles
include: [spanning-glass, end-supports]
source: Balconette calculation FJUL21.5LAM150517 (2017)
basis: published
group: Geometry
not_covered:
  - The wall profiles, and the weight of the glass on their anchors.
rules:
  span:
    title: Span between the supports
    symbol: L
    unit: mm
    input: {min: 300 mm, max: 6 m}

  glass_span: {title: Span of the glass, symbol: L, unit: mm, basis: derived, formula: span}

  line_strip_width:
    title: Width of the top strip
    symbol: b_t
    unit: mm
    note: The top half of the glass, and no more than the publication's 550 mm.
    input: {min: 100, max: 1500, default: "min(550[mm], barrier_height / 2)"}

  line_share:
    title: Share of the line load on the top strip
    symbol: s
    input: {min: 0.5, max: 1, default: 0.6}

parts:
  glass.line:
    title: Glass, line load
    module: [glass-strip, span-uniform]
    with: {case: line_case, width: line_strip_width, load: line_share * line_load}
  glass.rail_point:
    title: Glass, point load at rail height
    module: [glass-strip, span-point]
    with: {case: rail_point_case, width: point_strip_width, force: rail_point_load}
  wall_anchors:
    title: Wall anchors
    module: anchor-tension
    note: The top anchor takes the whole reaction.
    with: {pull: end_reaction, local_pull: local_reaction, dead_pull: not_applicable}
