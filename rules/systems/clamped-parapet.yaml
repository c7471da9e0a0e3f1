format: 1
kind: system
id: clamped-parapet
title: Free-standing glass in a clamping profile
include: [barrier, glass-pane, clamping, clamping-profiles]
traits: [free-standing-glass]
source: Baidjoe, Van Lancker and Belis (2018)
basis: published
group: Geometry
not_covered:
  - The profile's own strength, and stress peaks in the glass at its wedges.
  - Any handrail, and load shared between panels.
rules:
  panel_width:
    title: Width of the narrowest panel
    symbol: B
    unit: mm
    input: {min: 100 mm, max: 10 m}

  support_model:
    title: How the profile holds the glass
    group: Clamping profile
    input:
      default: rotational-spring
      choices:
        encastre: Fully fixed
        horizontal-support: Rigid props at the lip and the foot
        rotational-spring: A spring against turning
        translational-spring: A spring at the lip

  strip_width:
    title: Width of the strip that is checked
    symbol: b
    value: 1000 mm

  plate_width:
    title: Width that carries a corner load
    symbol: b_p
    unit: mm
    source: The widest panel that the coefficients are tabulated for; a wider one is no worse
    basis: derived
    formula: min(panel_width, 8 * height)

  length: {title: Length of the cantilever, symbol: L, unit: mm, formula: height}

  glass_deflection_limit:
    title: Limit on the deflection of the glass
    symbol: δ_lim
    unit: mm
    formula: deflection_limit

  rigid_support:
    title: A rigid support understates movement
    source: Baidjoe, Van Lancker and Belis (2018), Table 6
    when: support_model in ("encastre", "horizontal-support")
    advice: >-
      In load tests this support model gave only 29 to 58% of the measured movement. Use a spring
      model with the profile's tested stiffness.

  eet_in_a_profile:
    title: Enhanced effective thickness in a profile
    source: The method averages the coupling along the glass, and there is least at the root
    basis: derived
    when: plies > 1 and laminate_method == "eet"
    advice: In a clamping profile this method understates the stress with a stiff interlayer.

  profile_moment:
    title: Moment at the top of the profile, per metre
    symbol: m_fix
    unit: kNm/m
    output: Fixing forces (working loads)
    source: Statics
    basis: derived
    note: For the anchors, add the shear times the profile's height above them.
    formula: >-
      fixing_factor * max_applicable(
      max_applicable(glass.line.moment, glass.infill.moment, glass.wind.moment) / strip_width,
      max_applicable(glass.point.moment, glass.rail_point.moment, glass.sustained.moment)
      / plate_width)

  profile_shear:
    title: Shear from the spread loads, per metre
    symbol: v_fix
    unit: kN/m
    output: Fixing forces (working loads)
    source: Statics
    basis: derived
    formula: >-
      fixing_factor * max_applicable(glass.line.force, glass.infill.force, glass.wind.force)
      / strip_width

  profile_point_shear:
    title: Shear from a point load
    symbol: V_fix
    unit: kN
    output: Fixing forces (working loads)
    source: Statics
    basis: derived
    formula: fixing_factor * max_applicable(point_load, rail_point_load, sustained_load)

  profile_moment_capacity:
    title: Working moment that the fixed profile can take, per metre
    symbol: m_R
    unit: kNm/m
    group: Fixings
    source: The design
    input: {above: 0, max: 1000}

  profile_fixing:
    title: Moment on the fixed profile
    source: Statics
    basis: derived
    check: >-
      profile_moment <= profile_moment_capacity if given(profile_moment_capacity)
      else not_covered("the design gives no capacity")

parts:
  glass.line:
    title: Glass, line load
    module: [glass-strip, cantilever-tip, clamped-root]
    with: {case: line_case, width: strip_width, force: line_load * strip_width}
  glass.infill:
    title: Glass, uniform load
    module: [glass-strip, cantilever-uniform, clamped-root]
    with: {case: infill_case, width: strip_width, pressure: infill_load}
  glass.point:
    title: Glass, point load
    module: [glass-strip, corner-load, clamped-root]
    with: {case: point_case, width: plate_width, force: point_load}
  glass.rail_point:
    title: Glass, point load at rail height
    module: [glass-strip, corner-load, clamped-root]
    with: {case: rail_point_case, width: plate_width, force: rail_point_load}
  glass.sustained:
    title: Glass, long-term load
    module: [glass-strip, corner-load, clamped-root]
    with: {case: sustained_case, width: plate_width, force: sustained_load}
  glass.wind:
    title: Glass, wind
    module: [glass-strip, cantilever-uniform, clamped-root]
    with: {case: wind_case, width: strip_width, pressure: wind_pressure}
