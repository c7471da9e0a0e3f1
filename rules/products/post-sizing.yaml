format: 1
kind: module
id: post-sizing
title: Masses of posts and their base plates, for sizing
since: "0.3"
extends: posts-and-bases
note: No check reads these rules. Each mass is per metre of barrier, with one post to a bay.
source: Geometry and usual densities, used only to rank sizes
basis: assumption
group: Posts
rules:
  post_density:
    title: Density of post and base plate
    unit: kg/m3
    since: "0.3"
    formula: 2700[kg/m3] if post_metal == "aluminium" else 7850[kg/m3]

  post_mass:
    title: Mass of posts per metre of barrier
    unit: kg/m
    since: "0.3"
    formula: >-
      post_density * (post_member.area if post_is_shaped else post_area) * post_flat_count * post_height / span

  base_plate_mass:
    title: Mass of base plates per metre of barrier
    unit: kg/m
    since: "0.3"
    formula: post_density * base_plate_width * base_plate_length * base_plate_thickness / span
