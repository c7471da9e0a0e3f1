format: 1
kind: module
id: posts-and-bases
title: Posts that carry a handrail
include: [handrail, posts, post-bases]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Posts
not_covered:
  - For stainless steel posts, the minimum factor of 1.2 on the moment that EN 1993-1-4:2006 is recalled to set.
summary:
  Specification:
    Posts:
      - - "{post_flat_count} × {post_section}"
        - "{post_section}"
        - "{post_flat_count} × {post_shape} {post_depth} × {post_breadth} × {post_wall_thickness}"
        - "{post_flat_count} × {post_shape} {post_depth} × {post_breadth}"
        - "I = {post_second_moment}"
      - ["grade {post_material}", "yield strength {post_yield_stress}"]
      - "{post_depth} across the barrier"
      - "{post_height} high"
      - "{post_fixing}"
      - "{post_position}"
      - "socket {socket_depth} deep"
      - "socket concrete or grout {socket_concrete_strength}"
    Welds: ["{weld_type}", "throat {weld_throat}"]
    Base plates:
      - "{base_plate_width} × {base_plate_length} × {base_plate_thickness}"
      - "yield strength {base_plate_yield_stress}"
      - "{base_anchor_rows} × {base_anchor_count} fixings"
      - "{base_bolt_size:name}"
      - "grade {base_bolt_grade}"
      - "rows {base_anchor_lever} apart"
      - "{base_anchor_spacing} centres in a row"
needs:
  span: {title: Span between supports, unit: mm}
  supports: Handrail supports
  aluminium_material_factor: {title: Partial factor for aluminium, unit: 1}
  steel_material_factor: {title: Partial factor for steel sections, unit: 1}
  point_load: {title: Point load on infill, unit: kN}
  rail_point_load: {title: Point load at handrail level, unit: kN}
  sustained_load: {title: Long-term point load, unit: kN}
  line_load: {title: Line load, unit: kN/m}
  load_factor: {title: Partial factor for variable actions, unit: 1}
  self_weight_factor: {title: Partial factor for self-weight, unit: 1}
  meets_a_wall: Handrail fixed to a wall
rules:
  # --- The arrangement, and the load that it brings to one post ---
  rail_continuous:
    title: Handrail continuous over posts
    since: "0.2"
    group: Posts
    source: The design
    basis: derived
    input:
      choices: {"no": Handrail in single spans, "yes": Handrail continuous over posts}
      default: "no"
      assumed: true

  post_position:
    title: Post position
    since: "0.2"
    source: The design
    basis: derived
    note: An end post takes less load than an inner one. Choose it only for a single bay, or for lighter end posts.
    input:
      choices: {inner: Inner post, end: "End post, with no handrail overhang"}
      default: inner
      assumed: true

  loaded_length:
    title: Loaded length per post
    symbol: L_t
    unit: mm
    since: "0.2"
    source: Elastic beam theory; 1.25 is for the middle post of two continuous spans
    note: Under a continuous handrail an end post takes less than half a span, for any load pattern.
    basis: derived
    cases:
      - {when: post_position == "end", then: span / 2}
      - {when: not is_screen and rail_continuous == "yes", then: 1.25 * span}
      - otherwise: span

  usual_post_height:
    title: Default post height
    symbol: L_p
    unit: mm
    since: "0.2"
    source: Clausebook's assumption, and the 1135 mm of Balconette calculation B2WB6060300150BPR (2019)
    basis: assumption
    note: >-
      The base is taken 50 mm below finished floor level, or 150 mm below it if side-fixed. A post given by its
      section properties has the published height.
    cases:
      - {when: given(upstand_height), then: barrier_height - upstand_height}
      - {when: post_fixing == "face", then: "max(1100[mm], barrier_height) + 150[mm]"}
      - {when: post_is_shaped, then: "barrier_height + 50[mm]"}
      - otherwise: max(1135[mm], barrier_height + 35[mm])
    examples:
      - {given: {barrier_height: 1100 mm, post_section: shs-60x60x5}, expect: 1135 mm, source: "Balconette calculation B2WB6060300150BPR (2019)"}

  post_height:
    title: Post height, base plate to handrail
    symbol: L_p
    unit: mm
    group: Posts
    note: If side-fixed, measure from the centre of the plate.
    input: {min: 100 mm, max: 3.5 m, default: usual_post_height, assumed: true}

  borrowed_post_height:
    title: Assumed post height
    since: "0.3"
    source: Clausebook's caution
    basis: assumption
    when: >-
      supports == "posts" and post_fixing != "face"
      and not (given(post_height) or given(upstand_height) or post_is_shaped or post_is_published)
    advice: >-
      The post height is taken from a manufacturer's calculation: 1135 mm for a barrier of up to 1100 mm. Give
      your own post_height.

  post_reaches_the_rail:
    title: Post height and barrier height
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and given(post_height)
    require: >-
      barrier_height - post_height <= (upstand_height + 1[mm] if given(upstand_height) else usual_upstand)
    message: >-
      Post too short to reach the handrail: {post_height} given for a barrier height of {barrier_height}, and no
      upstand is given that makes up the difference.
    note: Correct post_height, or give the upstand_height that the base plate stands on.

  face_plate_is_below_the_floor:
    title: Level of a side-fixed base plate
    since: "0.2"
    source: Geometry
    basis: derived
    when: >-
      supports == "posts" and post_fixing == "face"
      and (given(post_height) or given(upstand_height) or given(base_anchors.concrete_strength))
    require: >-
      post_height - barrier_height + (max(upstand_height, 0) if given(upstand_height) else 0)
      >= (base_anchors.edge_distance + base_anchor_lever / 2 if given(base_anchors.concrete_strength)
      else base_plate_length / 2)
    message: >-
      Side-fixed plate too high on the concrete: a post height of {post_height}, for a barrier height of
      {barrier_height}, leaves too little depth for the plate or its edge distance.
    note: Give post_height, measured from the centre of the plate.

  short_post:
    title: Short post
    source: Clausebook's caution
    basis: assumption
    when: supports == "posts" and post_height < barrier_height and not given(upstand_height)
    advice: The post is shorter than the barrier height. This is valid only if its base is on an upstand.

  post_line_height:
    title: Height of line load above base plate
    symbol: z_q
    unit: mm
    since: "0.2"
    source: Geometry
    basis: derived
    note: The published post height already reaches the level of the line load.
    wiring: true
    cases:
      - when: given(post_height) or given(upstand_height) or (post_is_shaped and post_fixing != "face")
        then: post_height + line_level - barrier_height
      - otherwise: post_height

  post_length:
    title: Post length above point of fixity
    symbol: L
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: sum_applicable(post_height, socket_fixity)

  bottom_rail_fixing:
    title: Support to bottom of infill
    since: "0.3"
    source: The design
    basis: derived
    note: Side-fixed posts lie beyond the slab edge, where there is no floor to fix to.
    input:
      choices: {floor: Bottom of infill fixed to the floor, posts: Infill carried by the posts}
      default: ("posts" if post_fixing == "face" else "floor")
      assumed: true

  infill_hangs_on_posts:
    title: Whole infill load carried by posts
    since: "0.3"
    source: Statics
    basis: derived
    formula: >-
      supports == "posts" and not (applies(is_unglazed) and is_unglazed == "none")
      and (is_screen or posts_carry_the_glass or bottom_rail_fixing == "posts")

  lower_load_level:
    title: Height of lower infill reaction above base
    since: "0.2"
    source: Statics
    basis: derived
    symbol: z_l
    unit: mm
    note: The upper and lower reactions are equal, so their moment is that of one at the sum of their heights.
    wiring: true
    formula: post_length - min(loaded_height, post_height) if infill_hangs_on_posts else 0[mm]

  # --- The section's figures agree ---
  has_own_geometry:
    title: All post section properties given
    since: "0.2"
    source: The design
    basis: derived
    formula: >-
      given(post_second_moment) and given(post_section_modulus) and given(post_plastic_modulus)
      and given(post_wall_thickness)

  post_is_one_section:
    title: Definition of post section
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and (given(post_section) or given(post_shape))
    require: >-
      not (given(post_section) and (given(post_depth) or given(post_breadth)))
      and not (given(post_section) and given(post_shape) and (post_is_shaped or post_row_has_a_shape))
      and (has_own_geometry and not post_is_shaped
      or not (given(post_second_moment) or given(post_section_modulus) or given(post_plastic_modulus)
      or (given(post_wall_thickness) and (given(post_section) or post_shape == "flat"))))
    message: "Post section given in more than one way: by name, by dimensions or by section properties."
    note: Give post_section alone, or post_shape with its dimensions, or the section properties alone.

  post_is_one_metal:
    title: Post strength and stiffness for its grade
    since: "0.2"
    source: Clausebook's caution. A product's own metal may lie between two grades, up to 1.6 times the lower
    basis: assumption
    when: supports == "posts" and post_has_a_grade
    require: >-
      post_yield_stress <= post_member.yield_stress * (1.6 if post_row_has_a_metal else 1)
      and post_young_modulus <= post_member.young_modulus
    message: >-
      Post stronger or stiffer than its grade: yield strength {post_yield_stress} and modulus {post_young_modulus}
      given, where the grade has {post_member.yield_stress} and {post_member.young_modulus}.
    note: Choose the correct post_material, and remove post_yield_stress and post_young_modulus.

  makers_post_keeps_its_metal:
    title: Material of a proprietary post
    since: "0.3"
    source: The catalogue's row; aluminium is known by its modulus
    basis: derived
    when: >-
      supports == "posts" and post_has_a_grade and given(post_section)
      and not (post_is_shaped or post_is_published or has_own_geometry)
    require: >-
      (post_metal == "aluminium" if catalogue_post_modulus < 190000[N/mm2] else post_metal != "aluminium")
      and (not applies(catalogue_post_metal) or post_metal == catalogue_post_metal)
    message: >-
      Post material does not match its catalogue row: taken as {post_metal}, which conflicts with the row's metal
      or its modulus of {catalogue_post_modulus}.
    note: Remove post_material, or correct the row's metal and modulus.

  post_properties_agree:
    title: Consistency of post section properties
    since: "0.2"
    source: >-
      Geometry. A solid round bar has the greatest shape factor, 1.7, and a square tube of depth
      2 I / W has a section modulus of at most 4/3 of its wall times that depth squared
    basis: derived
    when: supports == "posts" and not post_is_shaped
    require: >-
      post_section_shape in ("flat", "chs", "rhs", "rhs-hot") and post_section_depth <= 400[mm]
      and post_plastic_modulus <= 1.7 * post_section_modulus
      and post_section_modulus <= 2 * post_wall_thickness * post_section_depth^2
      and (post_section_shape == "flat" or 2 * post_wall_thickness < min(post_section_depth, post_section_breadth))
    message: >-
      Post shape and properties do not fit one section: I = {post_second_moment}, Wel = {post_section_modulus},
      Wpl = {post_plastic_modulus} and wall {post_wall_thickness}.
    note: >-
      Check the shape, the four values and their units, in the design or in the catalogue. A hollow section may be
      up to 1.5 times as wide as it is deep.

  double_post_is_of_flats:
    title: Section of a twin post
    since: "0.3"
    source: The design
    basis: derived
    when: supports == "posts" and post_flat_count > 1
    require: post_section_shape == "flat"
    message: A twin post must be of flat bars, and this section is not a flat.
    note: Remove post_flat_count.

  # --- Stiffness and resistance ---
  post_stiffness:
    title: Bending stiffness of post
    symbol: EI_p
    unit: kNm2
    source: Elastic beam theory
    basis: derived
    wiring: true
    formula: post_flat_count * post_young_modulus * post_second_moment

  post_material_factor:
    title: Partial factor for post material
    symbol: γ_M
    since: "0.2"
    source: The standard of each metal
    basis: derived
    cases:
      - {when: post_metal == "aluminium", then: aluminium_material_factor}
      - {when: post_metal == "stainless", then: stainless_material_factor}
      - otherwise: steel_material_factor

  post_foot_stress:
    title: Yield strength at base (HAZ if welded aluminium)
    symbol: f_y,w
    unit: N/mm2
    since: "0.2"
    source: The metal's properties
    basis: derived
    wiring: true
    cases:
      - {when: post_has_a_plate and post_has_a_grade, then: "min(post_yield_stress, post_member.welded_yield_stress)"}
      - otherwise: post_yield_stress

  post_resisting_modulus:
    title: Section modulus for the section class
    symbol: W_p
    unit: cm3
    since: "0.2"
    source: Beam theory
    basis: derived
    note: Aluminium section classes do not apply in the HAZ, so a welded aluminium post is checked elastically.
    wiring: true
    cases:
      - when: post_is_shaped and post_has_a_plate and post_metal == "aluminium"
        then: min(post_member.resisting_modulus, post_section_modulus)
      - {when: post_is_shaped, then: "min(post_member.resisting_modulus, post_plastic_modulus)"}
      - {when: post_has_a_grade and post_metal != "steel", then: "min(post_section_modulus, post_plastic_modulus)"}
      - otherwise: post_plastic_modulus

  post_resistance:
    title: Moment resistance of post
    symbol: M_Rd,p
    unit: kNm
    formula: post_flat_count * post_resisting_modulus * post_foot_stress / post_material_factor
    examples:
      - {given: {post_section: shs-60x60x5, supports: posts}, expect: 5.75 kNm, source: "Balconette calculation B2WB6060300150BPR (2019)"}

  # --- What reaches its foot ---
  post_force:
    title: Characteristic load on post, governing case
    symbol: F_p
    unit: kN
    source: Statics
    basis: derived
    when: supports == "posts"
    formula: >-
      max_applicable(post.line.force, post.infill.force, post.wind.force,
      combined_line_load * loaded_length, point_load, rail_point_load, sustained_load)

  base_moment:
    title: Design moment at post base
    symbol: M_b
    unit: kNm
    source: Statics
    basis: derived
    formula: >-
      max_applicable(post.line.design_moment, post.infill.design_moment, post.wind.design_moment,
      post.combined.design_moment, post.point.design_moment, post.rail_point.design_moment,
      post.sustained.design_moment)

  post_shear:
    title: Characteristic shear at post base
    symbol: V_p
    unit: kN
    since: "0.2"
    source: Statics
    basis: derived
    note: Where the posts carry the infill, its lower reaction is included.
    cases:
      - {when: infill_hangs_on_posts, then: post_force + lower_rail_load * loaded_length}
      - otherwise: post_force

  # --- Buckling ---
  post_buckling_factor:
    title: Partial factor for post buckling
    symbol: γ_M1
    since: "0.3"
    source: The standard of each metal
    basis: derived
    wiring: true
    cases:
      - {when: post_metal == "steel", then: "max(steel_buckling_factor, post_material_factor)"}
      - {when: post_metal == "stainless", then: "max(stainless_buckling_factor, post_material_factor)"}
      - otherwise: post_material_factor

  post_member_resistance:
    title: Moment resistance with γM1
    symbol: M_Rk/γ_M1
    unit: kNm
    since: "0.3"
    source: Its definition
    basis: derived
    formula: post_resistance * post_material_factor / post_buckling_factor

  post_critical_moment:
    title: Elastic critical moment of flat post
    symbol: M_cr
    unit: kNm
    since: "0.2"
    source: Elastic stability theory
    basis: derived
    when: post_section_shape == "flat" and post_section_depth > post_section_breadth
    formula: post_stability.critical_moment

  post_buckling_resistance:
    title: Buckling resistance moment of post
    symbol: M_b,Rd
    unit: kNm
    since: "0.2"
    source: Clausebook's assumption; a tube that is up to three times as deep as it is broad does not buckle sideways
    basis: assumption
    message: "Lateral-torsional buckling of the post not checked: its section properties are given, but not its shape."
    cases:
      - {when: applies(post_critical_moment), then: post_stability.reduction * post_member_resistance}
      - when: not (given(post_shape) or post_shape_is_known)
        then: not_covered("the properties of a post do not tell its shape")
      - {when: post_section_depth <= 3 * post_section_breadth, then: not-applicable}
      - otherwise: undetermined("the buckling of so narrow a tube is not worked out")

  post.buckling:
    title: "Post: Lateral-torsional buckling (ULS)"
    since: "0.2"
    source: Beam theory
    basis: derived
    when: supports == "posts"
    check: base_moment <= post_buckling_resistance

  # --- Compression with bending ---
  metalwork_weight:
    title: Assumed self-weight of metalwork
    symbol: g_m
    since: "0.3"
    source: Clausebook's assumption
    basis: assumption
    value: 0.2 kN/m

  post_dead_load:
    title: Permanent load per post
    symbol: G_p
    unit: kN
    since: "0.3"
    source: Clausebook's assumption; the metalwork, and any glass that hangs on the posts
    basis: assumption
    formula: >-
      (metalwork_weight + (max_applicable(glass_weight, 0[kN/m]) if infill_hangs_on_posts else 0[kN/m])) * loaded_length

  post_compression:
    title: Design axial compression in post
    symbol: N_c,Ed
    unit: kN
    since: "0.3"
    source: Statics
    basis: derived
    note: Applied wholly at the post head, together with the governing horizontal load.
    formula: >-
      self_weight_factor * post_dead_load
      + load_factor * max_applicable(vertical_load, vertical_line_load * loaded_length, 0[kN])

  post_squash_load:
    title: Characteristic compression resistance
    symbol: N_Rk
    unit: kN
    since: "0.3"
    source: Its definition
    basis: derived
    formula: post_flat_count * post_sideways.area * post_foot_stress

  post_imperfection:
    title: Imperfection factor
    symbol: α
    since: "0.3"
    source: Clausebook's assumption; curve c of EN 1993-1-1, and curve d for a stainless flat
    basis: assumption
    formula: 0.76 if post_metal == "stainless" and post_section_shape == "flat" else 0.49

  post_sideways_length:
    title: Buckling length along the barrier
    symbol: L_cr,z
    unit: mm
    since: "0.3"
    source: Elastic stability theory
    basis: derived
    note: A handrail that ends at a wall restrains the post heads. Otherwise all posts sway together.
    formula: post_length if meets_a_wall else 2 * post_length

  post_interaction:
    title: Interaction of compression and bending
    symbol: u
    since: "0.3"
    source: Clausebook's simplification of the interaction in EN 1993-1-1 6.3.3
    basis: assumption
    formula: >-
      post_compression / min(post_across.resistance, post_along.resistance)
      + (1 + 2 * post_compression / post_across.resistance)
      * base_moment / min_applicable(post_buckling_resistance, post_member_resistance)

  post.compression:
    title: "Post: Bending and axial compression (ULS)"
    since: "0.3"
    source: Beam-column theory
    basis: derived
    when: supports == "posts"
    check: post_interaction <= 1

  least_stainless_moment_factor:
    title: Minimum moment factor for stainless steel, used for advice only
    symbol: k_min
    since: "0.3"
    source: Recalled from EN 1993-1-4:2006; no source was opened
    basis: unconfirmed
    value: 1.2

  stainless_post_interaction:
    title: Interaction with the minimum factor on the moment
    symbol: u_min
    since: "0.3"
    source: Clausebook's simplification of the interaction in EN 1993-1-1 6.3.3
    basis: assumption
    when: supports == "posts" and post_metal == "stainless"
    formula: >-
      post_compression / min(post_across.resistance, post_along.resistance)
      + max(1 + 2 * post_compression / post_across.resistance, least_stainless_moment_factor)
      * base_moment / min_applicable(post_buckling_resistance, post_member_resistance)

  stainless_post_is_marginal:
    title: Stainless post near its limit
    since: "0.3"
    source: Clausebook's caution
    basis: assumption
    when: stainless_post_interaction > 1 and post_interaction <= 1
    advice: >-
      EN 1993-1-4:2006 is recalled to set a minimum factor of 1.2 on the moment in bending with compression. It is
      not applied here, and may fail this stainless post. Check it against the standard, or use a stronger post.

  # --- For the designer of the slab ---
  foot_moment:
    title: Moment about x
    symbol: M_x,Ed
    unit: kNm
    since: "0.3"
    output: Forces at post base (design, no fixing factor)
    source: Statics
    basis: derived
    when: supports == "posts"
    formula: socket_moment if post_has_a_socket else base_moment

  foot_shear:
    title: Horizontal force along y
    symbol: F_y,Ed
    unit: kN
    since: "0.3"
    output: Forces at post base (design, no fixing factor)
    source: Statics
    basis: derived
    when: supports == "posts"
    formula: load_factor * post_shear

  foot_compression:
    title: Downward force along z
    symbol: F_z,Ed
    unit: kN
    since: "0.3"
    output: Forces at post base (design, no fixing factor)
    source: Statics
    basis: derived
    when: supports == "posts"
    formula: post_compression

# Each load case is worked through in post.yaml.
# A point load is worst for a post at its head, and for the pair at mid-span, where each post has half.
parts:
  post.line:
    title: Post, line load
    module: post
    when: supports == "posts"
    with:
      force: line_load * loaded_length
      level: post_line_height
      rail: handrail.line.deflection
      share: 1
  post.infill:
    title: Post, UDL
    module: post
    when: supports == "posts"
    with:
      force: infill_line_load * loaded_length
      level: post_height + lower_load_level
      rail: "max_applicable(handrail.infill.deflection, 0)"
      share: 1
  post.point:
    title: Post, point load on infill
    module: post
    when: supports == "posts"
    with: {force: point_load, level: post_height, rail: "max_applicable(handrail.point.deflection, 0)", share: 0.5}
  post.rail_point:
    title: Post, point load at handrail level
    module: post
    when: supports == "posts"
    with:
      force: rail_point_load
      level: post_line_height if is_screen else post_height
      rail: handrail.rail_point.deflection
      share: 0.5
  post.sustained:
    title: Post, long-term load
    module: post
    when: supports == "posts"
    with: {force: sustained_load, level: post_height, rail: handrail.sustained.deflection, share: 0.5}
  post.wind:
    title: Post, wind
    module: post
    when: supports == "posts"
    with:
      force: wind_line_load * loaded_length
      level: post_height + lower_load_level
      rail: "max_applicable(handrail.wind.deflection, 0)"
      share: 1
  post.combined:
    title: Post, line load with wind
    since: "0.2"
    module: member-combined
    when: supports == "posts"
    with:
      line_moment: post.line.design_moment
      wind_moment: post.wind.design_moment
      resistance: post_resistance
  post_stability:
    since: "0.2"
    module: flat-buckling
    note: C = 4.013 is for a cantilever with a tip load.
    with:
      deep: post_section_depth
      thin: post_section_breadth
      length: post_length
      coefficient: 4.013
      young_modulus: post_young_modulus
      moment: post_resistance * post_material_factor / post_flat_count
  post_across:
    title: Post, across barrier
    since: "0.3"
    module: flexural-buckling
    with:
      squash_load: post_squash_load
      critical_load: >-
        1 / sum_applicable((2 * post_length)^2 / (pi^2 * post_stiffness), post_length / base_stiffness)
      imperfection: post_imperfection
      partial_factor: post_buckling_factor
  post_along:
    title: Post, along barrier
    since: "0.3"
    module: flexural-buckling
    with:
      squash_load: post_squash_load
      critical_load: >-
        pi^2 * post_flat_count * post_young_modulus * post_sideways.second_moment / post_sideways_length^2
      imperfection: post_imperfection
      partial_factor: post_buckling_factor

headings:
  post_height:
    [H, Ht, Height, Hoogte, Höhe, Hoehe, Hauteur, Post length, Balusterhoogte, Staanderhoogte, Pfostenhöhe,
     Hauteur montant]
