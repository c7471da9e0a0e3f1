format: 1
kind: system
id: post-and-rail
title: Handrail on posts or between walls, with or without infill
include: [handrail, posts-and-bases, angle-brackets]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Geometry
not_covered:
  - Corner joints, and the handrail-to-post connection other than its screws.
  - Anchor slip and, where no concrete is given, base rotation and prying on rows of three or more anchors.
summary:
  Specification:
    Infill: ["{infill}", "{bottom_rail_fixing}"]
rules:
  supports:
    title: Handrail supports
    input:
      choices: {walls: Handrail between two walls, posts: Posts at equal centres}

  span:
    title: Post centres or clear span
    symbol: L
    unit: mm
    input: {min: 300 mm, max: 8 m}

  has_posts: {title: Handrail on posts, replaces: true, basis: derived, formula: supports == "posts"}

  run_ends:
    title: Support at each end of a run of posts
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices: {wall: Run ends at a wall, post: Run ends on a post}
      default: wall
      assumed: true

  end_post_exists:
    title: End post position
    since: "0.2"
    source: Geometry
    basis: derived
    when: supports == "posts" and post_position == "end"
    require: not meets_a_wall
    message: "There is no end post to check: the run ends at a wall."
    note: Check an inner post, or set run_ends to post.

  inner_posts:
    title: Inner posts
    since: "0.2"
    source: The design
    basis: derived
    message: >-
      Inner posts not checked: this calculation is for an end post. Run it again with the post position set to
      inner.
    when: supports == "posts" and post_position == "end"
    check: not_covered("only an end post is checked")

  meets_a_wall:
    title: Handrail fixed to a wall
    since: "0.2"
    source: The design
    basis: derived
    formula: not is_screen and (supports == "walls" or run_ends == "wall")

  # --- The infill ---
  infill:
    title: Infill type
    since: "0.2"
    source: The design
    basis: derived
    note: The loads on a solid infill are applied in every case. With no infill, the tributary height may be reduced.
    input:
      choices: {glass: Glass infill, other: "Bars, mesh or panels (not checked)", none: "Rails only, no infill"}
      default: glass

  is_unglazed:
    title: Barrier without glass
    replaces: true
    source: The design
    basis: derived
    formula: infill if infill != "glass" else not_applicable

  glass_is_not_forgotten:
    title: Infill type and glass build-up
    since: "0.2"
    source: Clausebook's caution
    basis: assumption
    when: infill != "glass"
    require: not (given(makeup) or given(ply_1))
    message: A glass build-up is given, but the infill type is not glass.
    note: Remove infill, so that the glass is checked, or remove the glass.

  infill_strength:
    title: Infill other than glass
    since: "0.2"
    source: The design
    basis: derived
    message: "Infill not checked: these rules check only glass infill."
    when: infill == "other"
    check: not_covered("these rules check only glass")

  infill_foot:
    title: Level of infill base above floor
    symbol: h_u
    unit: mm
    since: "0.3"
    replaces: true
    source: Geometry; short posts stand on an upstand, which takes the wind on its own height
    basis: derived
    formula: max(upstand_height, 0[mm]) if supports == "posts" and given(upstand_height) else 0[mm]

  loaded_height:
    title: Infill height, including rails
    symbol: h_i
    since: "0.2"
    replaces: true
    source: Geometry; the publications' rails add 100 mm to the glass, and bare rails are taken as 300 mm
    basis: derived
    cases:
      - {when: infill == "none", then: 300 mm}
      - otherwise: max(glass_span + 100[mm], barrier_height - infill_foot)

  clamped_pane_fills_the_bay:
    title: Width of a pane clamped to posts
    since: "0.2"
    source: Geometry, allowing 200 mm for a post and two gaps
    basis: derived
    when: posts_carry_the_glass
    require: panel_width >= span - 200[mm] and panel_width <= span
    message: >-
      Pane does not fit the bay: {panel_width} wide at post centres of {span}. It must be 0 to 200 mm narrower
      than the centres.
    note: Correct panel_width, or remove it.

  fascia_depth:
    title: Allowed infill depth below post base
    symbol: d_i
    unit: mm
    since: "0.3"
    source: Clausebook's assumption; on a face the infill may cover the edge of the slab
    basis: assumption
    formula: 250[mm] if post_fixing == "face" else 0[mm]

  infill_is_within_the_posts:
    title: Maximum infill height
    since: "0.3"
    source: Geometry
    basis: derived
    when: supports == "posts" and infill != "none" and given(glass_span)
    require: glass_span <= post_height + fascia_depth
    message: >-
      Infill taller than its posts: {glass_span} of infill on posts of {post_height}, with {fascia_depth} allowed
      below the base. Glass that projects above its posts is not covered.
    note: Correct glass_span, post_height or barrier_height.

  bottom_rail_strength:
    title: Bottom rail spanning between posts
    since: "0.3"
    source: The design
    basis: derived
    message: "Bottom rail not checked: it spans between the posts, and these rules check only the top rail."
    when: infill == "glass" and infill_hangs_on_posts and not (is_screen or posts_carry_the_glass)
    check: not_covered("these rules check only the top rail")

  bottom_fixing_spacing:
    title: Bottom rail screw spacing
    symbol: s_f
    unit: mm
    group: Fixings
    input: {min: 50, max: 2000, default: 450, assumed: true}

  # On posts, the rail moves with them.
  handrail.line.movement:
    title: Total displacement of handrail
    symbol: Δ_r
    replaces: true
    source: Statics
    basis: derived
    formula: max_applicable(post.line.movement, handrail.line.deflection)

  handrail.infill.movement:
    title: Total displacement of handrail
    symbol: Δ_r
    replaces: true
    source: Statics
    basis: derived
    formula: max_applicable(post.infill.movement, handrail.infill.deflection)

  handrail.point.movement:
    title: Total displacement of handrail
    symbol: Δ_r
    replaces: true
    source: Statics
    basis: derived
    formula: max_applicable(post.point.movement, handrail.point.deflection)

  handrail.sustained.movement:
    title: Total displacement of handrail
    symbol: Δ_r
    replaces: true
    source: Statics
    basis: derived
    formula: max_applicable(post.sustained.movement, handrail.sustained.deflection)

  handrail.wind.movement:
    title: Total displacement of handrail
    symbol: Δ_r
    replaces: true
    source: Statics
    basis: derived
    formula: max_applicable(post.wind.movement, handrail.wind.deflection)

parts:
  wall_angle:
    title: Wall bracket
    module: plate-in-bending
    when: meets_a_wall
    with:
      breadth: angle_thickness
      depth: angle_width
      design_stress: angle_proof_stress / max(steel_material_factor, stainless_material_factor)
      design_moment: bracket_force * angle_screw_offset
  wall_anchors:
    title: Wall anchors
    module: concrete-fixing-with-shear
    when: meets_a_wall
    note: >-
      In concrete, every anchor is given the tension of the most loaded. The row is horizontal, parallel to the
      horizontal load.
    with:
      pull: end_reaction * angle_screw_offset / angle_anchor_spacing
      local_pull: local_reaction * angle_screw_offset / angle_anchor_spacing
      service_shear: end_reaction / angle_anchor_count
      local_service_shear: local_reaction / angle_anchor_count
      count: angle_anchor_count
      spacing: angle_anchor_spacing
      rows: 1
      row_spacing: not_applicable
      tension_rows: 1
      eccentricity: 0[mm]
      fixture_thickness: angle_thickness
      design_tension: >-
        load_factor * angle_anchor_count * max_applicable(wall_anchors.tension, wall_anchors.local_tension)
      design_shear: fixing_factor * load_factor * vertical_reaction
      design_shear_along: >-
        load_factor * angle_anchor_count * max_applicable(wall_anchors.shear, wall_anchors.local_shear)
  bottom_fixings:
    title: Bottom rail screws
    module: anchor-shear
    when: infill != "none" and not (is_screen or posts_carry_the_glass)
    note: A point load acts over one screw. A rail carried by the posts has one screw at each end.
    with:
      service_shear: >-
        max_applicable(lower_rail_load * (span / 2 if infill_hangs_on_posts else bottom_fixing_spacing),
        point_load, sustained_load)

headings:
  span:
    [L, Span, Clear span, Overspanning, Stützweite, Spannweite, Portée, Post c/c, Post centres, Post centers,
     Post crs, Post ctrs, Post spacing, c/c, Centres, Crs, Bay, Bay width, h.o.h., h.o.h. afstand,
     Staanderafstand, Balusterafstand, Pfostenabstand, Achsabstand, Achsmaß, Entraxe, Entraxe montants,
     Entraxe poteaux]
  infill: [Infill type, Vulling, Vulelement, Füllung, Remplissage]
