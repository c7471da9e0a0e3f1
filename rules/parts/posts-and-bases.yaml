format: 1
kind: module
id: posts-and-bases
title: Inner posts, welded to anchored base plates
include: [handrail, posts]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Post bases
rules:
  post_height:
    title: Height of the load above the base plate
    symbol: L_p
    unit: mm
    group: Posts
    note: The publication's 1135 mm, and more for a barrier above 1100 mm.
    input: {min: 300 mm, max: 3.5 m, default: "max(1135[mm], barrier_height + 35[mm])"}

  short_post:
    title: Short post
    source: This project's caution
    basis: assumption
    when: supports == "posts" and post_height < barrier_height
    advice: The post is shorter than the barrier. That holds only if its base stands on an upstand.

  post_stiffness:
    title: Bending stiffness of the post
    symbol: EI_p
    unit: kNm2
    source: Elastic beam theory
    basis: derived
    formula: post_modulus * post_second_moment

  post_resistance:
    title: Moment resistance of the post
    symbol: M_Rd,p
    unit: kNm
    formula: post_plastic_modulus * post_yield_stress / steel_material_factor
    examples:
      - {given: {post_section: shs-60x60x5}, expect: 5.75 kNm, source: "Balconette calculation B2WB6060300150BPR (2019)"}

  post_force:
    title: Service load on a post in the worst case
    symbol: F_p
    unit: kN
    source: Statics
    basis: derived
    when: supports == "posts"
    formula: >-
      max_applicable(post.line.force, post.infill.force, post.wind.force,
      point_load, rail_point_load, sustained_load)

  base_moment:
    title: Design moment at the foot of a post
    symbol: M_b
    unit: kNm
    source: Statics
    basis: derived
    formula: >-
      max_applicable(post.line.design_moment, post.infill.design_moment, post.wind.design_moment,
      post.point.design_moment, post.rail_point.design_moment, post.sustained.design_moment)

  base_plate_width:
    title: Width of the base plate, along the barrier
    symbol: b_bp
    unit: mm
    input: {min: 50, max: 1000, default: 300}

  base_plate_thickness:
    title: Thickness of the base plate
    symbol: t_bp
    unit: mm
    input: {min: 4, max: 60, default: 15}

  base_plate_yield_stress:
    title: Yield stress of the base plate
    symbol: f_y,bp
    unit: N/mm2
    input: {min: 100, max: 700, default: 275}

  weld_type:
    title: Weld between post and base plate
    input:
      default: fillet-6mm
      choices: {fillet-6mm: Continuous 6 mm fillet, full-strength: Full-strength butt}

  fillet_capacity:
    title: Transverse capacity of a 6 mm fillet weld
    symbol: f_w,6
    value: 1.155 kN/mm

  weld_capacity:
    title: Design capacity per length of weld
    symbol: f_w,Rd
    unit: kN/mm
    note: A full-strength weld is as strong as the wall of the post.
    input:
      above: 0
      max: 20
      default: >-
        fillet_capacity if weld_type == "fillet-6mm"
        else post_yield_stress * post_wall_thickness / steel_material_factor
    examples:
      - {given: {weld_type: full-strength, post_section: shs-60x60x5}, expect: 1.375 kN/mm, source: Worked from the formula}

  base_anchor_count:
    title: Anchors on each side of the base plate
    symbol: n_b
    input: {min: 1, max: 12, whole: true, default: 4}

  base_anchor_lever:
    title: Distance between the two rows of anchors
    symbol: z_b
    unit: mm
    input: {min: 20, max: 1000, default: 120}

  base_bolt_capacity:
    title: Design tension capacity of a bolt's steel
    symbol: F_t,Rd
    unit: kN
    note: The default is for M12, grade 8.8.
    input: {above: 0, max: 1000, default: 37.8}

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

# A point load is worst for a post at its head, and for the pair at mid-span, where each post has half.
parts:
  post.line:
    title: Post, line load
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: line_load * span, rail: handrail.line.deflection, share: 1}
  post.infill:
    title: Post, uniform load on the glass
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: infill_line_load * span, rail: handrail.infill.deflection, share: 1}
  post.point:
    title: Post, point load on the glass
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: point_load, rail: handrail.point.deflection, share: 0.5}
  post.rail_point:
    title: Post, point load at rail height
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: rail_point_load, rail: handrail.rail_point.deflection, share: 0.5}
  post.sustained:
    title: Post, long-term load
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: sustained_load, rail: handrail.sustained.deflection, share: 0.5}
  post.wind:
    title: Post, wind
    module: [post-member, cantilever-tip]
    when: supports == "posts"
    with: {force: wind_line_load * span, rail: handrail.wind.deflection, share: 1}

  base_plate:
    title: Base plate
    module: plate-in-bending
    when: supports == "posts"
    with:
      breadth: base_plate_width
      depth: base_plate_thickness
      design_stress: base_plate_yield_stress / steel_material_factor
      design_moment: base_moment
  weld:
    title: Weld
    module: post-weld
    when: supports == "posts"
  base_anchors:
    title: Base anchors
    module: [anchor-tension, anchor-shear]
    when: supports == "posts"
    with:
      pull: >-
        post_force * (post_height + base_plate_thickness) / (base_anchor_count * base_anchor_lever)
      slide: post_force / (2 * base_anchor_count)
      local_pull: not_applicable
      local_slide: not_applicable
      dead_pull: not_applicable
