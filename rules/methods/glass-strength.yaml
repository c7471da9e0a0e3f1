format: 1
kind: module
id: glass-strength
title: Design strength of glass in one load case, by the IStructE guide and EN 16612
include: [load-case]
source: Balconette calculation FJUL21.5LAM150517 (2017)
basis: published
rules:
  annealed_share:
    title: Strength of the annealed glass
    symbol: f_a;d
    unit: N/mm2
    formula: duration_factor * surface_factor * annealed_strength / annealed_material_factor
    examples:
      - given: {duration_factor: 0.89, annealed_material_factor: 1.6}
        expect: 25.03 N/mm2
        source: Balconette calculation FJUL21.5LAM150517 (2017)

  design_strength:
    title: Design strength of the glass
    symbol: f_g;d
    unit: N/mm2
    formula: >-
      edge_factor * annealed_share if glass_type == "annealed"
      else annealed_share
      + process_factor * (prestressed_strength - annealed_strength) / prestress_material_factor
    examples:
      - given: {glass_type: toughened, duration_factor: 0.89, annealed_material_factor: 1.6}
        expect: 87.53 N/mm2
        source: Balconette calculation FJUL21.5LAM150517 (2017)
      - given: {glass_type: annealed, edge_finish: seamed, annealed_share: 20 N/mm2}
        expect: 18.0 N/mm2
        source: Worked from the formula
