format: 1
kind: system
id: glass-infill
title: Glass infill on two edges, four edges or clamps
include: [infill]
traits: [infill-glass]
source: Balconette calculation ANNEX01032023 (2023)
basis: published
group: Geometry
not_covered:
  - The rails and posts, which carry the loads at handrail level, and their deflection.
rules:
  span:
    title: Glass span between supports
    symbol: L
    unit: mm
    input: {min: 200 mm, max: 6 m}

  glass_span: {title: Glass span, symbol: L, unit: mm, basis: derived, formula: span}

  full_height:
    title: Full-height pane with no handrail in front
    since: "0.2"
    source: Clausebook's assumption; a pane that is well above the barrier's height both ways is not below a rail
    basis: assumption
    input:
      choices: {"no": Line load carried by a handrail, "yes": Line load carried by the pane}
      default: >-
        "yes" if given(barrier_height) and min(span, panel_width) > barrier_height + usual_upstand
        else "no"
      assumed: true

  span_direction:
    title: Span direction
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices: {upright: Pane spans vertically, across: Pane spans horizontally}
      default: upright
      assumed: true

  pane_height:
    title: Pane height
    symbol: h_g
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: span if span_direction == "upright" else panel_width

  upstand_height:
    title: Bottom of pane above floor
    symbol: h_u
    unit: mm
    since: "0.3"
    source: Clausebook's assumption; the pane stands on the floor, or reaches the top of the barrier
    basis: assumption
    note: Negative if the pane starts below the floor.
    input:
      min: -3 m
      max: 3 m
      default: max(barrier_height - pane_height, 0[mm])
      assumed: true
      likely: [-100 mm]

  pane_reaches_the_top:
    title: Top of full-height pane
    since: "0.3"
    source: Geometry; its frame is taken to add 100 mm at most
    basis: derived
    when: given(upstand_height) and given(barrier_height) and full_height == "yes"
    require: upstand_height + pane_height + 100[mm] >= barrier_height
    message: >-
      Pane too short to act as the barrier: {pane_height} high from {upstand_height} above the floor, plus 100
      mm for its frame, does not reach {barrier_height}.
    note: Correct the height that is wrong.

  inferred_pane_foot:
    title: Upstand assumed
    since: "0.3"
    source: Geometry
    basis: derived
    when: given(barrier_height) and not given(upstand_height) and is_leaned_on and upstand_height > profile_upstand
    advice: >-
      The pane is over 150 mm shorter than the barrier, so a kerb or upstand is assumed below it. If there is
      one, give upstand_height. If not, correct the pane height.

  pane_foot: {title: Bottom of pane above floor, symbol: h_0, since: "0.3", replaces: true, basis: derived, formula: upstand_height}
  pane.height: {title: Pane height, symbol: h, since: "0.3", replaces: true, basis: derived, formula: pane_height}

  pane.width:
    title: Pane width
    symbol: b
    since: "0.3"
    replaces: true
    source: Geometry
    basis: derived
    formula: panel_width if span_direction == "upright" else span

  rises_behind_the_rail:
    title: Pane extending above the handrail
    since: "0.3"
    replaces: true
    source: Geometry
    basis: derived
    formula: ("yes" if upstand_height + pane_height > barrier_height else not_applicable)

  line_load_crosses_the_span:
    title: Vertical span required under line load
    since: "0.2"
    source: Geometry
    basis: derived
    when: is_leaned_on
    require: span_direction == "upright"
    message: "Horizontal span not covered: a pane that carries the line load must span vertically."
    note: Give the pane's height as its span. For glass with a free top edge, use the system frameless-juliet.

  is_full_height:
    title: Line load carried by the pane
    replaces: true
    source: The design
    basis: derived
    formula: full_height if full_height == "yes" else not_applicable

headings:
  span:
    [L, Span, Clear span, Overspanning, Stützweite, Spannweite, Portée, W, B, Width, Breedte, Breite, Largeur,
     H, Ht, Height, Hoogte, Höhe, Hoehe, Hauteur, Pane width, Glass width, Pane height, Glass height]
  upstand_height: [Upstand, Kerb, Kerb height, Opstand, Aufkantung, Acrotère, Relevé]
