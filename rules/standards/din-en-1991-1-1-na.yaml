format: 1
kind: module
id: din-en-1991-1-1-na
title: German national annex to EN 1991-1-1, Imposed loads
edition: undated
note: The source names no edition.
include: [occupancy]
source: treppensicherheit.de
basis: secondary
group: Use and place
not_covered:
  - {text: Wind acting together with the line load., for: barrier}
rules:
  use_category:
    title: Category for the use
    source: This project's reading of the category descriptions
    basis: assumption
    table:
      by: [use]
      rows:
        dwelling-internal, dwelling-balcony, residential-shared: A
        office: B1
        circulation: C3
        restaurant: C1
        fixed-seating: C2
        retail: D
        crowd: C5

  category:
    title: Category of use
    input:
      default: use_category
      choices: [A, B1, B2, B3, C1, C2, C3, C4, C5, D]

  line_load:
    title: Line load
    symbol: q_k
    clause: Table 6.12DE
    unit: kN/m
    table:
      by: [category]
      rows:
        A, B1: 0.5
        B2, B3, C1, C2, C3, C4, D: 1.0
        C5: 2.0
      sources:
        - rows: [B2, B3, C1, C2, C3, C4, C5, D]
          basis: unconfirmed
          note: The values are from a transcription; which category takes which is not confirmed.

  infill_load:
    title: Uniform load on the infill
    symbol: p_k
    unit: kN/m2
    source: The sources give no such load for this code
    value: not-applicable

  point_load:
    title: Point load on the infill
    symbol: F_k
    unit: kN
    source: The sources give no such load for this code
    value: not-applicable

  rail_point_load:
    title: Point load at rail height
    symbol: Q_k
    unit: kN
    source: The sources give no such load for this code
    value: not-applicable

  sustained_load:
    title: Long-term point load
    symbol: F_lt
    unit: kN
    source: The sources give no such load for this code
    value: not-applicable

  unloaded_infill:
    title: Infill takes wind only
    for: infill-glass
    advice: >-
      These rules put no imposed load on infill glass, so only wind is checked on it. Its impact
      resistance must be shown by other means.
