format: 1
kind: module
id: guarding
title: Gaps and footholds
since: "0.2"
include: [barrier-code, barrier-place]
source: The ruleset's limits
basis: derived
group: Gaps and footholds
rules:
  largest_gap:
    title: Largest gap (diameter of sphere that passes)
    symbol: s_g
    unit: mm
    message: "Gaps not checked: no gap size given."
    input:
      min: 0
      max: 3000
      default: not_covered("the design does not give its gaps")

  guarding_gaps:
    title: Gaps
    utilisation: false
    check: largest_gap <= gap_limit

  floor_gap:
    title: Horizontal gap from barrier to floor edge
    symbol: s_f
    unit: mm
    message: "Gap to floor edge not checked: no gap size given."
    input:
      min: 0
      max: 1000
      default: not_covered("the design does not give this gap")

  guarding_floor_gap:
    title: Gap to floor edge
    utilisation: false
    check: floor_gap <= floor_gap_limit

  foothold_height:
    title: Foothold height above floor
    symbol: h_f
    unit: mm
    note: Write none if there is no foothold. If there are several, give the one that a child could most easily climb.
    message: "Footholds not checked: no foothold height given."
    input:
      min: 0
      max: 3000
      aliases: {none: 0 mm}
      default: not_covered("the design does not say whether it has footholds")

  guarding_footholds:
    title: Footholds (climbability)
    when: applies(foothold_band_top)
    check: foothold_height < foothold_band_bottom or foothold_height > foothold_band_top

headings:
  largest_gap: [Gap, Max gap, Largest opening, Grootste opening, Öffnungsweite, Vide maximal]
