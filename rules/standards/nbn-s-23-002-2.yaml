format: 1
kind: module
id: nbn-s-23-002-2
title: NBN S 23-002-2, Calculation of glass
edition: undated
note: The source names no edition.
include: [en-16612@2019]
source: Transcription in petrovrv/tools-petrov-re (GitHub)
basis: secondary
rules:
  wind_duration_factor:
    title: Duration factor for wind
    symbol: k_mod,w
    replaces: true
    value: 0.74

  wind_duration:
    title: Duration of the wind load
    symbol: t_w
    replaces: true
    source: The duration at which the formula of EN 16612 gives 0.74
    basis: derived
    value: 10 min

  barrier_shear_transfer:
    title: Shear transfer under barrier loads
    symbol: ω_q
    replaces: true
    value: 0

  wind_shear_transfer:
    title: Shear transfer under wind
    symbol: ω_w
    replaces: true
    value: 0.2

  laminated_glass:
    title: The glass is laminated
    for: glazed
    utilisation: false
    check: 2 <= plies
    examples:
      - {given: {makeup: "12"}, expect: fail, source: "Transcription in petrovrv/tools-petrov-re (GitHub)"}
