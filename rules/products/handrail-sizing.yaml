format: 1
kind: module
id: handrail-sizing
title: Families and masses of handrails and their glass, for sizing
since: "0.3"
extends: handrail
note: No check reads these rules. Each mass is per metre of barrier, so that they can be added.
source: Geometry and usual densities, used only to rank sizes
basis: assumption
group: Handrail
rules:
  handrail_family:
    title: Handrail family
    since: "0.3"
    note: A proprietary rail has a family of its own, by its shape. A screen has none.
    when: not is_screen
    cases:
      - {when: not handrail_is_shaped, then: handrail_section_shape}
      - {when: handrail_section_shape == "flat", then: '"flat-bar"'}
      - {when: handrail_section_shape == "chs", then: '"round-tube"'}
      - {when: handrail_depth == handrail_breadth, then: '"square-tube"'}
      - otherwise: '"rectangular-tube"'

  handrail_mass:
    title: Mass of handrail per metre of barrier
    unit: kg/m
    since: "0.3"
    when: handrail_is_shaped
    formula: (2700[kg/m3] if handrail_metal == "aluminium" else 7850[kg/m3]) * handrail_member.area

  glass_mass:
    title: Mass of glass per metre of barrier
    unit: kg/m
    since: "0.3"
    formula: >-
      (2500[kg/m3] * glass_thickness + (1100[kg/m3] * interlayer_thickness * (plies - 1) if plies > 1 else 0))
      * glass_span
