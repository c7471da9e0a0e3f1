format: 1
kind: module
id: rail-bracket
title: A bracket under the lower rail
source: Statics
basis: derived
rules:
  design_weight:
    title: Design weight on a bracket
    symbol: V_Ed
    unit: kN
    formula: self_weight_factor * infill_weight * rail_bracket_spacing

  load:
    title: Service load on a bracket
    symbol: H_k
    unit: kN
    note: The point load is at the middle of the glass here, and over the bracket in the local load.
    formula: >-
      max_applicable(max_applicable(infill_line_load, wind_line_load) * rail_bracket_spacing,
      max_applicable(point_load, sustained_load) / 2)

  local_load:
    title: Point load over a bracket, where that is more
    symbol: H_loc
    unit: kN
    when: max_applicable(point_load, sustained_load) > load
    formula: max_applicable(point_load, sustained_load)

  design_load:
    title: Design load on a bracket
    symbol: H_Ed
    unit: kN
    formula: load_factor * max_applicable(load, local_load)

  limiting_stress:
    title: Design stress
    symbol: f_d
    unit: N/mm2
    formula: rail_bracket_proof_stress / aluminium_material_factor

  shear_resistance:
    title: Shear resistance at C
    symbol: V_Rd
    unit: kN
    formula: rail_bracket_width * section_c_thickness * limiting_stress / sqrt(3)

  shear:
    title: Shear at C
    check: sqrt(design_weight^2 + design_load^2) <= shear_resistance

parts:
  section_a:
    title: Lower bracket, section A
    module: bracket-section
    with:
      breadth: section_a_width
      depth: section_a_thickness
      weight_lever: section_a_weight_lever
      load_lever: section_a_load_lever
  section_b:
    title: Lower bracket, section B
    module: bracket-section
    with:
      breadth: rail_bracket_width
      depth: section_b_thickness
      weight_lever: section_b_weight_lever
      load_lever: section_b_load_lever
  section_c:
    title: Lower bracket, section C
    module: bracket-section
    with:
      breadth: rail_bracket_width
      depth: section_c_thickness
      weight_lever: section_c_weight_lever
      load_lever: section_c_load_lever
