format: 1
kind: module
id: anchor-layout
title: Anchor group, with its concrete and design forces
since: "0.2"
include: [anchors]
source: Geometry
basis: derived
group: Anchors
summary:
  Specification:
    Anchors:
      - ["{anchor}", "{anchor_kind}"]
      - "diameter {diameter}"
      - "embedment depth {embedment_depth}"
      - "stand-off {stand_off}"
      # An anchor that is not from the catalogue is specified by what its approval must give.
      - - "{approval}"
        - >-
          required characteristic resistances: steel {characteristic_steel_tension} in tension
          and {characteristic_steel_shear} in shear, pull-out {characteristic_pull_out}
        - >-
          required characteristic resistances: steel {characteristic_steel_tension} in tension
          and {characteristic_steel_shear} in shear, bond {bond_strength}
        - >-
          required characteristic resistances: steel {characteristic_steel_tension} in tension
          and {characteristic_steel_shear} in shear
        - "required characteristic pull-out resistance {characteristic_pull_out}"
        - "required characteristic bond strength {bond_strength}"
      - "installation factor {installation_factor}"
      - "working capacity {tension_capacity} in tension"
      - "working capacity {shear_capacity} in shear"
    Concrete:
      - "strength {concrete_strength}"
      - "{cracked}"
      - "{concrete_thickness} along the anchor"
      - "edge distance {edge_distance}"
      - "{dense_reinforcement}"
      - "{splitting_reinforcement}"
rules:
  # --- Design forces ---
  design_tension:
    title: Design tension on anchor group
    symbol: N_Ed
    unit: kN
    group: Design forces
    note: Includes the partial factors for loads, and any prying force.
    input: {min: 0, max: 10000}

  tension_rows:
    title: Number of rows in tension
    symbol: n_t
    since: "0.3"
    group: Design forces
    note: If not all rows, those at the nearer edge are taken, since loads reverse.
    input: {min: 1, max: 20, whole: true, default: rows}

  eccentricity:
    title: Eccentricity of tension
    symbol: e_N
    unit: mm
    since: "0.3"
    group: Design forces
    note: Measured across the rows, from the centre of those in tension. It is taken towards the nearer edge.
    input: {min: 0, max: 5000, default: 0}

  design_shear:
    title: Design shear on group, across the rows
    symbol: V_Ed
    unit: kN
    group: Design forces
    note: Includes the partial factors for loads. It is taken towards the weaker edge.
    input: {min: 0, max: 10000}

  design_shear_along:
    title: Design shear on group, along the rows
    symbol: V_Ed,y
    unit: kN
    since: "0.3"
    group: Design forces
    note: It is taken towards the weaker side edge.
    input: {min: 0, max: 10000, default: 0}

  # --- The anchors ---
  anchor_kind:
    title: Anchor type
    input:
      choices: {mechanical: Expansion anchor or concrete screw, bonded: Bonded anchor}
      default: catalogue_anchor_kind if given(anchor) else required

  count:
    title: Anchors per row
    symbol: n
    input: {min: 1, max: 100, whole: true}

  spacing:
    title: Anchor spacing along a row
    symbol: s
    unit: mm
    input: {min: 10 mm, max: 10 m}

  rows:
    title: Number of anchor rows, parallel to the edge
    symbol: n_r
    since: "0.3"
    input: {min: 1, max: 20, whole: true, default: 1}

  row_spacing:
    title: Spacing between anchor rows
    symbol: s_r
    unit: mm
    since: "0.3"
    input: {min: 10 mm, max: 10 m}

  diameter:
    title: Anchor diameter
    symbol: d
    unit: mm
    sizing:
      lapses:
        [installation_factor, characteristic_steel_tension, characteristic_steel_shear, characteristic_bending,
         characteristic_pull_out, bond_strength, uncracked_bond_strength, pry_out_factor, shear_length,
         splitting_edge_distance, least_spacing, least_edge_distance, least_thickness, basic_splitting, stress_area]
    input:
      min: 3
      max: 100
      default: catalogue_diameter if given(anchor) else required
      aliases: {M6: 6 mm, M8: 8 mm, M10: 10 mm, M12: 12 mm, M14: 14 mm, M16: 16 mm, M20: 20 mm, M24: 24 mm, M27: 27 mm, M30: 30 mm}

  embedment_depth:
    title: Effective embedment depth
    symbol: h_ef
    unit: mm
    note: For a mechanical anchor it is less than the hole depth. Screed does not count.
    sizing: {lapses: [characteristic_pull_out, splitting_edge_distance, least_thickness, basic_splitting]}
    input:
      min: 10
      max: 2000
      default: catalogue_embedment_depth if applies(catalogue_embedment_depth) else required

  bonded_length:
    title: Bonded length, if less than embedment
    symbol: l_b
    unit: mm
    since: "0.3"
    input: {min: 10, max: 2000, default: embedment_depth}

  shear_count:
    title: Anchors per row that take shear
    symbol: n_V
    note: If not all, adjacent anchors at the end nearer a corner are taken.
    input: {min: 1, max: 100, whole: true, default: count, assumed: true}

  holes_filled:
    title: Clearance holes filled
    input:
      choices: {"no": Clearance holes not filled, "yes": Clearance holes filled}
      default: "no"
      assumed: true

  # --- What is fixed ---
  stand_off:
    title: Stand-off between plate and concrete
    symbol: e_1
    unit: mm
    note: Shims, screed, tiles and insulation all count.
    input: {min: 0, max: 500, default: 0, assumed: true, likely: [10 mm]}

  stand_off_grouted:
    title: Stand-off grouted (at least 30 N/mm2)
    input: {choices: ["no", "yes"], default: "no", assumed: true}

  stand_off_shimmed:
    title: Steel shims under the whole plate
    since: "0.3"
    input: {choices: ["no", "yes"], default: "no", assumed: true}

  fixture_thickness:
    title: Fixture thickness
    symbol: t_fix
    unit: mm
    since: "0.3"
    note: Needed where shear acts across a stand-off.
    input: {min: 1, max: 200, default: not_applicable}

  fixture_restrained:
    title: Fixture clamped to anchors against rotation
    since: "0.3"
    input: {choices: ["no", "yes"], default: "no", assumed: true}

  # --- The concrete ---
  concrete_strength:
    title: Concrete strength
    symbol: f_ck
    unit: N/mm2
    group: Concrete
    note: The characteristic cylinder strength, or the class, such as C25/30.
    input:
      min: 5
      max: 150
      aliases:
        C12/15: 12 N/mm2
        C16/20: 16 N/mm2
        C20/25: 20 N/mm2
        C25/30: 25 N/mm2
        C28/35: 28 N/mm2
        C30/37: 30 N/mm2
        C32/40: 32 N/mm2
        C35/45: 35 N/mm2
        C40/50: 40 N/mm2
        C45/55: 45 N/mm2
        C50/60: 50 N/mm2
        C55/67: 55 N/mm2
        C60/75: 60 N/mm2

  concrete_thickness:
    title: Concrete thickness, along the anchor axis
    symbol: h
    unit: mm
    group: Concrete
    input: {min: 30 mm, max: 100 m}

  cracked:
    title: Concrete taken as cracked
    group: Concrete
    input:
      choices: {"yes": Cracked concrete, "no": Concrete shown to be uncracked in service}
      default: "yes"
      assumed: true

  dense_reinforcement:
    title: Dense reinforcement
    group: Concrete
    input:
      choices: {"yes": Reinforcement may be closer than 150 mm, "no": Reinforcement at 150 mm centres or more}
      default: "yes"
      assumed: true

  splitting_reinforcement:
    title: Splitting reinforcement (cracks up to 0.3 mm)
    group: Concrete
    note: Reinforcement that resists the splitting forces and limits the crack width to 0.3 mm.
    input:
      choices: {"no": No splitting reinforcement, "yes": Reinforced against splitting}
      default: "no"
      assumed: true

  edge_distance:
    title: Edge distance, first row
    symbol: c_1
    unit: mm
    group: Concrete
    input: {min: 10 mm, max: 100 m}

  far_edge_distance:
    title: Edge distance, last row to opposite edge
    symbol: c_1,far
    unit: mm
    group: Concrete
    note: Give it on a kerb, a beam or the face of a slab.
    input: {min: 10 mm, max: 100 m, default: 10 m, assumed: true, likely: [100 mm]}

  usual_side_distance:
    title: Default side edge distance
    symbol: c_2
    unit: mm
    since: "0.3"
    source: Clausebook's assumption
    basis: assumption
    value: required

  side_distance_1:
    title: Side edge distance, first anchor
    symbol: c_2,1
    unit: mm
    group: Concrete
    note: Give it for a fixing at a corner or at the end of the concrete. Write none if there is no such edge.
    input:
      min: 10 mm
      max: 100 m
      aliases: {none: 10 m}
      default: usual_side_distance
      assumed: true
      likely: [100 mm]

  side_distance_2:
    title: Side edge distance, last anchor
    symbol: c_2,2
    unit: mm
    group: Concrete
    note: To the other side edge. Write none if there is no such edge.
    input: {min: 10 mm, max: 100 m, aliases: {none: 10 m}, default: usual_side_distance, assumed: true}

  neighbour_distance:
    title: Distance to adjacent anchor group
    symbol: s_n
    unit: mm
    group: Concrete
    note: From an end anchor to the nearest anchor of the next fixing. Each group takes half the concrete between them.
    input: {min: 10 mm, max: 100 m, default: 10 m, assumed: true}

  has_concrete:
    title: Anchors checked in concrete
    source: The design
    formula: given(concrete_strength)

  # --- What follows from them ---
  pitch:
    title: Anchor spacing (0 for a single anchor)
    symbol: s_a
    unit: mm
    formula: spacing if count > 1 else 0

  row_pitch:
    title: Row spacing (0 for a single row)
    symbol: s_b
    unit: mm
    since: "0.3"
    formula: row_spacing if rows > 1 else 0

  near_side_distance:
    title: Smaller side edge distance
    symbol: c_2
    unit: mm
    wiring: true
    formula: min(side_distance_1, side_distance_2)

  far_side_distance:
    title: Larger side edge distance
    symbol: c_2,max
    unit: mm
    wiring: true
    formula: max(side_distance_1, side_distance_2)

  near_edge_distance:
    title: Smaller edge distance across the rows
    symbol: c_1,min
    unit: mm
    wiring: true
    formula: min(edge_distance, far_edge_distance)

  other_edge_distance:
    title: Larger edge distance across the rows
    symbol: c_1,max
    unit: mm
    since: "0.3"
    wiring: true
    formula: max(edge_distance, far_edge_distance)

  closest_edge:
    title: Smallest edge distance
    symbol: c
    unit: mm
    formula: min(near_edge_distance, near_side_distance)

  near_end_room:
    title: Concrete available beyond nearer row end
    symbol: a_1
    unit: mm
    formula: min(near_side_distance, neighbour_distance / 2)

  far_end_room:
    title: Concrete available beyond further row end
    symbol: a_2
    unit: mm
    formula: min(far_side_distance, neighbour_distance / 2)

  # --- The forces on an anchor ---
  tension_peak:
    title: Ratio of outer-row to mean tension
    symbol: k_N
    since: "0.3"
    source: Statics of a rigid plate
    wiring: true
    formula: 1 + 6 * eccentricity / ((tension_rows + 1) * row_pitch) if min(tension_rows, rows) > 1 else 1

  group_shear:
    title: Resultant design shear on group
    symbol: V_Ed,g
    unit: kN
    since: "0.3"
    source: Statics
    formula: sqrt(design_shear^2 + design_shear_along^2)

  anchor_design_tension:
    title: Design axial tension per anchor
    symbol: N_Ed,1
    unit: kN
    source: Statics
    output: Anchor forces (design)
    when: has_concrete
    formula: tension_peak * design_tension / (tension_rows * count)

  anchor_design_shear:
    title: Design transverse shear per anchor
    symbol: V_Ed,1
    unit: kN
    source: Statics
    output: Anchor forces (design)
    when: has_concrete
    formula: group_shear / (rows * shear_count)

  # --- Inputs that must agree ---
  shear_count_fits:
    title: Number of anchors that take shear
    when: has_concrete
    require: shear_count <= count
    message: "Too many anchors take the shear: {shear_count} given, in a row of {count}."
    note: Correct shear_count, which is for one row.

  tension_rows_fit:
    title: Maximum number of rows in tension
    since: "0.3"
    when: has_concrete and tension_rows > 1
    require: tension_rows <= rows
    message: "Too many rows in tension: {tension_rows} given, in a group with {rows}."
    note: Correct tension_rows or rows.

  rows_stay_in_tension:
    title: Maximum eccentricity of tension
    since: "0.3"
    source: Statics of a rigid plate
    when: has_concrete and eccentricity > 0[mm]
    require: tension_rows > 1 and tension_peak <= 2
    message: "Eccentricity too large for the rows in tension: at {eccentricity} the plate bears on the concrete."
    note: Give the tension_rows that remain, with their own tension and eccentricity.

  bond_is_within_the_embedment:
    title: Maximum bonded length
    since: "0.3"
    when: has_concrete and given(bonded_length)
    require: bonded_length <= embedment_depth
    message: "Bonded length exceeds the embedment depth: {bonded_length} given, at most {embedment_depth} allowed."
    note: Correct bonded_length or embedment_depth.

headings:
  concrete_strength:
    [Concrete, Concrete grade, Concrete class, Beton, Betonklasse, Betonkwaliteit, Betongüte, Classe de béton]
  concrete_thickness:
    [Slab, Slab thickness, Slab depth, Vloerdikte, Deckenstärke, Bauteildicke, Épaisseur dalle]
  edge_distance: [Edge distance, Edge dist, Randafstand, Randabstand, Distance au bord]
  embedment_depth: [Embedment, hef, Verankeringsdiepte, Verankerungstiefe, Profondeur d'ancrage]
