format: 1
kind: module
id: handrail-juliet-sketch
title: Sketch of a Juliet balcony with a handrail
extends: handrail-juliet
include: [sketch-details]
note: Levels are from the finished floor. Clamps and the bottom rail have nominal sizes.
sketch:
  members:
    glass:
      title: Glass
      checks: [glass, barrier, impact, glass_hold]
      ruleset_checks: [safe_breakage]
      inputs: [makeup, glass_type, interlayer, glass_support]
    clamps: {title: Clamps, checks: [clamp_hold, clamp_strength], inputs: [clamp, clamp_capacity, clamp_inset]}
    handrail:
      title: Handrail
      checks: [handrail, barrier]
      inputs: [handrail_section, handrail_shape, handrail_material]
    screws: {title: Screws, checks: [screws], inputs: [screw, screw_count]}
    bracket: {title: Wall bracket, checks: [wall_bracket], inputs: [handrail_bracket]}
    wall_anchors:
      title: Wall anchors
      checks: [wall_anchors]
      inputs: [wall_anchors.anchor, wall_anchors.tension_capacity, wall_anchors.embedment_depth]
    rail_brackets: {title: Bottom rail brackets, checks: [rail_brackets], inputs: [rail_bracket, rail_bracket_spacing]}
    rail_anchors:
      title: Bottom rail anchors
      checks: [rail_anchors]
      inputs: [rail_anchors.anchor, rail_anchors.tension_capacity, rail_anchors.embedment_depth]

  views:
    - title: Elevation
      when: min(span, barrier_height) > 0
      let:
        upstand: upstand_height if given(upstand_height) else 0
        rail_high:
          - handrail_section_breadth if handrail_is_shaped or handrail_section_shape == "chs" else required
          - 50
        rail: barrier_height - rail_high / 2
        head: barrier_height - (50 if glass_support == "clamps" else min(rail_high, 50))
        foot: head - glass_span
        pane_right: span / 2 - 40 if glass_support == "two-edges" else panel_width / 2
        pane_left: -pane_right
        clamp_reach: 0
        brackets: max(floor(span / rail_bracket_spacing), 2)
        first: -(brackets - 1) * rail_bracket_spacing / 2
      shapes:
        - {detail: opening}
        - {detail: pane}
        - fill: metal
          shapes:
            - {box: [-span / 2, foot - 30, span / 2, foot]}
            - box: [first - rail_bracket_width / 2, foot - 30 - anchor_load_lever, first + rail_bracket_width / 2, foot - 30]
              repeat: [brackets, rail_bracket_spacing, 1, 0]
              member: rail_brackets
            - box:
                - -(span + bracket_width) / 2
                - rail - lower_anchor_offset - 15
                - -(span - bracket_width) / 2
                - rail + upper_anchor_offset + 15
              repeat: [2, span, 1, 0]
              member: bracket
            - {box: [-span / 2, barrier_height - rail_high, span / 2, barrier_height], member: handrail}
        - {tag: [-span / 4, barrier_height - rail_high], label: Handrail, side: below, member: handrail}
        - {tag: [-first, foot - 30 - anchor_load_lever], label: Brackets, side: below, member: rail_brackets}
        - {dimension: [first, foot, first + rail_bracket_spacing, foot], label: brackets, value: rail_bracket_spacing, side: below}
        - {dimension: [pane_left, foot, pane_right, foot], label: pane, value: panel_width, side: below, when: glass_support != "two-edges"}
        - {dimension: [-span / 2, rail, span / 2, rail], label: span, value: span, side: above}
        - {dimension: [pane_left, foot, pane_left, head], value: glass_span, side: left}
        - {dimension: [wall, 0, opening_width / 2, upstand], label: upstand, value: upstand_height, side: right, when: upstand > 1}
        - {dimension: [-wall, 0, -span / 2, barrier_height], label: above floor, value: barrier_height, side: left}

    - title: Bottom rail anchors
      part: rail_anchors
      when: has_concrete
      let: {is_a_run: 1 > 0}
      shapes:
        - {detail: concrete}
        - {detail: anchors, member: rail_anchors}

    - title: Wall anchors
      part: wall_anchors
      when: has_concrete
      let: {is_a_run: 1 < 0}
      shapes:
        - {detail: concrete}
        - {detail: anchors, member: wall_anchors}
        - {text: [last / 2, bottom], label: row drawn horizontal, side: below}
