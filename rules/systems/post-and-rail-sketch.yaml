format: 1
kind: module
id: post-and-rail-sketch
title: Sketch of a handrail between walls or on posts
extends: post-and-rail
include: [sketch-details]
note: Levels are from the finished floor. Clamps, brackets and the bottom rail have nominal sizes.
sketch:
  members:
    glass:
      title: Glass
      checks: [glass, barrier, impact, glass_hold]
      ruleset_checks: [safe_breakage]
      inputs: [makeup, glass_type, interlayer, glass_support]
    infill: {title: Infill, checks: [infill_strength], inputs: [infill]}
    clamps: {title: Clamps, checks: [clamp_hold, clamp_strength], inputs: [clamp, clamp_capacity, clamp_inset]}
    handrail:
      title: Handrail
      checks: [handrail, barrier]
      inputs: [handrail_section, handrail_shape, handrail_material]
    screws: {title: Screws, checks: [screws], inputs: [screw, screw_count]}
    bottom_rail: {title: Bottom rail, checks: [bottom_rail_strength], inputs: [bottom_rail_fixing]}
    bottom_screws:
      title: Bottom rail screws
      checks: [bottom_fixings]
      inputs: [bottom_fixings.shear_capacity, bottom_fixing_spacing]
    post: {title: Post, checks: [post, inner_posts], inputs: [post_section, post_shape, post_material, post_height]}
    plate:
      title: Base plate and weld
      checks: [base_plate, base_plate_sizes, base_seat, weld]
      inputs: [base_plate_thickness, base_plate_width, base_plate_length, weld_throat]
    anchors:
      title: Base anchors
      checks: [base_anchors, base_bolts]
      inputs: [base_anchors.anchor, base_anchors.tension_capacity, base_anchors.embedment_depth, base_anchor_count]
    socket: {title: Socket, checks: [socket_bearing, socket_concrete], inputs: [socket_depth, socket_concrete_strength]}
    bracket: {title: Wall bracket, checks: [wall_angle], inputs: [wall_bracket]}
    wall_anchors:
      title: Wall anchors
      checks: [wall_anchors]
      inputs: [wall_anchors.anchor, wall_anchors.tension_capacity, wall_anchors.embedment_depth]

  let:
    on_posts: supports == "posts"
    on_top: on_posts and post_fixing == "top"
    on_face: on_posts and post_fixing == "face"
    in_concrete: post_has_a_plate and base_anchors.has_concrete
    has_bottom_rail: infill != "none" and not (is_screen or posts_carry_the_glass)
    # The members. Of a maker's extrusion only the depth is known.
    rail_wide: [handrail_section_depth, 50]
    rail_is_round: [handrail_section_shape == "chs", 1 < 0]
    rail_high: ["handrail_section_breadth if handrail_is_shaped or rail_is_round else min(rail_wide, 50)", 50]
    post_deep: [post_section_depth, 50]
    post_wide: [post_flat_count * post_section_breadth, 50]
    plate: [base_plate_thickness if post_has_a_plate else 0, 0]
    half_width: base_plate_width / 2
    half_length: base_plate_length / 2
    half_rows: (base_anchor_rows - 1) * base_anchor_lever / 2
    bolt: [base_anchor_diameter, 12]
    gap: base_anchors.stand_off if in_concrete else 0
    embedded: [base_anchors.embedment_depth if in_concrete else 0, 0]
    # Levels
    base: [barrier_height - post_height if on_posts else 0, 0]
    post_foot: [base - (half_length if on_face else socket_depth if post_has_a_socket else 0), base]
    head: barrier_height - (50 if glass_support == "clamps" else min(rail_high, 50))
    foot: head - glass_span
    upstand: upstand_height if given(upstand_height) else 0
    seat:
      - base + half_rows + base_anchors.edge_distance if on_face and in_concrete else required
      - max(base + half_length, upstand, 0) if on_face else base - plate - gap if on_posts else upstand
    slab: min(seat, 0)
    soffit:
      - base - half_rows - min(base_anchors.far_edge_distance, 400) if on_face and in_concrete else required
      - seat - min(base_anchors.concrete_thickness, 400) if on_top and in_concrete else required
      - min(post_foot - 60, slab - 150)
    underside: soffit if soffit < slab - 50 else slab - 150

  views:
    - title: Elevation of one bay
      when: min(span, barrier_height) > 0
      let:
        clear: post_wide / 2 + 15 if on_posts else 15
        pane_left: clear if glass_support == "two-edges" else (span - panel_width) / 2
        pane_right: span - pane_left
        clamp_reach: max(pane_left - post_wide / 2, 0) if on_posts else 0
        feet: max(floor(span / bottom_fixing_spacing), 1)
        first_foot: (span - (feet - 1) * bottom_fixing_spacing) / 2
      shapes:
        - {box: [-200, underside, span + 200, slab], fill: structure}
        - {box: [-200, slab, span + 200, 0], fill: finish, when: slab < 0}
        - {box: [-200, 0, span + 200, seat], fill: structure, when: seat > 0}
        - {box: [-200, 0, 0, barrier_height + 150], repeat: [2, span + 200, 1, 0], fill: structure, when: not on_posts}
        - {break: [-200, underside, -200, "max(seat, 0) if on_posts else barrier_height + 150"], repeat: [2, span + 400, 1, 0]}
        - {line: [-200, 0, span + 380, 0]}
        - {level: [span + 300, 0], label: FFL, side: above}
        - {detail: pane, when: infill == "glass"}
        - {box: [clear, foot, span - clear, head], label: infill not checked, member: infill, when: infill == "other"}
        - {text: [span / 2, barrier_height / 2], label: no infill, when: infill == "none"}
        - when: has_bottom_rail and infill_hangs_on_posts
          shapes:
            - {box: [0, foot - 30, span, foot], fill: metal, member: bottom_rail}
        - when: has_bottom_rail and not infill_hangs_on_posts
          fill: metal
          member: bottom_screws
          shapes:
            - box: [first_foot - 10, seat, first_foot + 10, foot - 30]
              repeat: [feet, bottom_fixing_spacing, 1, 0]
            - {box: [clear, foot - 30, span - clear, foot]}
            - {text: [span / 2, foot - 30], label: rail fixed to floor, side: below}
        - member: plate
          fill: metal
          shapes:
            - {box: [-half_width, base - plate, half_width, base], repeat: [2, span, 1, 0], when: on_top}
            - {box: [-half_width, base - half_length, half_width, base + half_length], repeat: [2, span, 1, 0], when: on_face}
        - box: [-post_wide / 2, post_foot, post_wide / 2, barrier_height - (0 if is_screen else rail_high)]
          repeat: [2, span, 1, 0]
          fill: metal
          member: post
          when: on_posts
        - when: not is_screen
          member: handrail
          shapes:
            - box: [-120 if on_posts else 0, barrier_height - rail_high, span + (120 if on_posts else 0), barrier_height]
              fill: metal
            - {tag: [span / 2, barrier_height], label: Handrail, side: above}
        - box: [0, barrier_height - rail_high - 30, 45, barrier_height - rail_high]
          repeat: [2, span - 45, 1, 0]
          fill: metal
          member: bracket
          when: not on_posts
        - dimension: [pane_left, foot, pane_right, foot]
          label: pane
          value: panel_width
          side: below
          when: infill == "glass" and glass_support != "two-edges"
        - {dimension: [0, post_foot, span, post_foot], label: span, value: span, side: below}
        - {dimension: [pane_left, foot, pane_left, head], value: glass_span, side: left, when: infill == "glass"}
        - {dimension: [-200, 0, -200, upstand], value: upstand_height, side: left, when: upstand > 1}
        - {dimension: [-200, 0, -120, barrier_height], label: above floor, value: barrier_height, side: left}

    # The post stands at x = 0, and the floor is to its left.
    - title: Section at a post
      when: barrier_height > 0 and on_posts
      let:
        face: -post_deep / 2 - plate - gap
        edge:
          - half_rows + min(base_anchors.edge_distance, 300) if on_top and in_concrete else required
          - face if on_face else half_length + 50 if on_top else 150
        kerb:
          - -half_rows - min(base_anchors.far_edge_distance, 300) if on_top and given(base_anchors.far_edge_distance) else required
          - edge - max(200, embedded + 50) if on_face else -edge
        inside: min(-480, kerb - 150)
        load_level: barrier_height - post_length + post.line.load_height
      shapes:
        - {box: [inside, underside, edge, slab], fill: structure}
        - {box: [inside, slab, edge if on_face else -half_length if on_top else -post_deep, 0], fill: finish, when: slab < 0}
        - {box: [kerb, 0, edge, seat], fill: structure, when: seat > 0}
        - {break: [inside, underside, inside, 0]}
        - {level: [inside + 80, 0], label: FFL, side: above}
        - when: post_has_a_socket
          member: socket
          shapes:
            - {box: [-post_deep / 2 - 20, post_foot - 10, post_deep / 2 + 20, base], fill: metal}
            - {dimension: [post_deep / 2, post_foot, post_deep / 2, base], value: socket_depth, side: right}
            - {tag: [0, post_foot], label: Socket, side: below}
        - when: on_top
          fill: metal
          shapes:
            - {box: [-half_length, base - plate, half_length, base], member: plate}
            - box: [-half_rows - bolt / 2, seat - embedded, -half_rows + bolt / 2, base + 1.5 * bolt]
              repeat: [base_anchor_rows, base_anchor_lever, 1, 0]
              member: anchors
            - {tag: [-half_length, base], label: Plate, side: above, member: plate}
        - when: on_face
          fill: metal
          shapes:
            - {box: [face + gap, base - half_length, -post_deep / 2, base + half_length], member: plate}
            - box: [face - embedded, base - half_rows - bolt / 2, 1.5 * bolt - post_deep / 2, base - half_rows + bolt / 2]
              repeat: [1, 0, base_anchor_rows, base_anchor_lever]
              member: anchors
            - {tag: [face + gap, base - half_length], label: Plate, side: below, member: plate}
        - {box: [-post_deep / 2, post_foot, post_deep / 2, barrier_height - (0 if is_screen else rail_high / 2)], fill: metal, member: post}
        - {box: [-overall_thickness / 2, foot, overall_thickness / 2, head], fill: glass, member: glass, when: infill == "glass"}
        - when: not is_screen
          fill: metal
          member: handrail
          shapes:
            - {circle: [0, barrier_height - rail_high / 2, rail_high], when: rail_is_round}
            - {box: [-rail_wide / 2, barrier_height - rail_high, rail_wide / 2, barrier_height], when: not rail_is_round}
        - {arrow: [inside, load_level, "-max(rail_wide, post_deep) / 2 - 10", load_level], value: line_load}
        - {tag: [-post_deep / 2, 0.4 * base + 0.6 * barrier_height], label: Post, side: left, member: post}
        - {dimension: [post_deep / 2, base, post_deep / 2, barrier_height], label: post, value: post_height, side: right}
        - {dimension: [inside, 0, kerb, upstand], label: upstand, value: upstand_height, side: left, when: upstand > 1}

    - title: Base anchors and edges
      part: base_anchors
      when: in_concrete
      let: {is_a_run: 1 < 0}
      shapes:
        - {detail: concrete}
        - fill: metal
          shapes:
            - {box: [last / 2 - half_width, back / 2 - half_length, last / 2 + half_width, back / 2 + half_length], member: plate}
            - {circle: [last / 2, back / 2, post_deep], member: post, when: post_section_shape == "chs"}
            - box: [(last - post_wide) / 2, (back - post_deep) / 2, (last + post_wide) / 2, (back + post_deep) / 2]
              member: post
              when: post_section_shape != "chs"
        - {text: [last / 2, bottom], label: top-fixed, side: below, when: on_top}
        - {text: [last / 2, bottom], label: side-fixed, side: below, when: on_face}
        - {detail: anchors, member: anchors}

    - title: Wall anchors and edges
      part: wall_anchors
      when: meets_a_wall and has_concrete
      let: {is_a_run: 1 < 0}
      shapes:
        - {detail: concrete}
        - {detail: anchors, member: wall_anchors}
