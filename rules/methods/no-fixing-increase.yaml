format: 1
kind: module
id: no-fixing-increase
title: Fixings, where no increase of load is known
rules:
  fixing_factor:
    title: Increase of the load on fixings
    symbol: k_fix
    source: No increase was found for this code
    basis: assumption
    value: 1.0
