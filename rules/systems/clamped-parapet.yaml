format: 1
kind: system
id: clamped-parapet
title: Frameless glass balustrade in a base channel
include: [barrier, upstand, glass-pane, breakage, clamping, clamping-profiles, profile-anchorage]
traits: [free-standing-glass]
source: Baidjoe, Van Lancker and Belis (2018)
basis: published
group: Geometry
not_covered:
  - Strength of the base channel itself, unless the catalogue gives it, and local stress in the glass at the wedges.
  - Strength of the handrail itself, and load sharing between intact panes.
summary:
  Specification:
    Base channel:
      - "{profile}"
      - "{profile_position}"
      - "glass embedment {insertion_depth}"
      - "rotational stiffness {rotational_stiffness} per radian"
      - "translational stiffness {translational_stiffness}"
      - "moment capacity {profile_moment_capacity}"
      - "anchors at {profile_anchor_spacing} centres"
    Handrail: ["{has_handrail}"]
  Design basis:
    Imposed loads:
      - - "vertical {vertical_load} or {vertical_line_load} (fixings only)"
        - "vertical {vertical_load} (fixings only)"
        - "vertical {vertical_line_load} (fixings only)"
rules:
  # --- The panel and its profile ---
  panel_width:
    title: Width of narrowest pane
    symbol: B
    unit: mm
    input: {min: 100 mm, max: 10 m}

  widest_panel:
    title: Width of widest pane
    symbol: B_max
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    input: {min: 100 mm, max: 10 m, default: panel_width, assumed: true, descriptive: true}

  widest_is_widest:
    title: Widest and narrowest pane widths
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(widest_panel)
    require: widest_panel >= panel_width
    message: "Widest pane narrower than the narrowest: {widest_panel} given, at least {panel_width} needed."
    note: Give the narrowest pane as panel_width, and the widest as widest_panel.

  has_handrail:
    title: Handrail along top of glass
    since: "0.2"
    source: The design
    basis: derived
    note: >-
      A handrail can raise the load on the glass and its anchors. If a pane is lost, the handrail carries that
      pane's line load to its neighbours.
    input:
      choices: {"no": No handrail, "yes": "Continuous handrail, which can pass on a lost pane's load"}
      default: "no"
      assumed: true
      descriptive: true

  is_under_a_handrail:
    title: Cantilevered glass with continuous handrail
    replaces: true
    source: The design
    basis: derived
    formula: has_handrail == "yes"

  support_model:
    title: Support model for base channel
    group: Base channel
    input:
      default: rotational-spring
      choices:
        encastre: Fully fixed (encastré)
        horizontal-support: Rigid supports at channel lip and base
        rotational-spring: Rotational spring
        translational-spring: Translational spring at channel lip

  usual_insertion_depth:
    title: Default glass embedment in channel
    symbol: a
    unit: mm
    since: "0.3"
    replaces: true
    source: The profile's row in the catalogue, or else a usual depth
    basis: assumption
    cases:
      - {when: given(profile) and applies(catalogue_profile_depth), then: catalogue_profile_depth}
      - otherwise: 100

  known_rubber_compression:
    title: Minimum measured gasket compression
    symbol: δ_R
    unit: mm
    since: "0.2"
    replaces: true
    source: Baidjoe, Van Lancker and Belis (2018), Table 6
    cases:
      - {when: is_the_papers_profile, then: 0.4}
      - otherwise: 0

  depth_as_tested:
    title: Glass embedment for the tested channel
    since: "0.2"
    when: given(profile) and applies(catalogue_profile_depth)
    require: insertion_depth == catalogue_profile_depth
    message: >-
      Glass embedment differs from the channel's test: {insertion_depth} given, {catalogue_profile_depth}
      tested.
    note: For another embedment, remove profile and give a tested stiffness.

  glass_fits_the_profile:
    title: Glass thickness within the channel's range
    since: "0.3"
    source: The design
    basis: derived
    when: given(profile) and applies(max_applicable(catalogue_profile_thinnest, catalogue_profile_thickest))
    require: >-
      max_applicable(catalogue_profile_thinnest, 0) - 0.05[mm] <= overall_thickness
      <= min_applicable(catalogue_profile_thickest, overall_thickness) + 0.05[mm]
    message: >-
      Glass does not fit the base channel: {overall_thickness} overall is outside its catalogue range of
      thickness.
    note: Choose another base channel or build-up. A tolerance of 0.05 mm is allowed.

  less_rubber:
    title: Gasket compression below test values
    since: "0.2"
    when: rubber_compression < known_rubber_compression
    advice: This channel's gasket compressed by at least 0.4 mm in every test. The design uses less.

  rigid_support:
    title: Rigid support model
    source: Baidjoe, Van Lancker and Belis (2018), Table 6
    when: support_model in ("encastre", "horizontal-support")
    advice: >-
      This support model predicted only 29 to 58% of the deflection measured in load tests. Use a spring model
      with the channel's tested stiffness.

  eet_in_a_profile:
    title: Enhanced effective thickness in a channel
    source: The method averages the coupling along the glass, and there is least at the root
    basis: derived
    when: plies > 1 and laminate_method == "eet"
    advice: >-
      For glass in a base channel, the enhanced effective thickness method underestimates the stress with a
      stiff interlayer.

  # --- What the load cases share ---
  strip_width:
    title: Design strip width
    symbol: b
    basis: derived
    value: 1000 mm

  plate_width:
    title: Effective width for corner load
    symbol: b_p
    unit: mm
    source: The widest panel that the coefficients are tabulated for; a wider one is no worse
    basis: derived
    formula: min(panel_width, 8 * height)

  length: {title: Cantilever length, symbol: L, unit: mm, formula: height}

  standing_height:
    title: Glass height above channel
    since: "0.2"
    basis: derived
    formula: length

  line_height:
    title: Level of line load above channel
    symbol: z_q
    unit: mm
    since: "0.2"
    source: Geometry
    basis: derived
    note: The load is applied at least 100 mm above the channel.
    cases:
      - {when: given(barrier_height), then: "max(line_level - upstand_height, 100[mm])"}
      - otherwise: length

  glass_deflection_limit:
    title: Glass deflection limit
    symbol: δ_lim
    unit: mm
    formula: deflection_limit

  line_moment:
    title: Characteristic moment, line load
    symbol: m
    unit: kNm/m
    since: "0.2"
    source: Statics
    basis: derived
    formula: glass.line.moment / strip_width

  # --- Fixings ---
  spread_moment:
    title: Characteristic moment, worst distributed load
    symbol: m_q
    unit: kNm/m
    since: "0.2"
    source: Statics
    basis: derived
    formula: >-
      max_applicable(glass.line.moment, glass.infill.moment, glass.wind.moment,
      glass.line.moment + wind_combination_factor * glass.wind.moment,
      glass.wind.moment + line_combination_factor * glass.line.moment) / strip_width

  corner_moment:
    title: Peak characteristic moment, worst point load
    symbol: m_F
    unit: kNm/m
    since: "0.2"
    source: Statics
    basis: derived
    formula: >-
      max_applicable(glass.point.moment, glass.rail_point.moment, glass.sustained.moment)
      / plate_width

  profile_moment:
    title: Moment at top of channel, per metre
    symbol: m_fix
    unit: kNm/m
    output: Fixing forces (working load × fixing factor)
    source: Statics
    basis: derived
    formula: >-
      fixing_factor * max_applicable(spread_moment, corner_moment, glass.lost_pane.design_moment / load_factor)

  profile_shear:
    title: Shear from distributed loads, per metre
    symbol: v_fix
    unit: kN/m
    output: Fixing forces (working load × fixing factor)
    source: Statics
    basis: derived
    formula: >-
      fixing_factor * max_applicable(glass.line.force, glass.infill.force, glass.wind.force,
      glass.line.force + wind_combination_factor * glass.wind.force,
      glass.wind.force + line_combination_factor * glass.line.force) / strip_width

  profile_point_shear:
    title: Shear from point load
    symbol: V_fix
    unit: kN
    output: Fixing forces (working load × fixing factor)
    source: Statics
    basis: derived
    formula: fixing_factor * max_applicable(point_load, rail_point_load, sustained_load)

  profile_strength:
    title: Moment on base channel
    since: "0.3"
    source: The profile's row in the catalogue
    basis: derived
    when: given(profile)
    check: profile_moment <= catalogue_profile_moment

  profile_moment_is_credible:
    title: Catalogue moment within a credible range
    since: "0.3"
    source: Clausebook's caution; it is over ten times the moment of a crowd on a barrier of 1100 mm
    basis: assumption
    when: given(profile) and applies(catalogue_profile_moment)
    require: 0 < catalogue_profile_moment <= 50[kNm/m]
    message: >-
      Catalogue moment of the base channel not credible: {catalogue_profile_moment} listed, above 0 and at most
      50 kNm/m expected.
    note: Correct the channel's catalogue row. Its moment may be in another unit.

  profile_moment_capacity:
    title: Working moment capacity of fixed channel
    symbol: m_R
    unit: kNm/m
    group: Fixings
    source: The design
    note: Per metre, for the channel with its fixings.
    input: {above: 0, max: 1000}

  profile_fixing:
    title: Moment on base channel fixings
    source: Statics
    basis: derived
    message: "Base channel fixings not checked: no moment capacity or concrete strength given."
    check: >-
      profile_moment <= profile_moment_capacity if given(profile_moment_capacity)
      else not_applicable if given(profile_anchors.concrete_strength)
      else not_covered("the design gives no capacity and no concrete")

parts:
  glass.line:
    title: Glass, line load
    module: clamped-glass-line
    with: {case: line_case, width: strip_width, force: line_load * strip_width, level: line_height}
  glass.infill:
    title: Glass, UDL
    module: clamped-glass-pressure
    with: {case: infill_case, width: strip_width, pressure: infill_load}
  glass.point:
    title: Glass, point load
    module: clamped-glass-corner
    with: {case: point_case, width: plate_width, force: point_load}
  glass.rail_point:
    title: Glass, point load at handrail level
    module: clamped-glass-corner
    with: {case: rail_point_case, width: plate_width, force: rail_point_load}
  glass.sustained:
    title: Glass, long-term load
    module: clamped-glass-corner
    with: {case: sustained_case, width: plate_width, force: sustained_load}
  glass.wind:
    title: Glass, wind
    module: clamped-glass-pressure
    with: {case: wind_case, width: strip_width, pressure: glass_wind_pressure}
  glass.combined: {title: "Glass, line load with wind", since: "0.2", module: glass-combined}
  glass.peak: {title: "Glass, peak at fixed end", since: "0.2", module: clamped-glass-peak}
  glass.lost_pane:
    title: Glass, adjacent pane lost
    since: "0.2"
    module: clamped-glass-lost-pane
    when: has_handrail == "yes" and not (applies(is_spared_a_lost_pane) and is_spared_a_lost_pane)

headings:
  panel_width:
    [W, B, Width, Breedte, Breite, Largeur, Pane width, Panel width, Glass width, Glass W, Glasbreedte,
     Ruitbreedte, Paneelbreedte, Glasbreite, Scheibenbreite, Largeur verre, Largeur vitrage]
  widest_panel:
    [W, B, Width, Breedte, Breite, Largeur, Pane width, Panel width, Glass width, Glasbreedte, Glasbreite,
     Largeur verre, Max width, Widest pane]
  has_handrail: [Handrail, Cap rail, Top rail, Leuning, Handlauf, Main courante]
