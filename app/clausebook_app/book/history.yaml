# The heading under which two versions of a rule are compared, for each key of a rule file.
headings:
  title: Title
  for: Only for
  output: Listed in results under
  digits: Digits shown
  wiring: Left out of workings
  utilisation: Has a utilisation
  replaces: Replaces an earlier rule
  adds_rows: Adds rows to a table
  formerly: Also called
  since: Added in release
  stand_in: Stand-in
  group: Group in the form
  module: Worked on sheet
  include: Includes
  valid_from: In force from
  valid_to: In force until
  min: At least
  above: More than
  max: At most
  whole: A whole number
  aliases: Other spellings
  excludes: Not to be given with
  order_by: Choices ranked by
# Those of the keys that hold a formula.
formulas:
  formula: Formula
  check: Check
  require: Requirement
  when: Only when
  same_as: Another name for
# The keys that only say something of a rule, and so come last.
descriptive: [title, symbol, clause, source, basis, stand_in, note, replaces]
