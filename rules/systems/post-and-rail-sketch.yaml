format: 1
kind: module
id: post-and-rail-sketch
title: Sketch of a handrail between walls or on posts
extends: post-and-rail
sketch:
  - title: Elevation of one bay
    shapes:
      - {box: [-250, -150, span + 250, -50], fill: structure}
      - {box: [-250, -50, 0, barrier_height + 150], fill: structure, when: supports == "walls"}
      - {box: [span, -50, span + 250, barrier_height + 150], fill: structure, when: supports == "walls"}
      - box: [40, barrier_height - 50 - glass_span, span - 40, barrier_height - 50]
        fill: glass
        label: glass
        value: glass_thickness
      - {box: [0, barrier_height - 50, span, barrier_height], fill: metal}
      - {box: [0, barrier_height - 90 - glass_span, span, barrier_height - 50 - glass_span], fill: metal}
      - {box: [-30, -35, 30, barrier_height], fill: metal, when: supports == "posts"}
      - {box: [span - 30, -35, span + 30, barrier_height], fill: metal, when: supports == "posts"}
      - {box: [-base_plate_width / 2, -50, base_plate_width / 2, -35], fill: metal, when: supports == "posts"}
      - box: [span - base_plate_width / 2, -50, span + base_plate_width / 2, -35]
        fill: metal
        when: supports == "posts"
      - {dimension: [0, barrier_height + 100, span, barrier_height + 100], label: span, value: span}
      - dimension: [-330, barrier_height - 50 - glass_span, -330, barrier_height - 50]
        label: glass
        value: glass_span
      - dimension: [span + 400, barrier_height - post_height, span + 400, barrier_height]
        label: post
        value: post_height
        when: supports == "posts"
      - {dimension: [span + 580, 0, span + 580, barrier_height], label: above floor, value: barrier_height}
