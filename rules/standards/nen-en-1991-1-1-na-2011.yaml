format: 1
kind: module
id: nen-en-1991-1-1-na
title: Dutch national annex to EN 1991-1-1, Imposed loads
edition: "2011"
include: [occupancy]
source: Baidjoe, Van Lancker and Belis (2018), Table 3
basis: published
group: Use and place
rules:
  use_category:
    title: Kind of space for the use
    source: This project's reading of the row descriptions
    basis: assumption
    table:
      by: [use]
      rows:
        dwelling-internal, dwelling-balcony: private
        residential-shared: shared
        office, circulation, restaurant, fixed-seating, retail: other
        crowd: crowd

  category:
    title: Kind of space
    input:
      default: use_category
      choices:
        private: Residential, not shared
        shared: Residential, shared
        cell: Cells
        crowd: Spaces for crowds
        other: All other spaces

  crowd_loading:
    title: The load is from a crowd
    formula: category == "crowd"
    examples:
      - {given: {category: other}, expect: "no", source: "Baidjoe, Van Lancker and Belis (2018), Table 3"}

  barrier_loads:
    title: Loads on a barrier, each a separate case
    table:
      by: [category]
      columns:
        line_load: {title: Line load, symbol: q_k, unit: kN/m}
        rail_point_load: {title: Point load at rail height (zone a), symbol: Q_k, unit: kN}
        point_load: {title: Point load on the infill (zone b), symbol: F_k, unit: kN}
        sustained_load: {title: Long-term point load (zones a and b), symbol: F_lt, unit: kN}
      rows:
        private: [0.3, 0.5, 0.35, 0.2]
        shared: [0.5, 1, 0.35, 0.2]
        cell: [0.5, 1, 0.5, 0.3]
        crowd: [3, 1, 0.7, 0.5]
        other: [0.8, 1, 0.7, 0.5]

  load_durations:
    title: Duration of each load
    table:
      by: [category]
      columns:
        rail_duration: {title: Duration of the loads at rail height, symbol: t_a, unit: min}
        point_duration: {title: Duration of the point load, symbol: t_b, unit: s}
        sustained_duration: {title: Duration of the long-term load, symbol: t_lt, unit: h}
      rows:
        private, shared, cell: [1 min, 10 s, 24 h]
        crowd, other: [5 min, 5 min, 168 h]

  infill_load: {title: Uniform load on the infill, symbol: p_k, unit: kN/m2, value: not-applicable}
