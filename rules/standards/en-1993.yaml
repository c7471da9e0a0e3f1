format: 1
kind: module
id: en-1993
title: EN 1993, Design of steel structures
edition: undated
note: The source names no edition.
source: Balconette calculation B2WB6060300150BPR (2019)
basis: published
rules:
  steel_material_factor:
    title: Partial factor for steel sections
    symbol: γ_M0
    value: 1.0
