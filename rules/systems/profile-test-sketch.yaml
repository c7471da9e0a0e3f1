format: 1
kind: module
id: profile-test-sketch
title: Sketch of a load test
extends: profile-test
sketch:
  - title: Section through test rig
    shapes:
      - {box: [-150, -profile_height - 100, 150, -profile_height], fill: structure}
      - {box: [-35, -profile_height, 35, 0], fill: metal}
      - {box: [-pane_thickness / 2, -insertion_depth, pane_thickness / 2, height], fill: glass}
      - {arrow: [-420, height, -25, height], value: test_force}
      - {arrow: [-720, 0, -45, 0], label: displacement, value: profile_displacement}
      - {dimension: [35, 0, pane_thickness / 2, height], value: height, side: right}
      - {dimension: [35, -profile_height, 35, 0], value: profile_height, side: right}
