format: 1
kind: module
id: simple-span
title: What every simple span has
source: Elastic beam theory
basis: derived
rules:
  simple_span: {title: Span between supports, symbol: a, unit: mm, formula: length}
