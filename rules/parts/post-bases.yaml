format: 1
kind: module
id: post-bases
title: The foot of a post, with its plate, weld, bolts and anchors
id_since: "0.2"
include: [en-1993-1-4, en-1993-1-8]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Post bases
needs:
  post_has_a_grade: The post's metal is known by its grade
  post_member.welded_yield_stress: {title: "Post, Yield or proof stress beside a weld", unit: N/mm2}
  post_yield_stress: {title: Yield stress of the post, unit: N/mm2}
  post_member.welded_strength: {title: "Post, Tensile strength beside a weld", unit: N/mm2}
  post_member.correlation_factor: {title: "Post, Correlation factor of a fillet weld", unit: 1}
  post_foot_stress: {title: "Yield stress at the foot, which welding lowers in aluminium", unit: N/mm2}
  post_wall_thickness: {title: Wall thickness of the post, unit: mm}
  post_material_factor: {title: Partial factor for the post's metal, unit: 1}
  supports: What holds the handrail
  post_young_modulus: {title: Young's modulus of the post's metal, unit: N/mm2}
  post_is_shaped: The post's properties follow from its shape
  post_shape: Shape of the post
  post_depth: {title: "Depth of the post, along the horizontal load", unit: mm}
  post_breadth: {title: "Breadth of the post, across the horizontal load", unit: mm}
  base_moment: {title: Design moment at the foot of a post, unit: kNm}
  load_factor: {title: Partial factor for variable loads, unit: 1}
  post_shear: {title: Service shear at the foot of a post, unit: kN}
  loaded_length: {title: Length of handrail whose load goes to one post, unit: mm}
  vertical_load: {title: Vertical point load on a rail, unit: kN}
  plies: {title: Number of plies, unit: 1}
  glass_thickness: {title: Thickness of the glass alone, unit: mm}
  glass_span: {title: Span of the glass between its supports, unit: mm}
  post_second_moment: {title: Second moment of area of the post, unit: cm4}
  post_section_modulus: {title: Elastic section modulus of the post, unit: cm3}
  span: {title: Span between the supports, unit: mm}
  fixing_factor: {title: Increase of the load on fixings, unit: 1}
  has_own_geometry: The design gives all of the post's geometry
rules:
  # --- The plate ---
  post_fixing:
    title: Where the post is fixed
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices: {top: The posts stand on top of the slab, face: The posts are fixed to the face of the slab}
      default: top
      assumed: true

  base_plate_width:
    title: Width of the base plate, along the barrier
    symbol: b_bp
    unit: mm
    input: {min: 50, max: 1000, default: 300, assumed: true}

  base_plate_thickness:
    title: Thickness of the base plate
    symbol: t_bp
    unit: mm
    input: {min: 4, max: 60, default: 15, assumed: true}

  base_plate_length:
    title: Length of the base plate, across the rows of anchors
    symbol: l_bp
    unit: mm
    since: "0.2"
    input: {min: 50, max: 1200, default: "base_anchor_lever + 30[mm]", assumed: true}

  base_plate_yield_stress:
    title: Yield stress of the base plate
    symbol: f_y,bp
    unit: N/mm2
    note: That of the post's metal beside a weld, or the publication's S275.
    input:
      min: 50
      max: 700
      default: post_member.welded_yield_stress if post_has_a_grade else 275[N/mm2]
      assumed: true

  # --- The weld ---
  weld_type:
    title: Weld between post and base plate
    input:
      default: fillet-6mm
      assumed: true
      choices:
        fillet-6mm: A continuous fillet weld, of 6 mm unless its throat is given
        full-strength: A full-strength butt weld

  weld_throat:
    title: Throat of the fillet weld
    symbol: a
    unit: mm
    since: "0.2"
    source: The throat of the publication's 6 mm fillet
    input: {min: 2, max: 20, default: 4.2, assumed: true}

  fillet_capacity:
    title: Transverse capacity of a 6 mm fillet weld
    symbol: f_w,6
    value: 1.155 kN/mm

  weld_metal_factor:
    title: Reduction for a steel weaker than the publication's S275
    symbol: k_w
    since: "0.2"
    source: This project's choice; a weld loses less than the yield stress does
    basis: assumption
    formula: min(post_yield_stress, base_plate_yield_stress, 275[N/mm2]) / 275[N/mm2]

  ungraded_weld_strength:
    title: Strength for the weld where a part has no grade
    since: "0.2"
    source: That of S235, lessened with the yield stress
    basis: assumption
    symbol: f_u/β_w
    unit: N/mm2
    formula: 450[N/mm2] * min(min(post_yield_stress, base_plate_yield_stress) / 235[N/mm2], 1)

  weld_strength:
    title: Tensile strength for the weld, over its correlation factor
    symbol: f_u/β_w
    unit: N/mm2
    since: "0.2"
    source: The properties of the weaker of the two parts
    basis: derived
    cases:
      - {when: not post_has_a_grade, then: ungraded_weld_strength}
      - when: base_plate_yield_stress < post_member.welded_yield_stress
        then: min(post_member.welded_strength / post_member.correlation_factor, ungraded_weld_strength)
      - otherwise: post_member.welded_strength / post_member.correlation_factor

  throat_capacity:
    title: Capacity of the fillet, in any direction
    symbol: f_w,a
    unit: kN/mm
    clause: EN 1993-1-8 4.5.3
    since: "0.2"
    source: Transcription in OpenAEC-Foundation/Open-Calculations-Studio (GitHub)
    basis: secondary
    formula: weld_throat * weld_strength / (sqrt(3) * joint_factor)
    examples:
      - {given: {weld_throat: 6 mm, post_material: s235, post_section: shs-60x60x5}, expect: 1.247 kN/mm, source: "Transcription in OpenAEC-Foundation/Open-Calculations-Studio (GitHub)"}

  known_weld_capacity:
    title: Capacity of the weld that the design describes
    symbol: f_w,Rd
    unit: kN/mm
    since: "0.2"
    source: The publication's fillet for its own post, and otherwise the throat
    basis: derived
    note: A full-strength weld is as strong as the wall of the post.
    cases:
      - {when: weld_type == "full-strength", then: post_foot_stress * post_wall_thickness / post_material_factor}
      - {when: post_has_a_grade or given(weld_throat), then: throat_capacity}
      - otherwise: weld_metal_factor * fillet_capacity

  weld_capacity:
    title: Design capacity per length of weld
    symbol: f_w,Rd
    unit: kN/mm
    input: {above: 0, max: 50, default: known_weld_capacity}
    examples:
      - {given: {weld_type: full-strength, post_section: shs-60x60x5}, expect: 1.375 kN/mm, source: Worked from the formula}

  weld_suits_the_post:
    title: The post is of steel or of a known grade, so that its weld can be worked out
    since: "0.2"
    source: This project's caution
    basis: assumption
    when: supports == "posts" and not (given(weld_capacity) or post_has_a_grade)
    require: post_young_modulus >= 190000[N/mm2]
    note: Give the post_material, or a weld_capacity that allows for the weaker metal beside the weld.

  weld_modulus:
    title: Section modulus of the line of weld round the post
    symbol: W_w
    unit: mm2
    since: "0.2"
    source: Geometry. The weld follows the post's outline, however thick the post is
    basis: derived
    when: post_is_shaped
    cases:
      - {when: post_shape == "chs", then: pi * post_depth^2 / 4}
      - otherwise: post_breadth * post_depth + post_depth^2 / 3

  # --- Bolts and anchors ---
  base_anchor_count:
    title: Anchors in each of the two rows
    symbol: n_b
    input: {min: 1, max: 12, whole: true, default: 4, assumed: true}

  base_anchor_lever:
    title: Distance between the two rows of anchors
    symbol: z_b
    unit: mm
    input: {min: 20, max: 1000, default: 120, assumed: true}

  base_anchor_spacing:
    title: Spacing of the anchors along a row
    symbol: s_b
    unit: mm
    since: "0.2"
    input: {min: 10, max: 1000, default: base_plate_width / base_anchor_count, assumed: true}

  plate_holds_the_anchors:
    title: The anchors fit within the base plate
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts"
    require: base_anchor_lever < base_plate_length and (base_anchor_count - 1) * base_anchor_spacing < base_plate_width
    note: Check the plate's sizes, and the anchors' lever and spacing.

  base_bolt_size:
    title: Size of the bolts
    since: "0.2"
    source: The design
    input: {choices: [M8, M10, M12, M16], default: M12, assumed: true}

  base_bolt_grade:
    title: Grade of the bolts
    since: "0.2"
    source: The design
    input: {choices: ["4.6", "5.6", "8.8"], default: "8.8", assumed: true}

  bolts_are_named:
    title: The design names its bolts
    since: "0.2"
    source: The design
    basis: derived
    formula: given(base_bolt_size) or given(base_bolt_grade)

  base_bolt_capacity:
    title: Design tension capacity of a bolt's steel
    symbol: F_t,Rd
    unit: kN
    note: The publication's figure is for M12, grade 8.8.
    input:
      above: 0
      max: 1000
      default: base_bolt.tension_resistance if bolts_are_named else 37.8[kN]
      assumed: true

  bolt_capacity_suits_the_bolt:
    title: The capacity given is no more than the named bolt has
    since: "0.2"
    source: The design
    basis: derived
    when: supports == "posts" and bolts_are_named and given(base_bolt_capacity)
    require: base_bolt_capacity <= base_bolt.tension_resistance
    note: Remove base_bolt_capacity, or correct the bolt's size and grade.

  bolt_is_the_anchor:
    title: The named bolt is no thicker than the anchor
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and bolts_are_named and given(base_anchors.diameter)
    require: base_bolt.stress_area <= 0.8 * pi * base_anchors.diameter^2 / 4
    note: Correct base_bolt_size or base_anchors.diameter. A thread leaves under 0.8 of the shank's area.

  anchor_moment:
    title: Service moment under the base plate
    symbol: M_a
    unit: kNm
    since: "0.2"
    source: Statics
    basis: derived
    formula: base_moment / load_factor + post_shear * base_plate_thickness

  base_bolts.tension:
    title: Design tension in a base bolt
    symbol: F_t,Ed
    unit: kN
    source: Statics
    basis: derived
    formula: load_factor * base_anchors.pull

  base_bolts.strength:
    title: "Base bolts: Tension in the steel"
    when: supports == "posts"
    check: base_bolts.tension <= base_bolt_capacity

  base_bolts.shear:
    title: Design shear in a base bolt
    symbol: F_v,Ed
    unit: kN
    since: "0.2"
    source: Statics
    basis: derived
    formula: load_factor * base_anchors.service_shear

  base_bolts.interaction:
    title: "Base bolts: Tension with shear"
    clause: EN 1993-1-8 Table 3.4
    since: "0.2"
    source: Two open transcriptions
    basis: secondary
    when: supports == "posts" and bolts_are_named
    check: base_bolts.shear / base_bolt.shear_resistance + base_bolts.tension / (1.4 * base_bolt_capacity) <= 1

  direct_pull:
    title: Service load that pulls straight on the upper row, on a slab's face
    symbol: N_a
    unit: kN
    since: "0.2"
    source: Statics
    basis: derived
    formula: post_shear if post_fixing == "face" else 0

  sliding_force:
    title: Service force along the plate
    symbol: V_a
    unit: kN
    since: "0.2"
    source: Statics. On a face it is the weight of a bay, at 0.2 kN/m and its glass, and the vertical load
    basis: assumption
    cases:
      - {when: post_fixing == "top", then: post_shear}
      - otherwise: (0.2[kN/m] + max_applicable(glass_weight, 0[kN/m])) * loaded_length + max_applicable(vertical_load, 0[kN])

  glass_weight:
    title: Weight of the glass
    symbol: g_g
    unit: kN/m
    since: "0.2"
    source: Glass weighs 25 kN/m³
    basis: derived
    when: applies(plies)
    formula: 25[kN/m3] * glass_thickness * glass_span

  face_has_two_edges:
    title: On a slab's face, the design gives the distance to both edges
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and post_fixing == "face" and given(base_anchors.concrete_strength)
    require: given(base_anchors.far_edge_distance)
    note: Give base_anchors.far_edge_distance, from the lower row to the soffit.

  plate_is_on_the_concrete:
    title: The plate does not overhang the edge
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and given(base_anchors.concrete_strength)
    require: >-
      (base_plate_length - base_anchor_lever) / 2 <= min(base_anchors.edge_distance, base_anchors.far_edge_distance)
    note: Give the length of plate that bears on the concrete.

  widest_plate:
    title: Greatest width of plate that bends as one
    since: "0.2"
    source: This project's caution; the publication's plate is 300 mm wide
    basis: assumption
    symbol: b_eff
    unit: mm
    formula: max(300[mm], 2 * base_anchor_lever)

  post_outline:
    title: Size of a post that is known only by its properties
    symbol: h
    unit: mm
    since: "0.2"
    source: Geometry
    basis: derived
    formula: 2 * post_second_moment / post_section_modulus

parts:
  base_plate:
    title: Base plate
    module: plate-in-bending
    when: supports == "posts"
    with:
      breadth: min(base_plate_width, widest_plate)
      depth: base_plate_thickness
      design_stress: base_plate_yield_stress / post_material_factor
      design_moment: base_moment
  weld:
    title: Weld
    module: post-weld
    when: supports == "posts"
    with: {line_modulus: weld_modulus}
  base_bolt: {since: "0.2", module: bolt, with: {size: base_bolt_size, grade: base_bolt_grade}}
  base_anchors:
    title: Base anchors
    module: concrete-fixing-with-shear
    when: supports == "posts"
    with:
      pull: (anchor_moment / base_anchor_lever + direct_pull) / base_anchor_count
      service_shear: sliding_force / (2 * base_anchor_count)
      count: base_anchor_count
      spacing: base_anchor_spacing
      neighbour_distance: span - (base_anchor_count - 1) * base_anchors.pitch
      design_tension: base_seat.row_tension + fixing_factor * load_factor * direct_pull
      design_shear: fixing_factor * load_factor * sliding_force
  base_seat:
    title: Base plate on the concrete
    since: "0.2"
    module: rigid-plate-thickness
    when: supports == "posts" and given(base_anchors.concrete_strength)
    with:
      breadth: base_plate_width
      depth: (base_plate_length + base_anchor_lever) / 2
      steel_area: base_anchors.row_steel_area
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
