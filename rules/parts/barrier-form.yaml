format: 1
kind: module
id: barrier-form
title: Questions that describe a barrier
since: "0.3"
extends: barrier
note: One form serves every barrier. Each system and ruleset asks only for the inputs that it has.
form:
  sections:
    Site and use:
      Use:
        ask: [use, drop_height, consequence_class, on_stairs, at_window]
        more: [young_children, workplace, assembly_or_school, category, mediterranean]
      Wind load:
        switch: {without: {wind_pressure: 0 kN/m2}}
        ask: [wind_pressure]
      Work out the wind from the site:
        switch: {by: [wind_area, wind_speed], instead_of: [wind_pressure], within: Wind load}
        ask:
          - wind_area
          - wind_speed
          - terrain
          - wind_profile
          - altitude
          - distance_to_shore
          - height_above_ground
          - wind_zone
          - return_corners
          - length_to_height
          - pressure_coefficient
        more: [distance_into_town, exposure_factor, direction_factor, season_factor, probability_factor]

    Geometry:
      Dimensions:
        ask:
          - barrier_height
          - supports
          - span
          - run_ends
          - height
          - glass_height
          - upstand_height
          - infill
          - panel_width
          - glass_span
          - full_height
          - span_direction
        more: [widest_panel, opening_width, carried_height]
      Check gaps and footholds:
        switch: {by: [largest_gap, floor_gap, foothold_height]}
        ask: [largest_gap, floor_gap, foothold_height]

    Glass:
      Glass:
        ask:
          - makeup
          - glass_type
          - interlayer
          - glass_support
          - clamp_inset
          - clamp_capacity
          - protected_edges
          - impact_certificate
          - breakage_test
        more:
          - clamp
          - glass_bite
          - glass_surface
          - sandblasted
          - toughening
          - edge_finish
          - thickness_basis
          - glass_modulus
          - interlayer_temperature
          - interlayer_shear_modulus
          - laminate_method
          - shear_transfer
          - point_strip_width
          - line_strip_width
          - line_share
      Give the build-up ply by ply:
        switch: {by: [ply_1], instead_of: [makeup]}
        ask: [ply_1, ply_2, ply_3, interlayer_thickness]
      Check with one ply broken:
        switch: {by: [broken_ply_factor]}
        ask: [broken_ply_factor]

    Members:
      Handrail:
        ask: [has_handrail, handrail_section, handrail_material, rail_continuous]
        more:
          - handrail_second_moment
          - handrail_section_modulus
          - handrail_shape_factor
          - handrail_modulus
          - handrail_proof_stress
          - handrail_vertical_*
      Give the handrail by its dimensions:
        switch: {by: [handrail_shape], instead_of: [handrail_section], within: Handrail}
        ask: [handrail_shape, handrail_depth, handrail_breadth, handrail_wall_thickness]
      Posts:
        ask: [post_section, post_material, post_height]
        more:
          - post_position
          - post_flat_count
          - post_second_moment
          - post_section_modulus
          - post_plastic_modulus
          - post_young_modulus
          - post_yield_stress
      Give the post by its dimensions:
        switch: {by: [post_shape], instead_of: [post_section]}
        ask: [post_shape, post_depth, post_breadth, post_wall_thickness]
      Base channel:
        ask: [profile, rotational_stiffness, insertion_depth]
        more: [rubber_compression, support_model, translational_stiffness]

    Fixings:
      Channel fixings:
        ask: [profile_position, profile_moment_capacity]
      Check the channel's anchors in concrete:
        switch: {by: [profile_anchors.concrete_strength], instead_of: [profile_moment_capacity]}
        ask:
          - profile_anchors.concrete_strength
          - profile_anchors.concrete_thickness
          - profile_anchors.cracked
          - profile_anchors.anchor
          - profile_anchors.anchor_kind
          - profile_anchors.diameter
          - profile_anchors.rod_grade
          - profile_anchors.embedment_depth
          - profile_anchor_spacing
          - profile_anchor_lever
          - profile_lip_height
          - profile_glass_offset
          - profile_anchors.edge_distance
          - profile_anchors.far_edge_distance
        more: [profile_anchors.*]

      Post base:
        ask:
          - post_fixing
          - base_plate_width
          - base_plate_length
          - base_plate_thickness
          - weld_type
          - weld_throat
        more: [socket_depth, socket_concrete_strength, base_plate_yield_stress, weld_capacity]
      Base anchors:
        ask:
          - base_anchor_rows
          - base_anchor_count
          - base_anchor_spacing
          - base_anchor_lever
          - base_bolt_grade
          - base_anchors.tension_capacity
          - base_anchors.shear_capacity
        more: [base_bolt_size, base_bolt_capacity, base_anchors.stand_off*]
      Check the base anchors in concrete:
        switch:
          by: [base_anchors.concrete_strength]
          instead_of: [base_anchors.tension_capacity, base_anchors.shear_capacity]
        ask:
          - base_anchors.concrete_strength
          - base_anchors.concrete_thickness
          - base_anchors.cracked
          - base_anchors.anchor
          - base_anchors.anchor_kind
          - base_anchors.diameter
          - base_anchors.rod_grade
          - base_anchors.embedment_depth
          - base_anchors.edge_distance
          - base_anchors.far_edge_distance
          - base_anchors.side_distance_1
          - base_anchors.side_distance_2
        more: [base_anchors.*]

      Handrail ends:
        ask: [wall_bracket, handrail_bracket, screw]
        more: [screw_count, screw_capacity]
      Wall anchors:
        ask: [wall_anchors.tension_capacity, wall_anchors.shear_capacity]
      Check the wall anchors in concrete:
        switch:
          by: [wall_anchors.concrete_strength]
          instead_of: [wall_anchors.tension_capacity, wall_anchors.shear_capacity]
        ask:
          - wall_anchors.concrete_strength
          - wall_anchors.concrete_thickness
          - wall_anchors.cracked
          - wall_anchors.anchor
          - wall_anchors.anchor_kind
          - wall_anchors.diameter
          - wall_anchors.rod_grade
          - wall_anchors.embedment_depth
          - wall_anchors.edge_distance
          - wall_anchors.far_edge_distance
        more: [wall_anchors.*]

      Bottom rail:
        ask:
          - bottom_rail_fixing
          - bottom_fixings.shear_capacity
          - rail_bracket
          - rail_anchors.tension_capacity
        more: [bottom_fixing_spacing, rail_bracket_spacing, infill_weight]
      Check the bottom rail's anchors in concrete:
        switch: {by: [rail_anchors.concrete_strength], instead_of: [rail_anchors.tension_capacity]}
        ask:
          - rail_anchors.concrete_strength
          - rail_anchors.concrete_thickness
          - rail_anchors.cracked
          - rail_anchors.anchor
          - rail_anchors.anchor_kind
          - rail_anchors.diameter
          - rail_anchors.rod_grade
          - rail_anchors.embedment_depth
          - rail_anchors.edge_distance
          - rail_anchors.far_edge_distance
        more: [rail_anchors.*]

  labels:
    profile_lip_height: Channel top above slab (or side anchors)
    run_ends: Ends of a run
    weld_type: Weld type
    height_above_ground: Barrier top above ground
    largest_gap: Largest gap (sphere that passes)
    floor_gap: Gap from barrier to floor edge
    impact_certificate: Impact test certificate, as fixed
    breakage_test: Post-breakage test passed
    protected_edges: Edges protected (profile, or gap ≤ 30 mm)
    shear_transfer: Shear transfer coefficient
    handrail_depth: Depth, parallel to horizontal load
    handrail_breadth: Width, across horizontal load
    handrail_vertical_modulus: Section modulus, vertical load
    handrail_vertical_second_moment: Second moment, vertical load
    post_depth: Depth, parallel to horizontal load
    post_breadth: Width, across horizontal load
    rotational_stiffness: Rotational stiffness per metre
    translational_stiffness: Translational stiffness per metre
    profile_moment_capacity: Working moment capacity, as fixed
    profile_anchor_lever: Anchors to channel bearing edge
    base_plate_width: Plate width, along the barrier
    base_plate_length: Plate length, across anchor rows
    base_plate_thickness: Plate thickness
    weld_capacity: Design weld resistance
    tension_capacity: Working tension capacity, each
    shear_capacity: Working shear capacity, each
