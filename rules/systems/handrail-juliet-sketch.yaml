format: 1
kind: module
id: handrail-juliet-sketch
title: Sketch of a Juliet balcony with a handrail
extends: handrail-juliet
sketch:
  - title: Elevation
    shapes:
      - {box: [-span / 2 - 200, 0, -opening_width / 2, barrier_height + 150], fill: structure}
      - {box: [opening_width / 2, 0, span / 2 + 200, barrier_height + 150], fill: structure}
      - box: [-span / 2, barrier_height - 50 - glass_span, span / 2, barrier_height - 50]
        fill: glass
        label: glass
        value: glass_thickness
      - {box: [-span / 2, barrier_height - 50, span / 2, barrier_height], fill: metal}
      - {box: [-span / 2, barrier_height - 90 - glass_span, span / 2, barrier_height - 50 - glass_span], fill: metal}
      - {box: [-20, -50, 20, 10], fill: metal}
      - {box: [rail_bracket_spacing - 20, -50, rail_bracket_spacing + 20, 10], fill: metal}
      - {dimension: [0, -190, rail_bracket_spacing, -190], label: brackets, value: rail_bracket_spacing}
      - {dimension: [-span / 2, -340, span / 2, -340], label: span, value: span}
      - dimension: [-opening_width / 2, barrier_height + 90, opening_width / 2, barrier_height + 90]
        label: opening
        value: opening_width
      - dimension: [-span / 2 - 300, barrier_height - 50 - glass_span, -span / 2 - 300, barrier_height - 50]
        value: glass_span
      - {dimension: [span / 2 + 380, 0, span / 2 + 380, barrier_height], value: barrier_height}
