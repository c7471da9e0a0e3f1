format: 1
kind: module
id: profile-anchorage
title: Base channel anchorage, per anchor
since: "0.2"
note: >-
  The channel is taken as rigid between its anchors and across its base. Design forces are the characteristic
  loads times the code's load increase factor for fixings and the partial factor.
source: Statics
basis: derived
group: Fixings
axes: The moment at the anchors is greater than at the top of the channel, by the lever of each force.
needs:
  insertion_depth: {title: Glass embedment in channel, unit: mm}
  load_factor: {title: Partial factor for variable actions, unit: 1}
  profile_shear: {title: "Shear from distributed loads, per metre", unit: kN/m}
  profile_point_shear: {title: Shear from point load, unit: kN}
  self_weight_factor: {title: Partial factor for self-weight, unit: 1}
  glass_thickness: {title: Glass thickness excluding interlayers, unit: mm}
  height: {title: Glass height above channel, unit: mm}
  profile_moment: {title: "Moment at top of channel, per metre", unit: kNm/m}
  upstand_height: {title: Upstand height (floor to exposed glass), unit: mm}
  fixing_factor: {title: Load increase factor for fixings, unit: 1}
  vertical_load: {title: Vertical point load on handrail, unit: kN}
  vertical_line_load: {title: Vertical line load on handrail (separate case), unit: kN/m}
rules:
  profile_position:
    title: Base channel fixing position
    input:
      choices: {top: Base channel top-fixed to the slab, face: Base channel side-fixed to the slab edge}
      default: top
      assumed: true

  profile_anchor_spacing:
    title: Anchor spacing along channel
    symbol: s
    unit: mm
    input: {min: 50, max: 1000}

  profile_anchor_lever:
    title: Distance from anchors to channel bearing edge
    symbol: d_p
    unit: mm
    note: The load can act in either direction, so the smaller of the two distances applies.
    input: {min: 10, max: 500}

  profile_lip_height:
    title: "Channel top above slab (side-fixed: above anchors)"
    symbol: h_p
    unit: mm
    source: Clausebook's assumption
    basis: assumption
    input: {min: 20, max: 1000, default: "insertion_depth + 20[mm]", assumed: true}

  profile_anchor_force:
    title: Horizontal design force per anchor
    symbol: H_Ed
    unit: kN
    note: The point load is taken by a single anchor.
    formula: load_factor * max_applicable(profile_shear * profile_anchor_spacing, profile_point_shear)

  profile_anchor_weight:
    title: Design self-weight of glass per anchor
    symbol: G_Ed
    unit: kN
    formula: >-
      self_weight_factor * 25[kN/m3] * glass_thickness * (height + insertion_depth) * profile_anchor_spacing

  profile_anchor_down_force:
    title: Vertical design force per anchor
    symbol: V_Ed
    unit: kN
    since: "0.3"
    note: The vertical point load is taken by a single anchor.
    formula: >-
      profile_anchor_weight + fixing_factor * load_factor
      * max_applicable(vertical_load, vertical_line_load * profile_anchor_spacing, 0[kN])

  profile_turning_arm:
    title: Lever arm about bearing edge
    symbol: z_H
    unit: mm
    cases:
      - {when: profile_position == "face", then: profile_lip_height + profile_anchor_lever}
      - otherwise: profile_lip_height

  profile_glass_offset:
    title: Offset of glass from slab face
    symbol: e_g
    unit: mm
    since: "0.3"
    source: Clausebook's assumption
    basis: assumption
    input: {min: 10, max: 500, default: 50, assumed: true, likely: [80 mm]}

  profile_anchor_moment:
    title: Design moment per anchor
    symbol: M_Ed
    unit: kNm
    formula: >-
      load_factor * profile_moment * profile_anchor_spacing + profile_anchor_force * profile_turning_arm
      + (profile_anchor_down_force * (profile_glass_offset + profile_anchors.stand_off) if profile_position == "face"
      else profile_anchor_force * profile_anchors.stand_off)

  profile_face_has_two_edges:
    title: Both edge distances for a side-fixed channel
    when: profile_position == "face" and given(profile_anchors.concrete_strength)
    require: given(profile_anchors.far_edge_distance)
    message: "Second edge distance missing: a side-fixed channel needs the distance to both edges of the slab face."
    note: Give profile_anchors.far_edge_distance, from the anchors to the other edge of the slab face.

  profile_reaches_the_glass:
    title: Channel height consistent with glass position
    source: Geometry
    basis: derived
    when: given(profile_anchors.concrete_strength)
    require: >-
      profile_lip_height >= (insertion_depth if profile_position == "top"
      else upstand_height + profile_anchors.edge_distance)
    message: >-
      Top of channel too low: {profile_lip_height} given. It must be at least the glass embedment if top-fixed,
      or the upstand plus the anchor edge distance if side-fixed.
    note: Correct profile_lip_height. For a side-fixed channel, upstand_height is the level of its top above the slab.

  profile_is_on_the_concrete:
    title: Channel bearing within the concrete
    when: given(profile_anchors.concrete_strength)
    require: profile_anchor_lever <= min(profile_anchors.edge_distance, profile_anchors.far_edge_distance)
    message: >-
      Channel overhangs the concrete: its bearing edge is {profile_anchor_lever} from the anchors, which is more
      than the smaller edge distance.
    note: For profile_anchor_lever, count only the part of the channel that bears on concrete.

  profile_anchors.concrete:
    title: Anchorage in concrete (see channel fixings)
    replaces: true
    check: not_applicable

parts:
  profile_seat:
    title: Channel bearing
    module: rigid-plate-on-concrete
    when: given(profile_anchors.concrete_strength)
    with:
      breadth: profile_anchor_spacing
      depth: profile_anchor_lever
      steel_area: profile_anchors.row_steel_area
      row_count: 1
      row_gap: 0[mm]
      design_moment: profile_anchor_moment
      concrete_strength: profile_anchors.concrete_strength
  profile_anchors:
    title: Channel anchors
    module: anchors-in-concrete
    with:
      count: 1
      spacing: not_applicable
      rows: 1
      row_spacing: not_applicable
      tension_rows: 1
      eccentricity: 0[mm]
      neighbour_distance: profile_anchor_spacing
      usual_side_distance: 10[m]
      design_tension: profile_seat.row_tension
      design_shear: profile_anchor_down_force if profile_position == "face" else profile_anchor_force
      design_shear_along: 0[kN]

headings:
  profile_position: [Fixing, Fixing type, Mounting, Montage, Bevestiging, Befestigung, Fixation, Pose]
  profile_anchor_spacing:
    [Anchor c/c, Anchor centres, Fixing c/c, Fixing centres, Ankerafstand, Dübelabstand, Entraxe chevilles]
