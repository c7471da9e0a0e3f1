format: 1
kind: module
id: profile-test-form
title: Questions that describe a load test
since: "0.3"
extends: profile-test
form:
  sections:
    Specimen:
      Specimen:
        ask: [height, pane_thickness, sample_width, profile_height, insertion_depth]
        more: [glass_modulus]
    Readings:
      Readings:
        ask: [test_force, displacement_1, displacement_2, displacement_3, rubber_compression]
      Correct for rotation of the rig:
        switch: {by: [beam_rotation]}
        ask: [beam_rotation, beam_height]
      Inputs of the ruleset:
        more: ["*"]
  labels:
    pane_thickness: Measured thickness of monolithic pane
