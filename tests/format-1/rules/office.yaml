format: 1
kind: ruleset
id: stored-office
title: A made-up office
include: [stored-code]
source: Made up
basis: assumption
rules:
  sag_limit: {title: House limit, replaces: true, formula: "min_applicable(span / 200, 18[mm])"}
