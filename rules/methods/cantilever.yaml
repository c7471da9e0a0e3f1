format: 1
kind: module
id: cantilever
title: What every cantilever has
source: Elastic beam theory
basis: derived
rules:
  moment:
    title: Service moment at the root
    symbol: M
    unit: kNm
    formula: force * load_height

  simple_span:
    title: Span between supports
    unit: mm
    formula: undetermined("Wölfel-Bennison is for simple spans, not cantilevers; use omega or eet")
