format: 1
kind: module
id: base-plate
title: Post base plate, with its bolts and anchors
id_since: "0.3"
include: [en-1993-1-8]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Post bases
needs:
  post_has_a_grade: Post grade known
  post_member.welded_yield_stress: {title: Post yield or proof strength at weld (HAZ), unit: N/mm2}
  post_wall_thickness: {title: Post wall thickness, unit: mm}
  post_material_factor: {title: Partial factor for post material, unit: 1}
  post_has_a_plate: Post on a base plate
  post_young_modulus: {title: Post modulus of elasticity, unit: N/mm2}
  post_is_shaped: Post properties calculated from shape
  post_depth: {title: "Post depth, parallel to horizontal load", unit: mm}
  post_breadth: {title: "Post width, across horizontal load", unit: mm}
  base_moment: {title: Design moment at post base, unit: kNm}
  load_factor: {title: Partial factor for variable actions, unit: 1}
  post_shear: {title: Characteristic shear at post base, unit: kN}
  loaded_length: {title: Loaded length per post, unit: mm}
  vertical_load: {title: Vertical point load on handrail, unit: kN}
  vertical_line_load: {title: Vertical line load on handrail (separate case), unit: kN/m}
  plies: {title: Number of plies, unit: 1}
  glass_thickness: {title: Glass thickness excluding interlayers, unit: mm}
  glass_span: {title: Glass span between rails, unit: mm}
  post_second_moment: {title: Post second moment of area, unit: cm4}
  post_section_modulus: {title: Post elastic section modulus, unit: cm3}
  span: {title: Span between supports, unit: mm}
  fixing_factor: {title: Load increase factor for fixings, unit: 1}
  has_own_geometry: All post section properties given
  post_shape_is_known: Post shape known
  post_section_shape: Post section shape
  post_section_depth: {title: Post section depth, unit: mm}
  post_section_breadth: {title: Post section width, unit: mm}
  post_flat_count: {title: Number of flats per post, unit: 1}
  post_compression: {title: Design axial compression in post, unit: kN}
  post_fixing: Post fixing
rules:
  # --- The plate ---
  base_plate_width:
    title: Base plate width, along the barrier
    symbol: b_bp
    unit: mm
    input: {min: 50, max: 1000, default: 300, assumed: true, likely: [150 mm]}

  base_plate_thickness:
    title: Base plate thickness
    symbol: t_bp
    unit: mm
    input: {min: 4, max: 60, default: 15, assumed: true, likely: [10 mm]}
    sizing: {stock: [6 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm], mass: base_plate_mass}

  base_plate_length:
    title: Base plate length, across the anchor rows
    symbol: l_bp
    unit: mm
    since: "0.2"
    input: {min: 50, max: 1200, default: "base_anchor_lever + 30[mm] if base_anchor_rows == 2 else required", assumed: true}

  base_plate_yield_stress:
    title: Base plate yield strength
    symbol: f_y,bp
    unit: N/mm2
    note: The default is that of the post's grade (in the HAZ, for aluminium), or S275 if the post has no grade.
    input:
      min: 50
      max: 700
      default: post_member.welded_yield_stress if post_has_a_grade else 275[N/mm2]
      assumed: true
      likely: [235 N/mm2]

  greatest_plate_yield_stress:
    title: Maximum yield strength of a plate welded to this post
    symbol: f_y,max
    unit: N/mm2
    since: "0.3"
    source: Clausebook's caution; S355, or 6082-T6 beside a weld, is the strongest of its kind in the catalogue
    basis: assumption
    formula: >-
      max(355[N/mm2] if post_young_modulus >= 190000[N/mm2] else 125[N/mm2],
      post_member.welded_yield_stress if post_has_a_grade else 0)

  plate_suits_its_metal:
    title: Base plate yield strength within that of its metal
    since: "0.3"
    source: Clausebook's caution
    basis: assumption
    when: post_has_a_plate and given(base_plate_yield_stress)
    require: base_plate_yield_stress <= greatest_plate_yield_stress
    note: Give the yield or proof strength, not the tensile strength, and for aluminium that in the HAZ.

  # --- Its bolts or anchors ---
  base_anchor_rows:
    title: Number of base anchor rows
    symbol: n_r
    since: "0.3"
    source: The design
    basis: derived
    note: >-
      Two rows lie in front of and behind the post. A single row lies on its centre line, with an anchor on each
      side.
    input: {min: 1, max: 2, whole: true, default: 2}

  base_anchor_count:
    title: Base anchors per row
    symbol: n_b
    input: {min: 1, max: 12, whole: true, default: 4, assumed: true, likely: [2]}

  base_anchor_lever:
    title: Spacing between base anchor rows
    symbol: z_b
    unit: mm
    input: {min: 0, max: 1000, default: "120[mm] if base_anchor_rows == 2 else 0", assumed: true}

  base_anchor_spacing:
    title: Base anchor spacing along a row
    symbol: s_b
    unit: mm
    since: "0.2"
    input: {min: 10, max: 1000, default: base_plate_width / base_anchor_count, assumed: true}

  base_bolt_size:
    title: Base bolt size
    since: "0.2"
    source: The design
    input:
      choices: [M8, M10, M12, M16]
      default: base_anchors.thread_size if base_anchors.has_concrete and applies(base_anchors.thread_size) else "M12"
      assumed: true

  base_bolt_grade:
    title: Base bolt grade
    since: "0.2"
    source: The design
    note: Also the grade of the threaded rods, if the anchors are bonded.
    input:
      choices: ["4.6", "5.6", "5.8", "8.8", A2-50, A2-70, A2-80, A4-50, A4-70, A4-80]
      default: "8.8"
      assumed: true

  bolts_are_named:
    title: Bolt size or grade given
    since: "0.2"
    source: The design
    basis: derived
    formula: given(base_bolt_size) or given(base_bolt_grade)

  base_anchors.rod_steel:
    title: Threaded rod grade
    since: "0.3"
    source: The design
    basis: derived
    replaces: true
    cases:
      - {when: given(base_anchors.rod_grade), then: base_anchors.rod_grade}
      - {when: given(base_bolt_grade), then: base_bolt_grade}
      - otherwise: not-applicable

  base_plate_sizes:
    title: Base plate as built
    since: "0.3"
    source: The design
    basis: derived
    message: >-
      Base plate as built not checked: its dimensions are not all given. A published 300 × 150 × 15 mm plate on
      eight anchors stands in for those missing.
    when: >-
      post_has_a_plate and not (given(base_plate_width) and given(base_plate_thickness)
      and given(base_anchor_count) and (given(base_anchor_lever) or base_anchor_rows == 1)
      and (given(base_anchor_spacing) or base_anchor_count == 1))
    check: not_covered("the design lacks sizes of its plate, and a publication's 300 × 150 × 15 mm on eight anchors stands in")

  # --- The forces at the foot ---
  glass_weight:
    title: Self-weight of glass
    symbol: g_g
    unit: kN/m
    since: "0.2"
    source: Glass weighs 25 kN/m³
    basis: derived
    when: applies(plies)
    formula: 25[kN/m3] * glass_thickness * glass_span

  sliding_force:
    title: Characteristic shear on base plate
    symbol: V_a
    unit: kN
    since: "0.2"
    source: Statics. On a face it is the weight of a bay, at 0.2 kN/m and its glass, and the vertical load
    basis: assumption
    cases:
      - {when: post_fixing == "top", then: post_shear}
      - otherwise: >-
          (0.2[kN/m] + max_applicable(glass_weight, 0[kN/m])) * loaded_length
          + max_applicable(vertical_load, vertical_line_load * loaded_length, 0[kN])

  direct_pull:
    title: Direct tension on upper row (side-fixed)
    symbol: N_a
    unit: kN
    since: "0.2"
    source: Statics
    basis: derived
    formula: post_shear if post_fixing == "face" else 0

  post_outline:
    title: Post size derived from section properties
    symbol: h
    unit: mm
    since: "0.2"
    source: Geometry
    basis: derived
    formula: 2 * post_second_moment / post_section_modulus

  post_reach:
    title: Lever arm of shear from concrete surface
    symbol: e_p
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    note: To the top of the plate or, if side-fixed, to the outer face of the post.
    formula: >-
      (base_anchors.stand_off if given(base_anchors.stand_off) else 0) + base_plate_thickness
      + (0 if post_fixing != "face" else post_section_depth)

  anchor_moment:
    title: Characteristic moment under base plate
    symbol: M_a
    unit: kNm
    since: "0.2"
    source: Statics
    basis: derived
    note: Includes the moment of the shear about the concrete surface.
    formula: base_moment / load_factor + sliding_force * post_reach

  # --- The plate as a T-stub: the post presses on its toe, and the far row holds it down ---
  footprint_factor:
    title: Equivalent square factor for a CHS post
    symbol: k_p
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    note: A post given only by its section properties is treated as a CHS.
    formula: 0.8 if post_section_shape == "chs" or not post_shape_is_known else 1

  footprint_depth:
    title: Depth of post footprint
    symbol: h_f
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: footprint_factor * post_section_depth

  footprint_breadth:
    title: Width of post footprint
    symbol: b_f
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: footprint_factor * post_flat_count * post_section_breadth

  base_row_offset:
    title: Distance from post centre to tension row
    symbol: a_t
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    note: A row that does not clear the face of the post is taken on its centre line.
    formula: base_anchor_lever / 2 if base_anchor_lever >= footprint_depth else 0

  base_row_length:
    title: Distance between end anchors of a row
    symbol: l_r
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: (base_anchor_count - 1) * base_anchor_spacing if base_anchor_count > 1 else 0

  base_anchor_diameter:
    title: Anchor or bolt diameter
    symbol: d
    unit: mm
    since: "0.3"
    source: The design
    basis: derived
    formula: base_anchors.diameter if base_anchors.has_concrete else base_bolt.nominal_diameter

  plate_arm:
    title: Distance from post to furthest anchor
    symbol: m
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: >-
      max(sqrt(max(base_row_offset - footprint_depth / 2, 0)^2 + max(base_row_length - footprint_breadth, 0)^2 / 4),
      base_anchor_diameter)

  plate_bending_width:
    title: Effective length of T-stub
    symbol: l_eff
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: min(base_plate_width, footprint_breadth + 2 * plate_arm, 4 * base_anchor_count * plate_arm)

  plate_design_stress:
    title: Design yield strength of plate
    symbol: f_yd
    unit: N/mm2
    since: "0.3"
    source: The standard of the post's metal
    basis: derived
    formula: base_plate_yield_stress / post_material_factor

  joint_bearing_strength:
    title: Design bearing strength of joint
    symbol: f_jd
    unit: N/mm2
    since: "0.3"
    source: Clausebook's assumption; the plate may stand at an edge, so nothing is gained from the concrete round it
    basis: assumption
    note: If no concrete is given, C50/60 is assumed, which shortens the lever arm.
    formula: 0.85 * (base_anchors.concrete_strength if base_anchors.has_concrete else 50[N/mm2]) / 1.5

  plate_bearing_width:
    title: Additional bearing width
    symbol: c
    unit: mm
    clause: EN 1993-1-8 6.2.5
    since: "0.3"
    source: Two open transcriptions
    basis: secondary
    formula: base_plate_thickness * sqrt(plate_design_stress / (3 * joint_bearing_strength))
    examples:
      - given: {base_plate_thickness: 30 mm, plate_design_stress: 235 N/mm2, joint_bearing_strength: 24 N/mm2}
        expect: 54.2 mm
        source: Wald's example for the JRC's steel workshop of 2014, through an open transcription

  plate_toe:
    title: Bearing length of plate toe
    symbol: c′
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: min(plate_bearing_width, max(base_plate_length - footprint_depth, 0) / 2)

  toe_offset:
    title: Distance from post to centre of compression
    symbol: u
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: min(base_plate_thickness, plate_toe / 2)

  plate_lever:
    title: Lever arm, flexible plate
    symbol: z_flex
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: base_row_offset + footprint_depth / 2 + toe_offset

  plate_row_force:
    title: Design row tension, without prying
    symbol: F_Ed
    unit: kN
    since: "0.3"
    source: Statics
    basis: derived
    formula: >-
      load_factor * max((anchor_moment + direct_pull * (plate_lever - base_row_offset)) / plate_lever, direct_pull)

  plate_has_own_layout:
    title: Base plate layout given
    since: "0.3"
    source: The design
    basis: derived
    note: A plate with no layout of its own is checked for the post's moment across its full width.
    formula: >-
      given(base_plate_width) or given(base_plate_length) or given(base_anchor_count) or given(base_anchor_lever)
      or given(base_anchor_spacing) or base_anchor_rows == 1 or base_anchors.has_concrete

  widest_plate:
    title: Maximum effective width of plate
    since: "0.2"
    source: Clausebook's caution; the publication's plate is 300 mm wide
    basis: assumption
    symbol: b_eff
    unit: mm
    formula: max(300[mm], 2 * base_anchor_lever)

  toe_resistance:
    title: Design bearing resistance under toe
    symbol: F_C,Rd
    unit: kN
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: >-
      2 * joint_bearing_strength * (plate_toe - toe_offset)
      * min(base_plate_width, footprint_breadth + 2 * plate_bearing_width)

  base_plate.bearing:
    title: "Base plate: Concrete bearing under toe (ULS)"
    since: "0.3"
    source: Statics
    basis: derived
    when: post_has_a_plate and base_anchors.has_concrete
    check: plate_row_force + (post_compression if post_fixing == "top" else -load_factor * direct_pull) <= toe_resistance

  # --- Prying ---
  plate_modulus:
    title: Modulus of elasticity of plate
    symbol: E
    unit: N/mm2
    since: "0.3"
    source: That of the post's metal
    basis: derived
    wiring: true
    formula: min(post_young_modulus, 210000[N/mm2])

  base_thread_area:
    title: Stress area of one anchor or bolt
    symbol: A_s
    unit: mm2
    since: "0.3"
    source: Geometry
    basis: derived
    note: The stress area of a thread is under 0.79 of the shank area.
    wiring: true
    cases:
      - {when: base_anchors.has_concrete, then: "min(base_anchors.stress_area, 0.79 * pi * base_anchor_diameter^2 / 4)"}
      - otherwise: base_bolt.stress_area

  base_row_stiffness:
    title: Axial stiffness of tension row
    symbol: K_b
    unit: kN/mm
    since: "0.3"
    source: Two open transcriptions
    basis: secondary
    note: The elongation length is eight diameters plus the plate thickness.
    formula: 210000[N/mm2] * base_anchor_count * base_thread_area / (8 * base_anchor_diameter + base_plate_thickness)
    examples:
      - given: {base_anchor_count: 2, base_thread_area: 84.3 mm2, base_anchor_diameter: 12 mm, base_plate_thickness: 12 mm}
        expect: 327.8 kN/mm
        source: Worked from the formula

  prying_arm:
    title: Distance from anchor row to prying force
    symbol: e
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: min(base_plate_length / 2 - base_row_offset, 1.25 * plate_arm)

  plate_stiffness_ratio:
    title: Ratio of plate to anchor row stiffness
    symbol: r
    unit: mm3
    since: "0.3"
    source: Elastic beam theory
    basis: derived
    formula: plate_modulus * plate_bending_width * base_plate_thickness^3 / (12 * base_row_stiffness)

  prying_ratio:
    title: Ratio of prying force to row tension
    symbol: q
    since: "0.3"
    source: Elastic beam theory, for a strip that is fixed at the post and propped at its tip
    basis: derived
    formula: >-
      max(plate_arm^2 * prying_arm / 2 - plate_stiffness_ratio, 0)
      / (plate_arm * prying_arm^2 + prying_arm^3 / 3 + plate_stiffness_ratio)

  plate_may_pry:
    title: At most two anchors per row
    since: "0.3"
    source: Symmetry
    basis: derived
    note: Two anchors share the tension equally. Of three or more, the inner ones take more unless the plate is rigid.
    formula: base_anchor_count <= 2

  pried_row_force:
    title: Design row tension, with prying
    symbol: F_t,Ed
    unit: kN
    since: "0.3"
    source: Statics
    basis: derived
    when: plate_may_pry
    formula: plate_row_force * (1 + prying_ratio)

  base_row_pull:
    title: Characteristic row tension
    symbol: T_k
    unit: kN
    since: "0.3"
    source: Statics
    basis: derived
    note: Not less than the moment divided by the spacing of two rows.
    cases:
      - {when: base_anchor_rows == 1, then: pried_row_force / load_factor}
      - otherwise: max_applicable(anchor_moment / base_anchor_lever + direct_pull, pried_row_force / load_factor)

  flexible_group_tension:
    title: Design group tension, flexible plate
    symbol: N_Ed,flex
    unit: kN
    since: "0.3"
    source: Statics
    basis: derived
    note: >-
      The outer row takes the tension with prying. The anchors are checked for this or for the rigid-plate
      tension, whichever is greater.
    formula: fixing_factor * pried_row_force * base_seat.rows_in_tension / base_anchors.tension_peak

  base_seat.is_rigid:
    title: Base plate rigidity
    replaces: true
    source: Statics
    basis: derived
    require: plate_may_pry or base_seat.thickness >= base_seat.rigid_thickness
    message: >-
      Base plate too thin: {base_seat.thickness} given, {base_seat.rigid_thickness} needed for a rigid plate with
      three or more anchors per row.
    note: Thicken the plate, or use two anchors per row.

  # --- The bolts' steel ---
  base_bolt_capacity:
    title: Base bolt design tension resistance
    symbol: F_t,Rd
    unit: kN
    note: The published value is for M12, grade 8.8. It is reduced by area for a smaller anchor.
    input:
      above: 0
      max: 1000
      default: >-
        base_bolt.tension_resistance if bolts_are_named
        else 37.8[kN] * (min(base_anchor_diameter / 12[mm], 1)^2 if base_anchors.has_concrete else 1)
      assumed: true

  base_bolts.tension:
    title: Design tension per bolt, without fixing factor
    symbol: F_t,Ed
    unit: kN
    source: Statics
    basis: derived
    formula: load_factor * base_anchors.pull

  base_bolts.strength:
    title: "Base bolts: Tension (ULS)"
    note: A catalogue anchor is checked to its ETA instead, unless a bolt is also specified.
    when: >-
      post_has_a_plate
      and (bolts_are_named or given(base_bolt_capacity) or not applies(base_anchors.approval)
      or not applies(base_anchors.characteristic_steel_tension))
    check: base_bolts.tension <= base_bolt_capacity

  base_bolts.shear:
    title: Design shear per bolt, without fixing factor
    symbol: F_v,Ed
    unit: kN
    since: "0.2"
    source: Statics
    basis: derived
    formula: load_factor * base_anchors.service_shear

  base_bolts.interaction:
    title: "Base bolts: Combined shear and tension (ULS)"
    clause: EN 1993-1-8 Table 3.4
    since: "0.2"
    source: Two open transcriptions
    basis: secondary
    when: post_has_a_plate and bolts_are_named
    check: base_bolts.shear / base_bolt.shear_resistance + base_bolts.tension / (1.4 * base_bolt_capacity) <= 1

  # --- Turning of the base ---
  plate_bending_stiffness:
    title: Stiffness of plate in bending
    symbol: K_p
    unit: kN/mm
    clause: EN 1993-1-8 6.3.4
    since: "0.3"
    source: Two open transcriptions
    basis: secondary
    formula: 0.2125 * plate_modulus * plate_bending_width * base_plate_thickness^3 / plate_arm^3
    examples:
      - given: {plate_modulus: 200000 N/mm2, plate_bending_width: 100 mm, base_plate_thickness: 10 mm, plate_arm: 50 mm}
        expect: 34 kN/mm
        source: Worked from the formula

  toe_stiffness:
    title: Stiffness of concrete in compression
    symbol: K_c
    unit: kN/mm
    clause: EN 1993-1-8 6.3.4
    since: "0.3"
    source: Two open transcriptions
    basis: secondary
    formula: >-
      base_seat.concrete_modulus / 1.275
      * sqrt(2.5 * base_plate_thickness * min(base_plate_width, footprint_breadth + 2.5 * base_plate_thickness))
    examples:
      - given: {base_seat.concrete_modulus: 30000 N/mm2, base_plate_thickness: 16 mm, base_plate_width: 150 mm, footprint_breadth: 50 mm}
        expect: 1412 kN/mm
        source: Worked from the formula

  stiffness_lever:
    title: Lever arm for rotational stiffness
    symbol: z_s
    unit: mm
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    formula: base_row_offset + footprint_depth / 2 if base_row_offset > 0[mm] else plate_lever

  base_stiffness:
    title: Rotational stiffness of base
    symbol: S_j
    unit: kNm/rad
    since: "0.3"
    source: Clausebook's assembly of the T-stub for a post, held to a finite-element plate
    basis: derived
    note: Anchor slip is not included.
    when: post_has_a_plate and base_anchors.has_concrete
    formula: stiffness_lever^2 / (1 / base_row_stiffness + 1 / plate_bending_stiffness + 1 / toe_stiffness)

  # --- Inputs that must agree ---
  plate_holds_the_anchors:
    title: Anchor positions within base plate
    since: "0.2"
    source: Geometry
    basis: derived
    when: post_has_a_plate
    require: base_anchor_lever < base_plate_length and (base_anchor_count - 1) * base_anchor_spacing < base_plate_width
    message: >-
      Anchors fall outside the base plate: they cover {base_row_length} × {base_anchor_lever} on a plate of
      {base_plate_width} × {base_plate_length}.
    note: Check the plate's dimensions and both anchor spacings. base_anchor_count is for one row.

  plate_surrounds_the_anchors:
    title: Minimum edge distance in base plate
    since: "0.3"
    source: Geometry; a hole that is nearer breaks out of the plate, and its tip no longer pries
    basis: derived
    when: post_has_a_plate and (given(base_plate_length) or given(base_anchor_spacing))
    require: >-
      base_row_length + 2 * base_anchor_diameter <= base_plate_width
      and (not given(base_plate_length) or base_anchor_lever + 2 * base_anchor_diameter <= base_plate_length)
    message: >-
      Anchors too near the edge of the base plate: they cover {base_row_length} × {base_anchor_lever}, and need
      one diameter ({base_anchor_diameter}) of plate all round.
    note: Enlarge the plate, or correct base_anchor_lever and base_anchor_spacing.

  plate_holds_the_post:
    title: Post position within base plate
    since: "0.3"
    source: Geometry
    basis: derived
    when: post_has_a_plate and plate_has_own_layout
    require: post_section_depth <= base_plate_length and post_flat_count * post_section_breadth <= base_plate_width
    message: Post overhangs its base plate, which is {base_plate_width} wide and {base_plate_length} long.
    note: Give base_plate_length and base_plate_width.

  two_rows_stand_apart:
    title: Minimum spacing of anchor rows
    since: "0.3"
    source: Geometry
    basis: derived
    when: post_has_a_plate and base_anchor_rows == 2
    require: base_anchor_lever >= 20[mm]
    message: "Anchor rows too close: {base_anchor_lever} given, 20 mm needed."
    note: Correct base_anchor_lever, or give a base_anchor_rows of 1.

  one_row_flanks_the_post:
    title: Layout of a single anchor row
    since: "0.3"
    source: Geometry
    basis: derived
    when: post_has_a_plate and base_anchor_rows == 1
    require: base_anchor_count == 2 and base_anchor_lever == 0[mm] and base_row_length > footprint_breadth
    message: >-
      A single row needs two anchors, one on each side of the post, and no row spacing: {base_anchor_count} given
      over {base_row_length}, with a row spacing of {base_anchor_lever}.
    note: Give a base_anchor_count of 2 with their base_anchor_spacing, and no base_anchor_lever.

  plate_is_on_the_concrete:
    title: Base plate overhang at concrete edge
    since: "0.2"
    source: Geometry
    basis: derived
    when: post_has_a_plate and given(base_anchors.concrete_strength)
    require: >-
      (base_plate_length - base_anchor_lever) / 2 <= min(base_anchors.edge_distance, base_anchors.far_edge_distance)
      and (base_plate_width - base_row_length) / 2 <= base_anchors.near_side_distance
    message: >-
      Base plate overhangs an edge of the concrete: {base_plate_width} × {base_plate_length} given, with the
      nearest edge {base_anchors.closest_edge} from an anchor.
    note: Give only the length and width of plate that bear on the concrete.

  face_has_two_edges:
    title: Edge distances of a side-fixed plate
    since: "0.2"
    source: Geometry
    basis: derived
    when: post_has_a_plate and post_fixing == "face" and given(base_anchors.concrete_strength)
    require: given(base_anchors.far_edge_distance)
    message: "A side-fixed plate needs both edge distances: none given to the soffit."
    note: Give base_anchors.far_edge_distance, from the lower row to the soffit.

  bolt_capacity_suits_the_bolt:
    title: Maximum bolt tension resistance
    since: "0.2"
    source: The design
    basis: derived
    when: post_has_a_plate and bolts_are_named and given(base_bolt_capacity)
    require: base_bolt_capacity <= base_bolt.tension_resistance
    message: >-
      Bolt tension resistance too high: {base_bolt_capacity} given, but a bolt of this size and grade has
      {base_bolt.tension_resistance}.
    note: Remove base_bolt_capacity, or correct the bolt's size and grade.

  bolt_is_the_rod:
    title: Bolt and threaded rod grades
    since: "0.3"
    source: The design
    basis: derived
    when: post_has_a_plate and given(base_bolt_grade) and given(base_anchors.rod_grade)
    require: base_bolt_grade == base_anchors.rod_grade
    message: "Bolt and threaded rod grades differ: {base_bolt_grade} and {base_anchors.rod_grade} given."
    note: Give one of base_bolt_grade and base_anchors.rod_grade.

  bolt_is_the_anchor:
    title: Bolt size and anchor diameter
    since: "0.2"
    source: Geometry
    basis: derived
    when: post_has_a_plate and bolts_are_named and (given(base_anchors.diameter) or given(base_anchors.anchor))
    require: base_bolt.stress_area <= 0.8 * pi * base_anchors.diameter^2 / 4
    message: "Bolt larger than its anchor: {base_bolt_size} given for an anchor diameter of {base_anchors.diameter}."
    note: Correct base_bolt_size or base_anchors.diameter.

parts:
  base_plate:
    title: Base plate
    module: plate-in-bending
    when: post_has_a_plate
    with:
      breadth: plate_bending_width if plate_has_own_layout else min(base_plate_width, widest_plate)
      depth: base_plate_thickness
      design_stress: base_plate_yield_stress / post_material_factor
      design_moment: plate_row_force * plate_arm if plate_has_own_layout else base_moment
  base_bolt: {since: "0.2", module: bolt, with: {size: base_bolt_size, grade: base_bolt_grade}}
  base_anchors:
    title: Base anchors
    module: concrete-fixing-with-shear
    when: post_has_a_plate
    with:
      pull: base_row_pull / base_anchor_count
      service_shear: sliding_force / (base_anchor_rows * base_anchor_count)
      count: base_anchor_count
      spacing: base_anchor_spacing
      rows: base_anchor_rows
      row_spacing: base_anchor_lever
      tension_rows: base_seat.rows_in_tension
      eccentricity: base_seat.tension_offset
      fixture_thickness: base_plate_thickness
      neighbour_distance: span - base_row_length
      design_tension: >-
        max_applicable(base_seat.row_tension + fixing_factor * load_factor * direct_pull, flexible_group_tension)
      design_shear: fixing_factor * load_factor * sliding_force
      design_shear_along: 0[kN]
  base_seat:
    title: Base plate on concrete
    since: "0.2"
    module: rigid-plate-thickness
    when: post_has_a_plate and given(base_anchors.concrete_strength)
    with:
      breadth: base_plate_width
      depth: (base_plate_length + base_anchor_lever) / 2
      steel_area: base_anchors.row_steel_area
      row_count: base_anchor_rows
      row_gap: base_anchor_lever
      design_moment: fixing_factor * load_factor * anchor_moment
      concrete_strength: base_anchors.concrete_strength
      thickness: base_plate_thickness
      design_stress: base_plate_yield_stress / post_material_factor
      modulus: min(post_young_modulus, 210000[N/mm2])
      post_depth: post_depth if post_is_shaped else post_outline
      post_breadth: post_breadth if post_is_shaped else post_wall_thickness if has_own_geometry else post_outline
      row_offset: base_anchor_lever / 2
      row_length: (base_anchor_count - 1) * base_anchors.pitch
      anchor_diameter: base_anchors.diameter

headings:
  base_plate_thickness:
    [Base plate, Plate thickness, Plate thk, Voetplaat, Voetplaatdikte, Ankerplatte, Plattendicke, Platine,
     Épaisseur platine]
