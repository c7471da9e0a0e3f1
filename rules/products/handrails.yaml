format: 1
kind: module
id: handrails
title: Handrails
source: Balconette calculation JULB1NB070619 (2019)
basis: published
group: Handrail
rules:
  handrail_section:
    title: Handrail section
    note: >-
      Write none for a screen on posts. Any other size may be named too, or given as a handrail_shape with its sizes, or
      handrail_second_moment, handrail_section_modulus, handrail_shape_factor, handrail_modulus and
      handrail_proof_stress.
    sizing: {family: [handrail_family, handrail_metal], mass: handrail_mass}
    input:
      choices_from: handrail_catalogue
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
          {handrail_shape: rhs, handrail_depth: "{h} mm"}
        "[FL|FB|flat|flat bar|Flach|plat|strip] {h}x{b} [mm]":
          {handrail_shape: flat, handrail_depth: "{h} mm", handrail_breadth: "{b} mm"}
        "{h}x{b} [mm] flat [bar]":
          {handrail_shape: flat, handrail_depth: "{h} mm", handrail_breadth: "{b} mm"}
        "[CHS|RO|Rohr|buis|Ø] {h}x{t} [mm]":
          {handrail_shape: chs, handrail_depth: "{h} mm", handrail_wall_thickness: "{t} mm"}
        "{h}x{t} [mm] CHS":
          {handrail_shape: chs, handrail_depth: "{h} mm", handrail_wall_thickness: "{t} mm"}
        "[SHS|QRO|QR|koker] {h}x{t} [mm]":
          {handrail_shape: rhs, handrail_depth: "{h} mm", handrail_breadth: "{h} mm", handrail_wall_thickness: "{t} mm"}
        "[SHS|QRO|QR|] {h}x{h}x{t} [mm] [SHS]":
          {handrail_shape: rhs, handrail_depth: "{h} mm", handrail_breadth: "{h} mm", handrail_wall_thickness: "{t} mm"}
        "[RHS|RRO|RR|koker|] {h}x{b}x{t} [mm] [RHS]":
          {handrail_shape: rhs, handrail_depth: "{h} mm", handrail_breadth: "{b} mm", handrail_wall_thickness: "{t} mm"}

  handrail_catalogue:
    title: Aluminium 6063 T5 handrails, plain or with a 58 x 4 mm steel bar, bent horizontally
    table:
      by: [handrail_section]
      columns:
        catalogue_rail_second_moment: {title: Second moment of area, symbol: I_r, unit: cm4}
        catalogue_rail_section_modulus: {title: Elastic section modulus, symbol: W_r, unit: cm3}
        catalogue_rail_shape_factor: {title: Shape factor, symbol: α_r}
        catalogue_rail_modulus: {title: Modulus of elasticity, symbol: E_r, unit: N/mm2}
        catalogue_rail_proof_stress: {title: Proof strength, symbol: f_o, unit: N/mm2}
      rows:
        orbit:
          catalogue_rail_second_moment: 47
          catalogue_rail_section_modulus: 12.227
          catalogue_rail_shape_factor: 1.2
          catalogue_rail_modulus: 70000
          catalogue_rail_proof_stress: 130
        orbit-reinforced:
          catalogue_rail_second_moment: 67
          catalogue_rail_section_modulus: 17.43
          catalogue_rail_shape_factor: 1.2
          catalogue_rail_modulus: 70000
          catalogue_rail_proof_stress: 130
        aerofoil:
          catalogue_rail_second_moment: 87
          catalogue_rail_section_modulus: 14.45
          catalogue_rail_shape_factor: 1.2
          catalogue_rail_modulus: 70000
          catalogue_rail_proof_stress: 130
        aerofoil-reinforced:
          catalogue_rail_second_moment: 138
          catalogue_rail_section_modulus: 22.81
          catalogue_rail_shape_factor: 1.2
          catalogue_rail_modulus: 70000
          catalogue_rail_proof_stress: 130
      sources:
        - rows: [aerofoil, aerofoil-reinforced]
          source: Balconette calculation B2WB6060300150BPR (2019)

  handrail_catalogue_kinds:
    title: Material and shape of proprietary handrails
    since: "0.3"
    note: >-
      Give these two columns with the others. Where a row lacks them they are assumed. An extrusion
      takes the nearest closed shape.
    table:
      by: [handrail_section]
      columns:
        catalogue_rail_metal: {title: "Material: steel, stainless or aluminium"}
        catalogue_rail_shape: {title: Shape}
      rows:
        orbit, orbit-reinforced: [aluminium, chs]
        aerofoil, aerofoil-reinforced: [aluminium, rhs]
        otherwise: [not-applicable, not-applicable]

  omitted_rail:
    title: Section name for no handrail
    since: "0.3"
    source: The design
    basis: derived
    table: {by: [handrail_section], rows: {none: omitted, otherwise: not-applicable}}

  is_screen:
    title: Screen with no handrail
    since: "0.3"
    source: The design
    basis: derived
    formula: given(handrail_section) and applies(omitted_rail) and not applies(catalogue_rail_second_moment)

  # --- A handrail by its shape and metal ---
  handrail_shape:
    title: Handrail shape
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices:
        flat: Flat bar handrail
        chs: CHS handrail
        rhs: Cold-formed SHS or RHS handrail
        rhs-hot: Hot-finished SHS or RHS handrail
      default: >-
        handrail_by_name.shape if given(handrail_section) and not applies(catalogue_rail_second_moment) else "rhs"
      assumed: true

  handrail_depth:
    title: Handrail depth, parallel to horizontal load
    symbol: h
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    note: For a CHS, the outside diameter.
    input:
      min: 5
      max: 400
      default: handrail_by_name.depth if given(handrail_section) else required

  handrail_breadth:
    title: Handrail width, across horizontal load
    symbol: b
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    input:
      min: 3
      max: 400
      default: >-
        handrail_by_name.breadth if given(handrail_section)
        else handrail_depth if handrail_shape == "chs" else required

  handrail_material:
    title: Handrail grade
    since: "0.2"
    source: Clausebook's assumption; a named section is of S235, and a steel rail that is known by its figures is stainless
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
      default: ("1.4301" if not handrail_is_shaped else "s235" if given(handrail_section) else required)
      assumed: true

  handrail_wall_thickness:
    title: Handrail wall thickness
    symbol: t_r
    unit: mm
    since: "0.2"
    source: The design
    basis: derived
    input:
      min: 1
      max: 100
      default: handrail_by_name.wall if given(handrail_section) else required

  handrail_is_shaped:
    title: Handrail properties calculated from shape
    since: "0.2"
    source: The design
    basis: derived
    cases:
      - {when: given(handrail_section), then: not (is_screen or applies(catalogue_rail_second_moment))}
      - otherwise: given(handrail_shape) and (given(handrail_depth) or not given(handrail_second_moment))

  handrail_row_has_a_metal:
    title: Handrail material taken from catalogue
    since: "0.3"
    source: The design
    basis: derived
    formula: >-
      given(handrail_section) and applies(catalogue_rail_metal)
      and not (given(handrail_material) or given(handrail_modulus))

  handrail_has_a_grade:
    title: Handrail grade known
    since: "0.2"
    source: The design
    basis: derived
    formula: handrail_is_shaped or given(handrail_material) or handrail_row_has_a_metal

  handrail_metal:
    title: Handrail material
    since: "0.3"
    source: The design
    basis: derived
    cases:
      - {when: "not handrail_has_a_grade and handrail_modulus < 190000[N/mm2]", then: '"aluminium"'}
      - otherwise: handrail_member.family

  # --- Its properties, which a design may give in place of those ---
  handrail_second_moment:
    title: Handrail second moment of area
    symbol: I_r
    unit: cm4
    input:
      min: 0.01
      max: 100000
      default: handrail_member.second_moment if handrail_is_shaped else catalogue_rail_second_moment

  handrail_section_modulus:
    title: Handrail elastic section modulus
    symbol: W_r
    unit: cm3
    input:
      min: 0.01
      max: 10000
      default: handrail_member.elastic_modulus if handrail_is_shaped else catalogue_rail_section_modulus

  handrail_shape_factor:
    title: Handrail shape factor
    symbol: α_r
    input:
      min: 0.1
      max: 2
      default: >-
        handrail_member.resisting_modulus / handrail_member.elastic_modulus if handrail_is_shaped
        else catalogue_rail_shape_factor

  handrail_modulus:
    title: Handrail modulus of elasticity
    symbol: E_r
    unit: N/mm2
    input:
      min: 1000
      max: 250000
      default: >-
        handrail_member.young_modulus if handrail_is_shaped or given(handrail_material)
        else catalogue_rail_modulus

  handrail_grade_strength:
    title: Yield strength for grade and product form
    symbol: f_o
    unit: N/mm2
    since: "0.3"
    source: The metal's properties
    basis: derived
    cases:
      - when: handrail_section_shape == "flat"
        then: min_applicable(handrail_member.yield_stress, handrail_member.bar_yield_stress)
      - otherwise: handrail_member.yield_stress

  handrail_proof_stress:
    title: Handrail yield or proof strength
    symbol: f_o
    unit: N/mm2
    input:
      min: 1
      max: 1000
      default: >-
        catalogue_rail_proof_stress if not (handrail_is_shaped or given(handrail_material))
        else handrail_grade_strength if handrail_is_shaped or not given(handrail_section)
        else min(handrail_grade_strength, catalogue_rail_proof_stress)

  handrail_upright_modulus:
    title: Calculated section modulus, vertical load
    symbol: W_v
    unit: cm3
    since: "0.2"
    source: Beam theory
    basis: derived
    formula: handrail_upright.resisting_modulus

  handrail_vertical_modulus:
    title: Handrail section modulus, vertical load
    symbol: W_v
    unit: cm3
    since: "0.2"
    source: The design
    basis: derived
    message: "Handrail not checked for vertical load: no section modulus given for vertical bending."
    input:
      min: 0.01
      max: 10000
      default: >-
        handrail_upright_modulus if handrail_is_shaped
        else not_covered("the section's vertical properties are not known")

  handrail_vertical_second_moment:
    title: Handrail second moment of area, vertical load
    symbol: I_v
    unit: cm4
    since: "0.2"
    source: The design
    basis: derived
    message: "Vertical deflection of the handrail not checked: no second moment of area given for vertical bending."
    input:
      min: 0.001
      max: 100000
      default: >-
        handrail_upright.second_moment if handrail_is_shaped
        else not_covered("the section's vertical properties are not known")
      descriptive: true

  # --- Its outline, however the handrail is described ---
  handrail_row_has_a_shape:
    title: Handrail shape taken from catalogue
    since: "0.3"
    source: The design
    basis: derived
    formula: given(handrail_section) and applies(catalogue_rail_shape) and not given(handrail_second_moment)

  handrail_section_shape:
    title: Handrail section shape
    since: "0.3"
    source: The design
    basis: derived
    cases:
      - {when: handrail_is_shaped, then: handrail_member.shape}
      - {when: handrail_row_has_a_shape, then: catalogue_rail_shape}
      - otherwise: handrail_shape

  handrail_section_depth:
    title: Handrail section depth
    symbol: h
    unit: mm
    since: "0.3"
    source: Geometry
    basis: derived
    formula: handrail_depth if handrail_is_shaped else 2 * handrail_second_moment / handrail_section_modulus

  handrail_section_breadth:
    title: Handrail section width
    symbol: b
    unit: mm
    since: "0.3"
    source: Geometry; a tube that is known by its figures is taken to be as broad as it is deep
    basis: derived
    cases:
      - {when: handrail_is_shaped, then: handrail_breadth}
      - {when: handrail_section_shape == "flat", then: 6 * handrail_section_modulus / handrail_section_depth^2}
      - otherwise: handrail_section_depth

  handrail_family:
    title: Handrail family, for sizing
    since: "0.3"
    source: Geometry
    basis: derived
    note: A proprietary rail has a family of its own, by its shape. A screen has none.
    when: not is_screen
    cases:
      - {when: not handrail_is_shaped, then: handrail_section_shape}
      - {when: handrail_section_shape == "flat", then: '"flat-bar"'}
      - {when: handrail_section_shape == "chs", then: '"round-tube"'}
      - {when: handrail_depth == handrail_breadth, then: '"square-tube"'}
      - otherwise: '"rectangular-tube"'

  # --- What must agree ---
  handrail_properties_agree:
    title: Consistency of handrail section properties
    since: "0.3"
    source: >-
      Geometry, and Clausebook's caution. W² / I is the least area that a section can have, and
      4000 mm² is more than any handrail needs
    basis: assumption
    when: not (is_screen or handrail_is_shaped)
    require: >-
      handrail_section_shape in ("flat", "chs", "rhs", "rhs-hot") and handrail_section_depth <= 400[mm]
      and handrail_section_modulus^2 / handrail_second_moment <= 4000[mm2]
    message: >-
      Handrail shape and properties do not fit one section: I = {handrail_second_moment} and Wel =
      {handrail_section_modulus}.
    note: Check the shape, the second moment, the section modulus and their units, in the design or in the catalogue.

  handrail_has_own_geometry:
    title: Handrail section properties given
    since: "0.2"
    source: The design
    basis: derived
    formula: given(handrail_second_moment) and given(handrail_section_modulus) and not handrail_is_shaped

  handrail_is_one_section:
    title: Changes to a catalogue handrail
    since: "0.2"
    source: Geometry
    basis: derived
    when: given(handrail_section) and not (handrail_is_shaped or handrail_has_own_geometry)
    require: >-
      not (given(handrail_second_moment) or given(handrail_section_modulus) or given(handrail_depth)
      or given(handrail_breadth) or given(handrail_wall_thickness))
      and not (given(handrail_shape) and handrail_row_has_a_shape)
      and handrail_shape_factor <= catalogue_rail_shape_factor
      and handrail_modulus <= catalogue_rail_modulus
    message: Catalogue handrail {handrail_section} is mixed with the dimensions or properties of another section.
    note: Remove handrail_section and give all the section properties, or give handrail_section alone.

  handrail_is_one_shape:
    title: Definition of handrail section
    since: "0.2"
    source: Geometry
    basis: derived
    when: handrail_is_shaped
    require: >-
      not (given(handrail_second_moment) or given(handrail_section_modulus) or given(handrail_shape_factor)
      or given(handrail_vertical_modulus) or given(handrail_vertical_second_moment)
      or (given(handrail_section) and (given(handrail_shape) or given(handrail_depth)
      or given(handrail_breadth) or given(handrail_wall_thickness))))
    message: "Handrail section given in more than one way: by name, by dimensions or by section properties."
    note: Give handrail_section alone, or handrail_shape with its dimensions, or the section properties alone.

  handrail_is_one_metal:
    title: Handrail strength and stiffness for its grade
    since: "0.2"
    source: Clausebook's caution. A product's own metal may lie between two grades, up to 1.6 times the lower
    basis: assumption
    when: handrail_has_a_grade
    require: >-
      handrail_proof_stress <= handrail_member.yield_stress * (1.6 if handrail_row_has_a_metal else 1)
      and handrail_modulus <= handrail_member.young_modulus
    message: >-
      Handrail stronger or stiffer than its grade: yield strength {handrail_proof_stress} and modulus
      {handrail_modulus} given, where the grade has {handrail_member.yield_stress} and
      {handrail_member.young_modulus}.
    note: Choose the correct handrail_material, and remove handrail_proof_stress and handrail_modulus.

parts:
  handrail_by_name: {since: "0.2", module: sections, with: {name: handrail_section}}
  handrail_row:
    since: "0.3"
    module: grade-by-strength
    with:
      stated_metal: catalogue_rail_metal
      young_modulus: catalogue_rail_modulus
      strength: catalogue_rail_proof_stress
  handrail_member:
    title: Handrail
    since: "0.2"
    module: metal-member
    with:
      shape: >-
        not_applicable if not handrail_is_shaped
        else handrail_by_name.shape if given(handrail_section) else handrail_shape
      depth: handrail_depth
      breadth: handrail_breadth
      wall: handrail_wall_thickness
      grade: handrail_row.grade if handrail_row_has_a_metal else handrail_material
  handrail_upright:
    title: Handrail, vertical bending
    since: "0.2"
    module: metal-member
    with:
      shape: handrail_member.shape
      depth: handrail_breadth
      breadth: handrail_depth
      wall: handrail_wall_thickness
      grade: handrail_member.grade

headings:
  handrail_section:
    [Handrail, Rail, Top rail, Handrail size, Rail size, Leuning, Bovenregel, Handlauf, Holm, Main courante,
     Lisse]
  handrail_material:
    [Handrail grade, Rail grade, Rail material, Material, Grade, Steel, Steel grade, Materiaal, Staalsoort,
     Werkstoff, Stahlsorte, Matériau, Nuance]
