format: 1
kind: module
id: glass-infill-sketch
title: Sketch of infill glass
extends: glass-infill
sketch:
  - title: Section
    shapes:
      - {box: [-glass_thickness / 2, 0, glass_thickness / 2, span], fill: glass}
      - {box: [-30, -50, 30, 0], fill: metal}
      - {box: [-30, span, 30, span + 50], fill: metal}
      - {arrow: [-0.6 * span, 0.75 * span, -25, 0.75 * span], value: infill_load}
      - {arrow: [-0.6 * span, 0.5 * span, -25, 0.5 * span], value: point_load}
      - {arrow: [-0.6 * span, 0.25 * span, -25, 0.25 * span], label: wind, value: wind_pressure}
      - {dimension: [0.25 * span, 0, 0.25 * span, span], value: span}
  - title: Elevation
    shapes:
      - {box: [0, 0, 1.2 * span, span], fill: glass, label: glass, value: glass_thickness}
      - {box: [0, -50, 1.2 * span, 0], fill: metal}
      - {box: [0, span, 1.2 * span, span + 50], fill: metal}
