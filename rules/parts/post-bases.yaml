format: 1
kind: module
id: post-bases
title: Post base, with its plate, weld, bolts and anchors
id_since: "0.2"
include: [en-1993-1-4, en-1993-1-8, base-plate, post-socket]
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
group: Post bases
needs:
  post_has_a_grade: Post grade known
  post_member.welded_yield_stress: {title: Post yield or proof strength at weld (HAZ), unit: N/mm2}
  post_yield_stress: {title: Post yield strength, unit: N/mm2}
  post_member.welded_strength: {title: Post tensile strength at weld (HAZ), unit: N/mm2}
  post_member.correlation_factor: {title: Fillet weld correlation factor, unit: 1}
  post_foot_stress: {title: Yield strength at base (HAZ if welded aluminium), unit: N/mm2}
  post_wall_thickness: {title: Post wall thickness, unit: mm}
  post_material_factor: {title: Partial factor for post material, unit: 1}
  supports: Handrail supports
  post_young_modulus: {title: Post modulus of elasticity, unit: N/mm2}
  post_is_published: Post of the published calculation
  post_is_shaped: Post properties calculated from shape
  post_section_shape: Post section shape
  post_flat_count: {title: Number of flats per post, unit: 1}
  post_resisting_modulus: {title: Section modulus for the section class, unit: cm3}
  post_member.bar_strength: {title: "Post tensile strength, as bar", unit: N/mm2}
  post_depth: {title: "Post depth, parallel to horizontal load", unit: mm}
  post_breadth: {title: "Post width, across horizontal load", unit: mm}
rules:
  # --- The foot ---
  post_fixing:
    title: Post fixing
    since: "0.2"
    source: The design
    basis: derived
    input:
      choices:
        top: Top-fixed
        face: Side-fixed
        socket: Posts grouted into sockets
      default: top
      assumed: true

  post_has_a_plate:
    title: Post on a base plate
    since: "0.3"
    source: The design
    basis: derived
    formula: supports == "posts" and post_fixing != "socket"

  # --- The weld ---
  weld_type:
    title: Weld type, post to base plate
    note: A fillet weld has a 6 mm leg unless its throat is given.
    input:
      default: fillet-6mm
      assumed: true
      choices:
        fillet-6mm: Continuous fillet weld
        full-strength: Full-strength butt weld

  weld_throat:
    title: Fillet weld throat thickness
    symbol: a
    unit: mm
    since: "0.2"
    source: The throat of the publication's 6 mm fillet
    input: {min: 2, max: 20, default: 4.2, assumed: true, likely: [3 mm]}

  fillet_capacity:
    title: Transverse resistance of 6 mm fillet weld
    symbol: f_w,6
    value: 1.155 kN/mm

  weld_metal_factor:
    title: Reduction factor for steel below S275
    symbol: k_w
    since: "0.2"
    source: Clausebook's assumption; a weld loses less than the yield stress does
    basis: assumption
    formula: min(post_yield_stress, base_plate_yield_stress, 275[N/mm2]) / 275[N/mm2]

  ungraded_weld_strength:
    title: Weld strength for a part with no grade
    since: "0.2"
    source: That of S235, lessened with the yield stress
    basis: assumption
    symbol: f_u/β_w
    unit: N/mm2
    formula: 450[N/mm2] * min(min(post_yield_stress, base_plate_yield_stress) / 235[N/mm2], 1)

  graded_weld_strength:
    title: Weld strength for the post grade
    symbol: f_u/β_w
    unit: N/mm2
    since: "0.3"
    source: The metal's properties
    basis: derived
    cases:
      - when: post_section_shape == "flat"
        then: min_applicable(post_member.welded_strength, post_member.bar_strength) / post_member.correlation_factor
      - otherwise: post_member.welded_strength / post_member.correlation_factor

  weld_strength:
    title: Weld strength of the weaker part
    symbol: f_u/β_w
    unit: N/mm2
    since: "0.2"
    source: The properties of the weaker of the two parts
    basis: derived
    wiring: true
    cases:
      - {when: not post_has_a_grade, then: ungraded_weld_strength}
      - when: base_plate_yield_stress < post_member.welded_yield_stress
        then: min(graded_weld_strength, ungraded_weld_strength)
      - otherwise: graded_weld_strength

  throat_capacity:
    title: Fillet weld resistance, simplified method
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
    title: Resistance of the specified weld
    symbol: f_w,Rd
    unit: kN/mm
    since: "0.2"
    source: The publication's fillet for its own post, and otherwise the throat
    basis: derived
    note: Where the weld is a full-strength butt weld, it has the resistance of the post wall.
    cases:
      - {when: weld_type == "full-strength", then: post_foot_stress * post_wall_thickness / post_material_factor}
      - {when: post_has_a_grade or given(weld_throat), then: throat_capacity}
      - otherwise: weld_metal_factor * fillet_capacity

  weld_capacity:
    title: Design weld resistance per unit length
    symbol: f_w,Rd
    unit: kN/mm
    input: {above: 0, max: 50, default: known_weld_capacity}
    examples:
      - {given: {weld_type: full-strength, post_section: shs-60x60x5, supports: posts}, expect: 1.375 kN/mm, source: Worked from the formula}

  weld_suits_the_post:
    title: Post grade for the weld check
    since: "0.2"
    source: Clausebook's caution
    basis: assumption
    when: post_has_a_plate and not (given(weld_capacity) or post_has_a_grade)
    require: post_young_modulus >= 190000[N/mm2]
    message: >-
      Weld resistance unknown: the post has no grade, and its modulus of {post_young_modulus} is too low for
      steel.
    note: Give post_material, or a weld_capacity that allows for HAZ softening.

  weld_modulus:
    title: Section modulus of weld line
    symbol: W_w
    unit: mm2
    since: "0.2"
    source: Geometry. The weld follows the post's outline, however thick the post is
    basis: derived
    note: Where a post is of twin flats, their inner faces are ignored, as a welder may not reach them.
    cases:
      # A full-strength weld has the resistance of the post. The published post keeps its elastic check.
      - when: weld_type == "full-strength" and not given(weld_capacity) and (post_has_a_grade or not post_is_published)
        then: post_flat_count * post_resisting_modulus / post_wall_thickness
      - {when: not post_is_shaped, then: not-applicable}
      - {when: post_section_shape == "chs", then: pi * post_depth^2 / 4}
      - otherwise: post_flat_count * post_breadth * post_depth + post_depth^2 / 3

parts:
  weld:
    title: Post base weld
    module: post-weld
    when: post_has_a_plate
    with: {line_modulus: weld_modulus}

headings:
  post_fixing: [Fixing, Fixing type, Mounting, Montage, Bevestiging, Befestigung, Fixation, Pose]
