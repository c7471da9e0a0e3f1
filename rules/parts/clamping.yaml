format: 1
kind: module
id: clamping
title: Glass in a base channel
source: Baidjoe, Van Lancker and Belis (2018)
basis: published
group: Geometry
rules:
  height:
    title: Glass height above channel
    symbol: L
    unit: mm
    input: {min: 200 mm, max: 3 m}

  usual_insertion_depth:
    title: Default glass embedment in channel
    symbol: a
    since: "0.3"
    value: 100 mm

  insertion_depth:
    title: Glass embedment in channel
    symbol: a
    unit: mm
    group: Base channel
    input: {min: 20, max: 500, default: usual_insertion_depth, assumed: true, likely: [80 mm]}

  known_rubber_compression:
    title: Default gasket compression
    symbol: δ_R
    since: "0.2"
    source: The paper's case study leaves it out
    basis: assumption
    value: 0 mm

  rubber_compression:
    title: Gasket compression at channel lip
    symbol: δ_R
    unit: mm
    group: Base channel
    note: In the published tests it added 4 to 9 mm of deflection at the top of the glass.
    input: {min: 0, max: 10, default: known_rubber_compression, assumed: true}

  rubber_movement:
    title: Deflection from gasket compression
    symbol: δ_r
    unit: mm
    source: Baidjoe, Van Lancker and Belis (2018), equations 12 and 13
    formula: rubber_compression * height / insertion_depth
    examples:
      - {given: {rubber_compression: 0.4 mm, height: 1000 mm}, expect: 4.00 mm, source: Worked from the formula}

headings:
  height:
    [H, Ht, Height, Hoogte, Höhe, Hoehe, Hauteur, Glass height, Glass H, Pane height, Panel height,
     Glashoogte, Ruithoogte, Glashöhe, Scheibenhöhe, Hauteur verre, Hauteur vitrage]
  insertion_depth: [Embedment, Glass embedment, Inklemdiepte, Einspanntiefe, Encastrement]
