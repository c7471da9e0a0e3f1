format: 1
kind: module
id: stored-code
title: A made-up standard
edition: "2020"
valid_from: 2020-01-01
source: Made up
basis: assumption
not_covered: [Vibration., {text: Fire., for: timber}]
rules:
  floor:
    title: Floor
    input: {choices: {room: A room, corridor: A corridor, stage: A stage}, aliases: {hall: corridor}}
  floor_loads:
    title: Loads
    clause: "6.10"
    table:
      by: [floor]
      columns:
        floor_load: {title: Load, symbol: q_k, unit: kN/m}
        knife_load: {title: Point load, unit: kN}
      rows:
        room, corridor: [2, not-applicable]
        stage: {floor_load: undetermined, knife_load: not-covered}
      sources: [{rows: [stage], basis: unconfirmed}]
  crowding: {title: Crowding, value: 1, stand_in: A stand-in.}
  span_factor:
    title: Span factor
    table: {by: [span, crowding], interpolate: {span: linear}, across: [up to 1, above 1], rows: {2 m: [1, 1], 6 m: [1.2, 1.4]}}
  sag_limit: {title: Limit, value: 20 mm}
  long_span: {title: Long span, for: timber, when: "span > 3[m] and not given(camber)", advice: Consider a camber.}
