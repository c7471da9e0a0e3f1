format: 1
kind: module
id: anchor-row-form
title: Questions that describe an anchor group
since: "0.3"
extends: anchor-row
form:
  sections:
    Forces:
      Design forces:
        ask: [design_tension, design_shear, design_shear_along]
        more: [eccentricity, tension_rows, sustained_share]
      Work out the tension from a moment on a plate:
        switch: {by: [design_moment], instead_of: [design_tension]}
        ask:
          - design_moment
          - plate.breadth
          - plate.depth
          - plate.thickness
          - plate.design_stress
          - plate.post_depth
          - plate.post_breadth
          - plate.row_offset
        more: [plate.modulus]
    Geometry:
      Layout:
        ask: [count, spacing, rows, row_spacing]
      Edges:
        ask: [edge_distance, far_edge_distance, side_distance_1, side_distance_2]
        more: [neighbour_distance]
    Concrete:
      Concrete:
        ask: [concrete_strength, concrete_thickness, cracked, dense_reinforcement, splitting_reinforcement]
    Anchors:
      Anchors:
        ask: [anchor, anchor_kind, diameter, embedment_depth, rod_grade, stand_off]
        more: [stand_off_*, fixture_*, holes_filled, shear_count, bonded_length, stress_area]
      From the approval:
        ask:
          - installation_factor
          - characteristic_steel_tension
          - steel_tension_factor
          - characteristic_steel_shear
          - steel_shear_factor
          - characteristic_pull_out
          - bond_strength
          - uncracked_bond_strength
          - splitting_edge_distance
          - least_spacing
          - least_edge_distance
          - least_thickness
        more: ["*"]
  labels:
    rows: Rows, parallel to the edge
