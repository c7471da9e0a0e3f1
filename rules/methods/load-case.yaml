format: 1
kind: module
id: load-case
title: What a ruleset says of one load case
source: Bound by the ruleset
basis: derived
rules:
  duration: {title: Duration, symbol: t, unit: s, input: {}}
  duration_factor: {title: Duration factor, symbol: k_mod, input: {}}
  shear_transfer: {title: Shear transfer, symbol: ω, input: {}}
