format: 1
kind: module
id: laminate-and-handrail
title: Laminate and handrail for free-standing glass, Netherlands and Germany
source: Baidjoe, Van Lancker and Belis (2018), Table 4
basis: unconfirmed
rules:
  laminate_and_handrail:
    title: Laminate and handrail
    for: free-standing-glass
    note: Our copy of the table has this in the Dutch row, but it reads like DIN 18008-4 category B.
    advice: >-
      Laminated safety glass of at least 10.10.4 and a continuous handrail may be required.
      This is unconfirmed, so check the national rules.
