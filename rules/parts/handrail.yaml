# The system gives span. A system with posts adds their movement to the rail's.
format: 1
kind: module
id: handrail
title: A handrail that spans between supports and carries the top of the infill
include: [spanning-glass, end-supports, handrails, screws]
traits: [infill-glass]
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Geometry
not_covered:
  - The bottom rail, and twisting of the handrail.
rules:
  glass_span:
    title: Span of the glass between the rails
    symbol: L_g
    unit: mm
    note: The publications' 1000 mm, and more for a barrier above 1100 mm.
    input: {min: 200 mm, max: 3 m, default: "max(1000[mm], barrier_height - 100[mm])"}

  handrail_stiffness:
    title: Bending stiffness of the handrail
    symbol: EI_r
    unit: kNm2
    source: Elastic beam theory
    basis: derived
    formula: handrail_modulus * handrail_second_moment

  handrail_resistance:
    title: Moment resistance of the handrail
    symbol: M_Rd,r
    unit: kNm
    formula: >-
      handrail_shape_factor * handrail_section_modulus * handrail_proof_stress
      / aluminium_material_factor
    examples:
      - {given: {handrail_section: orbit-reinforced}, expect: 2.472 kNm, source: "Balconette calculation JULB1NB070619 (2019)"}
      - {given: {handrail_section: aerofoil}, expect: 2.049 kNm, source: "Balconette calculation B2WB6060300150BPR (2019)"}

  bracket_force:
    title: Design force on an end bracket
    symbol: H_Ed
    unit: kN
    source: Statics
    basis: derived
    formula: load_factor * max_applicable(end_reaction, local_reaction)

parts:
  handrail.line:
    title: Handrail, line load
    module: [rail-member, span-uniform]
    with: {load: line_load}
  handrail.infill:
    title: Handrail, uniform load on the glass
    module: [rail-member, span-uniform]
    with: {load: infill_line_load}
  handrail.point:
    title: Handrail, point load on the glass
    module: [rail-member, span-point]
    note: The load may be at the top of the glass, so the rail takes all of it.
    with: {force: point_load}
  handrail.rail_point:
    title: Handrail, point load at rail height
    module: [rail-member, span-point]
    with: {force: rail_point_load}
  handrail.sustained:
    title: Handrail, long-term load
    module: [rail-member, span-point]
    with: {force: sustained_load}
  handrail.wind:
    title: Handrail, wind
    module: [rail-member, span-uniform]
    with: {load: wind_line_load}

  # A point load at the middle of the glass sends half of itself to the rail.
  barrier.infill:
    title: Glass and rail, uniform load
    module: glass-on-rail
    with: {glass: glass.infill.deflection, rail: handrail.infill.movement}
  barrier.point:
    title: Glass and rail, point load
    module: glass-on-rail
    with: {glass: glass.point.deflection, rail: handrail.point.movement / 2}
  barrier.sustained:
    title: Glass and rail, long-term load
    module: glass-on-rail
    with: {glass: glass.sustained.deflection, rail: handrail.sustained.movement / 2}
  barrier.wind:
    title: Glass and rail, wind
    module: glass-on-rail
    with: {glass: glass.wind.deflection, rail: handrail.wind.movement}

  screws: {title: Handrail screws, module: screwed-end}
