format: 1
kind: module
id: anchor-shear
title: Shear force on an anchor
source: Statics
basis: derived
group: Fixings
rules:
  slide: {title: Service shear on one fixing, symbol: V_k, unit: kN, input: {}}
  local_slide: {title: Service shear from the point load beside it, symbol: "V_k,loc", unit: kN, input: {}}

  shear_capacity:
    title: Working shear that a fixing can take
    symbol: V_R
    unit: kN
    input: {above: 0, max: 1000}

  shear:
    title: Shear per fixing
    symbol: V
    unit: kN
    output: Fixing forces (working loads)
    formula: fixing_factor * slide

  local_shear:
    title: Shear with the point load beside it (governs)
    symbol: V_loc
    unit: kN
    output: Fixing forces (working loads)
    formula: fixing_factor * local_slide

  shear_strength:
    title: Shear
    check: >-
      max_applicable(shear, local_shear) <= shear_capacity if given(shear_capacity)
      else not_covered("the design gives no capacity")
