format: 1
kind: system
id: twin-beams
title: Two beams
traits: [timber]
source: Made up
basis: assumption
rules:
  span: {title: Span, symbol: L, unit: mm, group: Geometry, input: {above: 0, max: 6 m}}
  camber: {title: Camber, unit: mm, input: {default: span / 500}}
  section: {title: Section, input: {choices_from: stiffness, order_by: stiffness, default: plain}}
  stiffness: {title: Stiffness, unit: kNm2, table: {by: [section], rows: {plain: 350}}}
  short: {title: Short enough, utilisation: false, check: "span <= 5[m]"}
parts:
  left: {title: Left beam, module: stored-beam, with: {load: crowding * span_factor * floor_load}}
  right: {same_as: left}
sketch:
  - title: Elevation
    shapes:
      - {box: [0, 0, span, 200], fill: structure}
      - {dimension: [0, -200, span, -200], value: span}
