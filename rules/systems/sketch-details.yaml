format: 1
kind: module
id: sketch-details
title: Details that the sketches share
since: "0.3"
note: A distant edge is drawn nearer, with a break in its dimension. The figures are the design's.
sketch:
  details:
    # A pane in elevation, between pane_left, pane_right, foot and head. Its clamps reach out by clamp_reach.
    pane:
      let:
        middle: (pane_left + pane_right) / 2
        level: foot + 0.5 * (head - foot)
      shapes:
        - {box: [pane_left, foot, pane_right, head], fill: glass, member: glass}
        - when: glass_support == "four-edges"
          fill: metal
          shapes:
            - {box: [pane_left - 20, foot - 20, pane_right + 20, foot], repeat: [1, 0, 2, head - foot + 20]}
            - {box: [pane_left - 20, foot, pane_left, head], repeat: [2, pane_right - pane_left + 20, 1, 0]}
        - member: glass
          fill: glass
          shapes:
            - {tag: [middle, level], label: Glass}
            - {text: [middle, level], label: glass, value: overall_thickness, when: glass_support == "two-edges"}
            - {text: [middle, level], value: overall_thickness, when: glass_support != "two-edges"}
            - {text: [middle, level], label: framed glass, when: glass_support == "four-edges"}
            - {text: [middle, level], label: clamped glass, when: glass_support == "clamps"}
        - when: glass_support == "clamps"
          member: clamps
          fill: metal
          shapes:
            - box: [pane_left - clamp_reach, foot + clamp_inset - 22, pane_left + 40, foot + clamp_inset + 22]
              repeat: [2, pane_right - pane_left + clamp_reach - 40, 2, head - foot - 2 * clamp_inset]

    # The concrete round a group of anchors, seen along them. The first anchor is at 0, 0 and its edge is above it.
    # In a run, single anchors follow each other, and the one at the nearer end is drawn with the next.
    concrete:
      let:
        reach: max(2.5 * embedment_depth, 200)
        across: 2 if is_a_run else count
        step: neighbour_distance if is_a_run else pitch
        last: (across - 1) * step
        back: -(rows - 1) * row_pitch
        side_1: near_side_distance if is_a_run else side_distance_1
        side_2: 10000 if is_a_run else side_distance_2
        left: -min(side_1, reach) if side_1 < 10000 else -reach / 2
        right: last + (min(side_2, reach) if side_2 < 10000 else reach / 2)
        top: min(edge_distance, reach)
        bottom: back - (min(far_edge_distance, reach) if far_edge_distance < 10000 else reach / 2)
      shapes:
        - {box: [left, bottom, right, top], fill: structure}
        - {break: [left, bottom, left, top], when: side_1 >= 10000}
        - {break: [right, bottom, right, top], when: side_2 >= 10000}
        - {break: [left, bottom, right, bottom], when: far_edge_distance >= 10000}

    # The anchors in that concrete, with their dimensions.
    anchors:
      shapes:
        - {circle: [0, 0, diameter], repeat: [across, step, rows, -row_pitch], fill: metal}
        - {dimension: [0, 0, 0, top], value: edge_distance, side: left}
        - {dimension: [0, -row_pitch, 0, 0], value: row_spacing, side: left, when: rows > 1}
        - {dimension: [0, bottom, 0, back], value: far_edge_distance, side: left, when: far_edge_distance < 10000}
        - when: is_a_run
          shapes:
            - {dimension: [0, 0, step, 0], value: neighbour_distance, side: above}
            - {dimension: [left, 0, 0, 0], value: near_side_distance, side: above, when: side_1 < 10000}
            - {text: [left, bottom], label: no side edge, side: below, when: side_1 >= 10000}
        - when: not is_a_run
          shapes:
            - {dimension: [0, 0, step, 0], value: spacing, side: above, when: count > 1}
            - {dimension: [left, 0, 0, 0], value: side_distance_1, side: above, when: side_1 < 10000}
            - {dimension: [last, 0, right, 0], value: side_distance_2, side: above, when: side_2 < 10000}
            - {text: [left, bottom], label: no side edge, side: below, when: side_1 >= 10000}
            - {text: [right, bottom], label: no side edge, side: below, when: side_2 >= 10000}
        - {tag: [last, back], label: Anchors, side: below}

    # The walls of a Juliet balcony, and the floor and upstand in the opening between them.
    opening:
      let:
        wall: max(span, opening_width) / 2 + 200
        lintel: barrier_height + 150
      shapes:
        - fill: structure
          shapes:
            - {box: [-wall, -200, wall, 0]}
            - {box: [-wall, 0, -opening_width / 2, lintel]}
            - {box: [opening_width / 2, 0, wall, lintel]}
            - {box: [-opening_width / 2, 0, opening_width / 2, upstand], when: upstand > 1}
        - {break: [-wall, -200, -wall, lintel], repeat: [2, 2 * wall, 1, 0]}
        - {line: [wall, 0, wall + 250, 0]}
        - {level: [wall + 150, 0], label: FFL, side: above}
        - {dimension: [-opening_width / 2, lintel, opening_width / 2, lintel], label: opening, value: opening_width, side: above}
