# A load test in the rig of Baidjoe, Van Lancker and Belis (2018). The paper prints no raw readings:
# these are illustrative, chosen to give stiffnesses near those of its case study.
# A test is not checked to a code, so the verdict is undetermined: read the stiffnesses.
title: Load test of a clamping profile
system: profile-test
inputs:
  test_force: 1200 N
  height: 1000 mm
  pane_thickness: 14.7 mm
  profile_height: 100 mm
  displacement_1: 2.1 mm
  displacement_2: 2.3 mm
  displacement_3: 2.2 mm
  rubber_compression: 0.5 mm
