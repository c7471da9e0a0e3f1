format: 1
kind: module
id: handrail-sizing
title: Masses of handrails and their glass, for sizing
since: "0.3"
extends: handrail
note: No check reads these rules. Each mass is per metre of barrier, so that they can be added.
source: Geometry and usual densities, used only to rank sizes
basis: assumption
group: Handrail
rules:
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
