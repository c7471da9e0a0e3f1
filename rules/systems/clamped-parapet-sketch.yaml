format: 1
kind: module
id: clamped-parapet-sketch
title: Sketch of a frameless balustrade
extends: clamped-parapet
include: [sketch-details]
note: Levels are from the top of the channel. The channel's outline and the handrail have nominal sizes.
sketch:
  members:
    glass:
      title: Glass
      checks: [glass, impact]
      ruleset_checks: [safe_breakage, handrail_or_laminate]
      inputs: [makeup, glass_type, interlayer]
    handrail: {title: Handrail, inputs: [has_handrail]}
    channel:
      title: Base channel
      checks: [profile_strength, profile_seat]
      inputs: [profile, rotational_stiffness, insertion_depth, profile_position]
    anchors:
      title: Channel fixings
      checks: [profile_anchors, profile_fixing]
      inputs: [profile_anchors.anchor, profile_anchors.anchor_kind, profile_moment_capacity, profile_anchors.embedment_depth]

  let:
    on_face: profile_position == "face"
    in_concrete: profile_anchors.has_concrete
    pane: [overall_thickness, 20]
    # The channel. Its anchors are at fixing, which is also the level of the concrete under a top-fixed one.
    fixing: -profile_lip_height
    lever: [profile_anchor_lever, 35]
    channel_foot: min(fixing - lever, -insertion_depth - 15) if on_face else fixing
    half_channel: profile_glass_offset if on_face else max(lever, pane / 2 + 15)
    gap: profile_anchors.stand_off if in_concrete else 0
    # Levels
    floor_level: [-upstand_height, 0]
    seat:
      - fixing + profile_anchors.edge_distance if on_face and in_concrete else required
      - (0 if floor_level < -profile_upstand else min(floor_level, 0)) if on_face else fixing - gap
    slab: min(seat, floor_level)
    soffit:
      - fixing - min(profile_anchors.far_edge_distance, 400) if on_face and in_concrete else required
      - seat - min(profile_anchors.concrete_thickness, 400) if in_concrete else required
      - min(channel_foot - 50, slab - 150)
    underside: soffit if soffit < slab - 50 else slab - 150

  views:
    # The glass stands at x = 0, and the floor is to its left.
    - title: Section
      when: height > 0
      let:
        edge:
          - min(profile_anchors.edge_distance, 300) if in_concrete and not on_face else required
          - -half_channel - gap if on_face else half_channel + 60
        kerb:
          - -min(profile_anchors.far_edge_distance, 300) if given(profile_anchors.far_edge_distance) and not on_face else required
          - edge - 200 if on_face else -edge
        inside: min(-0.3 * height - 250, kerb - 150)
        bolt: profile_anchors.diameter
        embedded: profile_anchors.embedment_depth
      shapes:
        - {box: [inside, underside, edge, slab], fill: structure}
        - {box: [inside, slab, edge if on_face else -half_channel, floor_level], fill: finish, when: slab < floor_level}
        - {box: [kerb, slab, edge, seat], fill: structure, when: seat > slab}
        - {break: [inside, underside, inside, floor_level]}
        - {level: [inside + 50, floor_level], label: FFL, side: above}
        - {box: [-half_channel, channel_foot, half_channel, 0], fill: metal, member: channel}
        - when: in_concrete
          fill: metal
          member: anchors
          shapes:
            - {box: [-bolt / 2, seat - embedded, bolt / 2, fixing + bolt], when: not on_face}
            - {box: [edge - embedded, fixing - bolt / 2, bolt - half_channel, fixing + bolt / 2], when: on_face}
        - {box: [-pane / 2, -insertion_depth, pane / 2, height], fill: glass, member: glass}
        - {box: [-22, height - 20, 22, height + 20], fill: metal, member: handrail, when: has_handrail == "yes"}
        - {arrow: [inside, glass.line.load_height, -30, glass.line.load_height], value: line_load}
        - {arrow: [inside, height / 2, -30, height / 2], label: wind, value: wind_pressure}
        - {tag: [-half_channel, channel_foot], label: Channel, side: below, member: channel}
        - {dimension: [half_channel, 0, pane / 2, height], value: height, side: right}
        - {dimension: [pane / 2, -insertion_depth, half_channel, 0], value: insertion_depth, side: right}

    - title: Elevation
      when: min(panel_width, height) > 0
      let: {end: panel_width + 150}
      shapes:
        - {box: [-150, underside, end, slab], fill: structure}
        - {box: [-150, slab, end, floor_level], fill: finish, when: slab < floor_level}
        - {box: [-150, slab, end, seat], fill: structure, when: seat > slab}
        - {box: [0, 0, panel_width, height], fill: glass, member: glass, label: glass, value: overall_thickness}
        - {box: [-150, channel_foot, end, 0], fill: metal, member: channel}
        - {box: [-150, height - 20, end, height + 20], fill: metal, member: handrail, when: has_handrail == "yes"}
        - {break: [-150, underside, -150, 0], repeat: [2, end + 150, 1, 0]}
        - circle: [profile_anchor_spacing / 2, fixing, profile_anchors.diameter]
          repeat: [floor(panel_width / profile_anchor_spacing), profile_anchor_spacing, 1, 0]
          fill: metal
          member: anchors
          when: on_face and in_concrete
        - {line: [end, floor_level, end + 200, floor_level]}
        - {level: [end + 120, floor_level], label: FFL, side: above}
        - {tag: [panel_width / 2, height / 2], label: Glass, member: glass}
        - {dimension: [0, height, panel_width, height], label: pane, value: panel_width, side: above}
        - {dimension: [-150, floor_level, -150, 0], label: upstand, value: upstand_height, side: left, when: floor_level < -1}
        - {dimension: [-150, height - barrier_height, 0, height], label: above floor, value: barrier_height, side: left}

    - title: Anchors at end of channel
      part: profile_anchors
      when: in_concrete
      let: {is_a_run: 1 > 0}
      shapes:
        - {detail: concrete}
        - {box: ["max(left, -40)", -lever, right, lever], fill: metal, member: channel}
        - {text: [last, bottom], label: top-fixed, side: below, when: not on_face}
        - {text: [last, bottom], label: side-fixed, side: below, when: on_face}
        - {detail: anchors, member: anchors}
        - {dimension: [right, -lever, last, 0], value: profile_anchor_lever, side: right}
