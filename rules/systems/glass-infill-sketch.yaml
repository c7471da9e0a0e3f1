format: 1
kind: module
id: glass-infill-sketch
title: Sketch of infill glass
extends: glass-infill
include: [sketch-details]
note: The span is drawn upright, whichever way it runs. Rails, frame and clamps have nominal sizes.
sketch:
  members:
    glass:
      title: Glass
      checks: [glass, impact, glass_hold]
      ruleset_checks: [safe_breakage]
      inputs: [makeup, glass_type, interlayer, glass_support]
    clamps: {title: Clamps, checks: [clamp_hold, clamp_strength], inputs: [clamp, clamp_capacity, clamp_inset]}

  let: {thick: [overall_thickness, 10], is_upright: span_direction == "upright"}

  views:
    - title: Section
      when: span > 0
      let: {tail: -0.6 * span}
      shapes:
        - {box: [-25, -40, 25, 0], repeat: [1, 0, 2, span + 40], fill: metal, when: glass_support != "clamps"}
        - box: [-22, clamp_inset - 22, 22, clamp_inset + 22]
          repeat: [1, 0, 2, span - 2 * clamp_inset]
          fill: metal
          member: clamps
          when: glass_support == "clamps"
        - {box: [-thick / 2, 0, thick / 2, span], fill: glass, member: glass}
        - {arrow: [tail, 0.8 * span, -30, 0.8 * span], value: infill_load}
        - {arrow: [tail, 0.5 * span, -30, 0.5 * span], value: point_load}
        - {arrow: [tail, 0.2 * span, -30, 0.2 * span], label: wind, value: wind_pressure}
        - arrow: [-tail, "min(line_level - upstand_height, span)", 30, "min(line_level - upstand_height, span)"]
          value: line_load
          when: is_leaned_on
        - {dimension: [30, 0, 30, span], label: span, value: span, side: right}

    - title: Elevation
      when: span > 0
      let: {pane_left: 0, pane_right: panel_width, foot: 0, head: span, clamp_reach: 20}
      shapes:
        - {detail: pane}
        - {box: [0, -40, panel_width, 0], repeat: [1, 0, 2, span + 40], fill: metal, when: glass_support == "two-edges"}
        - when: is_upright
          shapes:
            - {line: [-100, -upstand_height, panel_width + 250, -upstand_height]}
            - {level: [panel_width + 170, -upstand_height], label: FFL, side: above}
            - {dimension: [0, -upstand_height, 0, 0], value: upstand_height, side: left, when: abs(upstand_height) > 1}
        - {text: [panel_width / 2, -40], label: spans horizontally, side: below, when: not is_upright}
        - {dimension: [0, 0, 0, span], value: span, side: left}
        - {dimension: [0, span, panel_width, span], value: panel_width, side: above}
        - {dimension: [panel_width, span - clamp_inset, panel_width, span], value: clamp_inset, side: right, when: clamp_inset > 0 and glass_support == "clamps"}
