format: 1
kind: module
id: anchor-row-sketch
title: Sketch of a row of anchors
since: "0.2"
extends: anchor-row
include: [sketch-details]
note: A distant edge is drawn nearer, with a break in its dimension. The figures are the design's.
sketch:
  members:
    anchors:
      title: Anchors
      checks:
        [steel_tension, steel_shear, steel_interaction, steel_bending, pull_out, bond, cone, cone_at_best, splitting,
         pry_out, edge, side_edge, concrete_interaction, concrete]
      inputs: [anchor, anchor_kind, diameter, embedment_depth, count]
    plate: {title: Anchor plate, checks: [plate], inputs: [plate.thickness, fixture_thickness]}

  views:
    - title: Plan
      let: {is_a_run: 1 < 0}
      shapes:
        - {detail: concrete}
        - {detail: anchors, member: anchors}
        - {arrow: [right + reach / 3, back, right + reach / 3, top], value: design_shear, when: design_shear > 0}
        - {arrow: [0, bottom - reach / 3, right, bottom - reach / 3], value: design_shear_along, when: design_shear_along > 0}

    # The first row is at x = 0, and its edge is to the left.
    - title: Section
      let:
        reach: max(2.5 * embedment_depth, 200)
        last: (rows - 1) * row_pitch
        left: -min(edge_distance, reach)
        right: last + (min(far_edge_distance, reach) if far_edge_distance < 10000 else 0.7 * reach)
        soffit: -min(concrete_thickness, 1.2 * reach)
        fixture: [stand_off + fixture_thickness, stand_off]
        head: fixture + 1.5 * diameter
        cone_left: max(left, -1.5 * embedment_depth)
        cone_right: min(right - last, 1.5 * embedment_depth)
      shapes:
        - {box: [left, soffit, right, 0], fill: structure}
        - {break: [right, soffit, right, 0], when: far_edge_distance >= 10000}
        - {line: [0, -embedment_depth, cone_left, -cone_left / 1.5 - embedment_depth]}
        - {line: [last, -embedment_depth, last + cone_right, cone_right / 1.5 - embedment_depth]}
        - {box: [-2.5 * diameter, stand_off, last + 2.5 * diameter, fixture], fill: metal, member: plate, when: fixture > stand_off}
        - {box: [-diameter / 2, -embedment_depth, diameter / 2, head], repeat: [rows, row_pitch, 1, 0], fill: metal, member: anchors}
        - {arrow: [last / 2, head + 10, last / 2, head + reach / 2], value: design_tension, when: design_tension > 0}
        - {arrow: [-3 * diameter, head, -3 * diameter - reach / 2, head], value: design_shear, when: design_shear > 0}
        - {dimension: [left, soffit, 0, -embedment_depth], value: edge_distance, side: below}
        - {dimension: [0, -embedment_depth, row_pitch, -embedment_depth], value: row_spacing, side: below, when: rows > 1}
        - {dimension: [last, -embedment_depth, right, soffit], value: far_edge_distance, side: below, when: far_edge_distance < 10000}
        - {dimension: [last, -embedment_depth, right, 0], value: embedment_depth, side: right}
        - {dimension: [right, 0, last, stand_off], value: stand_off, side: right, when: stand_off > 0}
        - {dimension: [left, soffit, left, 0], value: concrete_thickness, side: left}
