format: 1
kind: module
id: posts
title: Posts
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Posts
needs:
  supports: Handrail supports
rules:
  post_section:
    title: Post section
    note: >-
      Any other size may be named too, or given as a post_shape with its sizes, or post_second_moment, post_section_modulus,
      post_plastic_modulus, post_wall_thickness, post_young_modulus and post_yield_stress.
    sizing: {family: [post_family, post_metal], mass: post_mass}
    input:
      choices_from: post_catalogue
      order_by: post_area
      # On the right, h is the depth, b the breadth and t the wall. A decimal has a letter for each side of its point.
      aliases:
        # Flats
        "[FL|FB|flat|flat bar|Flach|plat|strip] {h}x{b} [mm]": "flat-{h}x{b}"
        "{h}x{b} [mm] [flat|flat bar]": "flat-{h}x{b}"

        # Round tubes
        "[CHS|RO|Rohr|buis|tube|Ø|] {h}.{k}x{t}[.0] [mm]": "chs-{h}.{k}x{t}"
        "[CHS|RO|Rohr|buis|tube|Ø|] {h}.{k}x{t}.{u} [mm]": "chs-{h}.{k}x{t}.{u}"
        "[CHS|RO|Rohr|buis|Ø] {h}x{t}[.0] [mm]": "chs-{h}x{t}"
        "{h}.{k}x{t}[.0] [mm] CHS": "chs-{h}.{k}x{t}"
        "{h}.{k}x{t}.{u} [mm] CHS": "chs-{h}.{k}x{t}.{u}"
        "{h}x{t}[.0] [mm] CHS": "chs-{h}x{t}"

        # Square tubes
        "[SHS|RHS|QRO|QR|koker|] {h}x{h}x{t}[.0] [mm]": "shs-{h}x{h}x{t}"
        "[SHS|RHS|QRO|QR|koker|] {h}x{h}x{t}.{u} [mm]": "shs-{h}x{h}x{t}.{u}"
        "[SHS|QRO|QR|koker] {h}x{t}[.0]": "shs-{h}x{h}x{t}"
        "[SHS|QRO|QR|koker] {h}x{t}.{u}": "shs-{h}x{h}x{t}.{u}"
        "{h}x{h}x{t}[.0] [mm] [SHS|RHS]": "shs-{h}x{h}x{t}"
        "{h}x{h}x{t}.{u} [mm] [SHS|RHS]": "shs-{h}x{h}x{t}.{u}"

        # Rectangular tubes
        "[RHS|RRO|RR|koker|] {h}x{b}x{t}[.0] [mm]": "rhs-{h}x{b}x{t}"
        "[RHS|RRO|RR|koker|] {h}x{b}x{t}.{u} [mm]": "rhs-{h}x{b}x{t}.{u}"
        "{h}x{b}x{t}[.0] [mm] RHS": "rhs-{h}x{b}x{t}"
        "{h}x{b}x{t}.{u} [mm] RHS": "rhs-{h}x{b}x{t}.{u}"

      # Any other size is worked out from its name.
      stands_for:
        # Koker 40x20 and Rohr 40x20 name two sides and no wall, so the design is asked for the rest.
        "[koker|Rohr|buis] {h}x[10|15|20|25|30|35|40|50|60|80] [mm]":
          {post_shape: rhs, post_depth: "{h} mm"}
        "[FL|FB|flat|flat bar|Flach|plat|strip] {h}x{b} [mm]":
          {post_shape: flat, post_depth: "{h} mm", post_breadth: "{b} mm"}
        "{h}x{b} [mm] flat [bar]":
          {post_shape: flat, post_depth: "{h} mm", post_breadth: "{b} mm"}
        "[CHS|RO|Rohr|buis|Ø] {h}x{t} [mm]":
          {post_shape: chs, post_depth: "{h} mm", post_wall_thickness: "{t} mm"}
        "{h}x{t} [mm] CHS":
          {post_shape: chs, post_depth: "{h} mm", post_wall_thickness: "{t} mm"}
        "[SHS|QRO|QR|koker] {h}x{t} [mm]":
          {post_shape: rhs, post_depth: "{h} mm", post_breadth: "{h} mm", post_wall_thickness: "{t} mm"}
        "[SHS|QRO|QR|] {h}x{h}x{t} [mm] [SHS]":
          {post_shape: rhs, post_depth: "{h} mm", post_breadth: "{h} mm", post_wall_thickness: "{t} mm"}
        "[RHS|RRO|RR|koker|] {h}x{b}x{t} [mm] [RHS]":
          {post_shape: rhs, post_depth: "{h} mm", post_breadth: "{b} mm", post_wall_thickness: "{t} mm"}

  post_catalogue:
    title: SHS in steel S275
    table:
      by: [post_section]
      columns:
        catalogue_post_second_moment: {title: Second moment of area, symbol: I_p, unit: cm4}
        catalogue_post_elastic_modulus: {title: Elastic section modulus, symbol: W_el, unit: cm3}
        catalogue_post_plastic_modulus: {title: Plastic section modulus, symbol: W_pl, unit: cm3}
        catalogue_post_wall: {title: Wall thickness, symbol: t_p, unit: mm}
        catalogue_post_modulus: {title: Modulus of elasticity, symbol: E_p, unit: N/mm2}
        catalogue_post_yield_stress: {title: Yield strength, symbol: f_y, unit: N/mm2}
      rows:
        shs-60x60x5:
          catalogue_post_second_moment: 50.5
          catalogue_post_elastic_modulus: 16.8
          catalogue_post_plastic_modulus: 20.9
          catalogue_post_wall: 5
          catalogue_post_modulus: 210000
          catalogue_post_yield_stress: 275

  post_catalogue_kinds:
    title: Material and shape of posts with tabulated properties
    since: "0.3"
    note: Give these two columns with the others. Where a row lacks them they are assumed.
    table:
      by: [post_section]
      columns:
        catalogue_post_metal: {title: "Material: steel, stainless or aluminium"}
        catalogue_post_shape: {title: Shape}
      rows:
        shs-60x60x5: [steel, rhs]
        otherwise: [not-applicable, not-applicable]

  # --- A post by its shape and metal ---
  post_shape:
    title: Post shape
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices:
        flat: Flat bar post
        chs: CHS post
        rhs: Cold-formed SHS or RHS post
        rhs-hot: Hot-finished SHS or RHS post
      default: post_by_name.shape if given(post_section) and not applies(catalogue_post_second_moment) else "rhs"
      assumed: true

  post_depth:
    title: Post depth, parallel to horizontal load
    symbol: h
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    note: For a CHS, the outside diameter.
    input:
      min: 5
      max: 400
      default: post_by_name.depth if given(post_section) else required

  post_breadth:
    title: Post width, across horizontal load
    symbol: b
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    input:
      min: 3
      max: 400
      default: >-
        post_by_name.breadth if given(post_section)
        else post_depth if post_shape == "chs" else required

  post_material:
    title: Post grade
    since: "0.2"
    source: Clausebook's assumption; a named section is of S235, and a post that is known by its figures of S275
    basis: assumption
    input:
      choices:
        [s195, s235, s275, s355, "1.4301", "1.4307", "1.4401", "1.4404", "1.4571", "1.4462",
         6060-t66, 6063-t6, 6082-t6]
      aliases:
        "S{n} [JR|J0|J2|JRH|J0H|J2H|T]": "s{n}"
        "[AISI|SS|RVS|inox|] 304": "{one}.4301"
        "[AISI|SS|RVS|inox|] 304L": "{one}.4307"
        "[AISI|SS|RVS|inox|] 316": "{one}.4401"
        "[AISI|SS|RVS|inox|] 316L": "{one}.4404"
        "[AISI|SS|RVS|inox|] 316Ti": "{one}.4571"
        "[EN AW|AW|] {alloy} T{temper}": "{alloy}-t{temper}"
        V2A: "1.4301"
        V4A: "1.4401"
        "2205": "1.4462"
        duplex 2205: "1.4462"
        # These do not tell the grade, and so are refused with the choices.
        alu: [6060-t66, 6063-t6, 6082-t6]
        aluminium: [6060-t66, 6063-t6, 6082-t6]
        stainless: ["1.4301", "1.4307", "1.4401", "1.4404", "1.4571", "1.4462"]
      default: ("s275" if not post_is_shaped else "s235" if given(post_section) else required)
      assumed: true

  post_is_shaped:
    title: Post properties calculated from shape
    since: "0.2"
    source: The design
    basis: derived
    cases:
      - {when: given(post_section), then: not applies(catalogue_post_second_moment)}
      - otherwise: given(post_shape) and (given(post_depth) or not given(post_second_moment))

  published_post_height:
    title: Post height in the published calculation
    symbol: L_p
    unit: mm
    since: "0.3"
    table: {by: [post_section], rows: {shs-60x60x5: 1135, otherwise: not-applicable}}

  post_is_published:
    title: Post of the published calculation
    since: "0.3"
    source: The design
    basis: derived
    formula: given(post_section) and applies(published_post_height)

  post_row_has_a_metal:
    title: Post material taken from catalogue
    since: "0.3"
    source: The design
    basis: derived
    formula: given(post_section) and applies(catalogue_post_metal) and not given(post_material)

  post_has_a_grade:
    title: Post grade known
    since: "0.2"
    source: The design
    basis: derived
    note: The post of the published calculation keeps its published weld and plate.
    formula: post_is_shaped or given(post_material) or (post_row_has_a_metal and not post_is_published)

  post_metal:
    title: Post material
    since: "0.3"
    source: The design
    basis: derived
    cases:
      - {when: "not post_has_a_grade and post_young_modulus < 190000[N/mm2]", then: '"aluminium"'}
      - otherwise: post_member.family

  post_flat_count:
    title: Number of flats per post
    symbol: n_p
    since: "0.3"
    source: The design
    basis: derived
    note: Twin flats each take half the load. No composite action is taken from spacers.
    input: {min: 1, max: 2, whole: true, default: 1}

  post_family:
    title: Post family, for sizing
    since: "0.3"
    source: Geometry
    basis: derived
    note: A proprietary post has a family of its own, by its shape.
    cases:
      - {when: not (post_is_shaped or post_is_published), then: post_section_shape}
      - {when: post_section_shape == "flat", then: '"flat-bar"'}
      - {when: post_section_shape == "chs", then: '"round-tube"'}
      - {when: post_depth == post_breadth, then: '"square-tube"'}
      - otherwise: '"rectangular-tube"'

  post_area:
    title: Section area, for ranking posts by weight
    symbol: A
    unit: mm2
    since: "0.2"
    source: Geometry, without the rounding of the corners
    basis: derived
    cases:
      - {when: post_by_name.shape == "flat", then: post_by_name.depth * post_by_name.breadth}
      - {when: post_by_name.shape == "chs", then: pi * (post_by_name.depth - post_by_name.wall) * post_by_name.wall}
      - otherwise: 2 * (post_by_name.depth + post_by_name.breadth - 2 * post_by_name.wall) * post_by_name.wall

  # --- Its properties, which a design may give in place of those ---
  post_second_moment:
    title: Post second moment of area
    symbol: I_p
    unit: cm4
    input:
      min: 0.01
      max: 100000
      default: post_member.second_moment if post_is_shaped else catalogue_post_second_moment

  post_section_modulus:
    title: Post elastic section modulus
    symbol: W_el
    unit: cm3
    since: "0.2"
    formerly: post_elastic_modulus
    input:
      min: 0.01
      max: 10000
      default: post_member.elastic_modulus if post_is_shaped else catalogue_post_elastic_modulus

  post_plastic_modulus:
    title: Post plastic section modulus
    symbol: W_pl
    unit: cm3
    note: For a slender section, give the modulus that it can develop.
    input:
      min: 0.01
      max: 10000
      default: post_member.plastic_modulus if post_is_shaped else catalogue_post_plastic_modulus

  post_wall_thickness:
    title: Post wall thickness
    symbol: t_p
    unit: mm
    input:
      min: 1
      max: 200
      default: >-
        catalogue_post_wall if not post_is_shaped
        else post_breadth / 2 if post_member.shape == "flat"
        else post_by_name.wall if given(post_section) else required

  post_young_modulus:
    title: Post modulus of elasticity
    symbol: E_p
    unit: N/mm2
    since: "0.2"
    formerly: post_modulus
    input:
      min: 1000
      max: 250000
      default: post_member.young_modulus if post_is_shaped or given(post_material) else catalogue_post_modulus

  post_grade_strength:
    title: Yield strength for grade and product form
    symbol: f_y
    unit: N/mm2
    since: "0.3"
    source: The metal's properties
    basis: derived
    note: For a flat cut from plate, the post's yield strength may be given instead.
    cases:
      - when: post_section_shape == "flat"
        then: min_applicable(post_member.yield_stress, post_member.bar_yield_stress)
      - otherwise: post_member.yield_stress

  post_yield_stress:
    title: Post yield strength
    symbol: f_y
    unit: N/mm2
    input:
      min: 1
      max: 1000
      default: >-
        catalogue_post_yield_stress if not (post_is_shaped or given(post_material))
        else post_grade_strength if post_is_shaped or post_is_published or not given(post_section)
        else min(post_grade_strength, catalogue_post_yield_stress)

  # --- Its outline, however the post is described ---
  post_solid_breadth:
    title: Width of equivalent solid flat
    symbol: b_s
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: 6 * post_section_modulus / post_section_depth^2

  post_shape_is_known:
    title: Post shape known
    since: "0.3"
    source: Geometry; a section that is no broader than two walls is solid
    basis: derived
    formula: >-
      post_is_shaped or given(post_shape) or post_row_has_a_shape
      or post_solid_breadth <= 2.02 * post_wall_thickness

  post_row_has_a_shape:
    title: Post shape taken from catalogue
    since: "0.3"
    source: The design
    basis: derived
    formula: given(post_section) and applies(catalogue_post_shape) and not given(post_second_moment)

  post_section_shape:
    title: Post section shape
    since: "0.3"
    source: The design
    basis: derived
    cases:
      - {when: post_is_shaped, then: post_member.shape}
      - {when: post_row_has_a_shape, then: catalogue_post_shape}
      - {when: post_shape_is_known and not given(post_shape), then: '"flat"'}
      - otherwise: post_shape

  post_section_depth:
    title: Post section depth
    symbol: h
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: post_depth if post_is_shaped else 2 * post_second_moment / post_section_modulus

  post_section_breadth:
    title: Post section width
    symbol: b
    unit: mm
    since: "0.3"
    source: Geometry; a box that is known by its figures is taken with sharp corners, which makes it narrower
    basis: derived
    cases:
      - {when: post_is_shaped, then: post_breadth}
      - {when: post_section_shape == "flat", then: post_solid_breadth}
      - {when: post_section_shape == "chs", then: post_section_depth}
      - otherwise: >-
          2 * post_wall_thickness + (post_solid_breadth - 2 * post_wall_thickness)
          / (1 - (1 - 2 * post_wall_thickness / post_section_depth)^3)

parts:
  post_by_name: {since: "0.2", module: sections, with: {name: post_section}}
  post_row:
    since: "0.3"
    module: grade-by-strength
    with:
      stated_metal: catalogue_post_metal
      young_modulus: catalogue_post_modulus
      strength: catalogue_post_yield_stress
  post_member:
    title: Post
    since: "0.2"
    module: metal-member
    with:
      shape: >-
        not_applicable if supports != "posts" or not post_is_shaped
        else post_by_name.shape if given(post_section) else post_shape
      depth: post_depth
      breadth: post_breadth
      wall: post_wall_thickness
      grade: post_row.grade if post_row_has_a_metal else post_material
  post_sideways:
    title: Post, bending along the barrier
    since: "0.3"
    module: section-properties
    with:
      shape: post_section_shape
      depth: post_section_breadth
      breadth: post_section_depth
      wall: post_wall_thickness

headings:
  post_section:
    [Post, Posts, Post size, Post type, Baluster, Stanchion, Staander, Balusterprofiel, Pfosten,
     Pfostenprofil, Montant, Poteau]
  post_material:
    [Post grade, Material, Grade, Steel, Steel grade, Materiaal, Staalsoort, Werkstoff, Stahlsorte, Matériau,
     Nuance]
