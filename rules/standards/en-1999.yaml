format: 1
kind: module
id: en-1999
title: EN 1999, Design of aluminium structures
edition: undated
note: The source names no edition.
source: Balconette calculation JULB1NB070619 (2019)
basis: published
rules:
  aluminium_material_factor:
    title: Partial factor for aluminium
    symbol: γ_M1
    value: 1.1
