# Section 11 of Baidjoe, Van Lancker and Belis, "Calculation methods of glass parapets in
# aluminium clamping profiles" (2018). The paper checks the line load alone; the other load cases
# here are each code's own. Try --set support_model=encastre.
title: Case study of Baidjoe, Van Lancker and Belis (2018)
system: clamped-parapet
ruleset: uk
inputs:
  use: dwelling-balcony
  barrier_height: 1100 mm
  drop_height: 6 m
  wind_pressure: 0 kN/m2
  makeup: 10.10.4
  glass_type: toughened
  interlayer: pvb
  height: 1000 mm
  panel_width: 1000 mm
  support_model: rotational-spring
  rotational_stiffness: 53.9 kNm/m
  translational_stiffness: 6520 kN/m2
overrides:
  line_load: {value: 1 kN/m, reason: As in the paper}
  load_factor: {value: 1, reason: The paper applies none}
  glass.line.deflection_thickness: {value: 16.58 mm, reason: The paper's value by NEN 2608}
  glass.line.stress_thickness: {value: 16.58 mm, reason: The paper's value by NEN 2608}
