format: 1
kind: module
id: frameless-juliet-sketch
title: Sketch of a frameless Juliet balcony
extends: frameless-juliet
include: [sketch-details]
note: Levels are from the finished floor. The wall channels have a nominal width.
sketch:
  members:
    glass:
      title: Glass
      checks: [glass, impact, glass_hold, clamp_hold]
      ruleset_checks: [safe_breakage]
      inputs: [makeup, glass_type, interlayer]
    channels: {title: Wall channels, inputs: [glass_bite]}
    anchors:
      title: Wall anchors
      checks: [wall_anchors]
      inputs: [wall_anchors.anchor, wall_anchors.tension_capacity, wall_anchors.embedment_depth]

  views:
    - title: Elevation
      when: min(span, barrier_height) > 0
      let:
        upstand: upstand_height if upstand_height > profile_upstand else 0
        foot: barrier_height - glass_height
        level: barrier_height - glass_height / 2
      shapes:
        - {detail: opening}
        - {box: [-span / 2, foot, span / 2, barrier_height], fill: glass, member: glass, label: glass, value: overall_thickness}
        - {box: [-span / 2 - 25, foot, -span / 2 + 25, barrier_height], repeat: [2, span, 1, 0], fill: metal, member: channels}
        - {circle: [-span / 2, barrier_height - 50, 24], repeat: [2, span, 1, 0], fill: metal, member: anchors}
        - {tag: [0, level], label: Glass, member: glass}
        - {tag: [span / 2, barrier_height - 50], label: Anchors, side: left, member: anchors}
        - {dimension: [-span / 2, foot, span / 2, foot], label: span, value: span, side: below}
        - {dimension: [-span / 2, foot, -span / 2, barrier_height], value: glass_height, side: left}
        - {dimension: [wall, 0, span / 2, foot], label: upstand, value: upstand_height, side: right, when: foot > 1}
        - {dimension: [-wall, 0, -span / 2, barrier_height], label: above floor, value: barrier_height, side: left}

    - title: Top anchor edge distances
      part: wall_anchors
      when: has_concrete
      let: {is_a_run: 1 < 0}
      shapes:
        - {detail: concrete}
        - {detail: anchors, member: anchors}
