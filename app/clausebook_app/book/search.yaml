# How much a word counts in a search, by the kind of passage in which it stands.
Title: 10
Symbol: 9
Clause: 9
Name: 7
Column: 10
Value: 5
Row: 4
Heading: 4
Choice: 4
Chapter: 3
Member: 2
Note: 2
Basis: 2
Source: 1
Formula: 1
