format: 1
kind: module
id: glass-elasticity
title: Elastic constants of glass
source: Baidjoe, Van Lancker and Belis (2018), Table 2
basis: published
group: Glass
rules:
  glass_modulus:
    title: Elastic modulus of glass
    symbol: E
    unit: N/mm2
    input: {min: 50000, max: 90000, default: 70000}

  glass_poisson_ratio:
    title: Poisson's ratio of glass
    symbol: ν
    value: 0.23

  stiff_glass:
    title: Elastic modulus above the code value
    since: "0.2"
    when: glass_modulus > 70000[N/mm2]
    advice: >-
      The elastic modulus used for the glass exceeds the code value of 70000 N/mm², which reduces the
      calculated deflection.
