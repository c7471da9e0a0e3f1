format: 1
kind: module
id: anchors-form
title: Short labels for the inputs of anchors
since: "0.3"
extends: anchors-in-concrete
form:
  labels:
    concrete_thickness: Concrete thickness, along anchor
    far_edge_distance: Last row to opposite edge
    uncracked_bond_strength: Bond strength, uncracked C20/25
    stand_off: Stand-off, plate to concrete
    stand_off_grouted: Stand-off grouted (≥ 30 N/mm²)
    fixture_restrained: Fixture clamped against rotation
    splitting_reinforcement: Splitting reinforcement (cracks ≤ 0.3 mm)
    steel_tension_factor: Partial factor for steel, tension
    steel_shear_factor: Partial factor for steel, shear
    basic_splitting: Basic splitting resistance, one anchor
