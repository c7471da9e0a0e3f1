# What a document prints that was worded before its language was chosen: by the engine, or in
# reading a schedule. A test holds each wording to the code that makes it.
#
# A placeholder's name says what becomes of its value. A {figure} gets the decimal mark, a {date}
# its order, and a {word}, {bound} or {message} is translated in turn. Any other stays as it is.
reasons:
  - there is no such requirement
  - these rules hold no value for it
  - the design must give it
  - the code gives no value
  - the code gives no value for row {labels}
  - it works out beyond the range that is allowed for it
  - it is outside the range that its module allows
  - it lies beside a row that has no value
  - it applies only when {formula}
  - it is {word}, but {name} {typed} says {word_2}
  - its demand is negative, so a figure of your own product must be wrong
  - no check applies to this design
  - none of its cases holds
  - "{name} does not apply, and {name_2} joins it with terms that do"
  - the table has no row for this design
  - the table has no row for {name} = {figure}; its rows run {message}
  - from {bound} upwards
  - from {bound} to {bound_2}
  - up to {bound}
  - above {figure}
  - below {figure}
  - overflow, a number too large to work with
  - division by zero
  - the root of a negative number
  - the logarithm of a number that is not above zero
  - the arcsine of a number beyond 1
  - the arccosine of a number beyond 1
  - a number outside the range of a function
  - rounding to a step that is not above zero
  - the two sides of its equation do not cross between its bounds
  - the two sides of its equation jump past each other, and are nowhere equal
  - Check it by other means
  - The row gives no input, so this is the base design.
unused:
  - these rules do not use it
  - no check here depends on it
  - the checks that use it do not apply
  - the design gives {name}
  - "{name} does not depend on it in this design"
  - it applies only when {name} is "{word}"
  - "{name} is given"
  - "{name} is not given"
  - "{name} is {word}"
  - "{message} and {message_2}"
cautions:
  - >-
    {standard} came into force on {date}, after the date of the design. It is used because no
    earlier edition is bundled.
  - >-
    The rules named in {hidden} are not used, because {settings} applies in its place. To use them,
    name their folders there too.
  - "Column {column}, {heading}, has a unit but names no input, and was not checked."
  - "Column {column}, {heading}, holds values of '{name}' but names no input, and was not checked."
  - "Column {column}, {heading}, resembles a rule but names no input, and was not checked."
  - "Column {column}, {heading}, has a usual heading but names no input, and was not checked."
  - "Column {column}, {heading}, names no input, and was not checked."
  - "{heading} stands above the header, where it has no effect."
  - "Sheet {sheet} was read. These name no input, and were not: {sheets}."
  - "Sheet {sheet} was read. These are hidden, and were not: {sheets}."
  - "Sheet {sheet} was read. These are hidden and were not, though they name inputs (--sheet reads one): {sheets}."
  - "Rows that are marked as totals, but hold inputs of their own and were checked: {message}."
  - "Rows that give no input, and so are the base design: {rows}."
  - A quoted cell in row {message} may hold rows that went unchecked.
  - The file was read as Windows-1252. If notes look wrong, save it as UTF-8.
  - >-
    No spreadsheet has calculated this workbook. Its formulas have the values that the program
    which wrote it gave them.
  - >-
    An input is a formula worth 0 in {cells}. It may never have been calculated: recalculate the
    whole workbook, or type the 0.
  - '{message}, where only "{message_2}" changes.'
  - "{message} kept at {value}; {message_2}"
  - "{message} kept at {value}"
  - "{places} and {figure} more"
rows:
  - "Row {figure} of the schedule: {mark}. {typed} was read as {rest}"
  - "Row {figure} of the schedule: {mark}"
  - "{reference}, row {figure}"
  - row {figure}
bands:
  - from {figure} up to {figure_2}
  - from {figure} below {figure_2}
  - above {figure} up to {figure_2}
  - above {figure} below {figure_2}
  - from {figure}
  - above {figure}
  - up to {figure}
  - below {figure}
words:
  # How a value came about, why there is none, and how far it can be trusted
  [given, default, override, not applicable, not covered, required, undetermined, "yes", "no",
   published, secondary, unconfirmed, derived, assumption, confirmed, unsealed,
  # Verdicts, and kinds of rule
   pass, fail, error, input, check, requirement, advice, part,
  # The formula language
   and, or, in, not in, applies, max_applicable, min_applicable, sum_applicable,
  # Headings for what has none
   Results, Code values, "Take care, in the schedule"]
