// Sets the book that content.py describes. Every string arrives as JSON and stays a string.
#import "../report/blocks.typ": (
  breaking-long-words, equation, grey, hairline, in-language, inks, navy, page-footer, ruled, scaled,
  table-block, tr, wash, washes,
)
#let book = json("/data.json")

#let amber = inks.undetermined
#let (gutter, margin, gap) = (11mm, 39mm, 4mm)

#set document(title: book.title + ". " + book.subtitle, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, ligatures: false)
#show: in-language
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"), size: 1em)
#show math.frac: math.display
#set par(leading: 0.5em, spacing: 0.7em)
#set list(spacing: 0.6em)
#show: breaking-long-words

#let small(body) = text(size: 8.5pt, fill: grey, body)
#let warning(body) = text(fill: amber, weight: "bold", body)
// A unit is not to break at its stroke.
#let unbroken(it) = {
  let found = it.match(regex(" (\\(\\S{1,20}\\))$"))
  if found == none { it } else [#it.slice(0, found.start) #box(found.captures.first())]
}
#let name(it) = text(size: 8.5pt, hyphenate: false, it.replace(regex("[._]"), found => found.text + "\u{200b}"))

#let shortened(it) = if it.clusters().len() > 70 { it.clusters().slice(0, 68).join() + "…" } else { it }
#let running-head = context {
  let chapters = query(heading.where(level: 1).or(heading.where(level: 2)))
  let page-of(it) = it.location().page()
  let at-top = chapters.filter(it => page-of(it) == here().page() and it.location().position().y < 30mm)
  let before = chapters.filter(it => page-of(it) < here().page())
  if at-top == () and before != () {
    small(grid(columns: (auto, 1fr), gutter: 2em, shortened(book.title), align(right, before.last().supplement)))
  }
}
#set page(paper: "a4", margin: (x: 17mm, top: 20mm, bottom: 20mm), header: running-head, footer: page-footer(book.footer))

#show heading: set text(fill: navy)
#show heading.where(level: 1): it => block(above: 2.2em, below: 0.8em, sticky: true, text(size: 17pt, it.body))
#show heading.where(level: 2): it => block(
  width: 100%, above: 1.7em, below: 0.5em, sticky: true, inset: (bottom: 4pt),
  stroke: (bottom: 0.8pt + navy), text(size: 13pt, it.body),
)
// An entry's heading is only its bookmark.
#show heading.where(level: 3): none
#let section(title) = block(above: 1.5em, below: 0.7em, sticky: true, text(size: 13pt, weight: "bold", fill: navy, title))

// --- Small pieces ---
#let to(number, body) = link(label(number), body)
#let number(it) = to(it, text(fill: navy, weight: "bold", it))
#let links(all) = all.map(it => [#number(it.number)~#to(it.number, it.title)]).join("; ")
#let remark(it) = {
  set text(fill: amber) if it.warns
  [#it.text #links(it.links)]
}
#let remarks(all) = for it in all { block(spacing: 0.6em, if it.minor { small(remark(it)) } else { text(size: 9pt, remark(it)) }) }
#let seal(it) = [#if it.version == none { warning(tr("unsealed")) } else [v#it.version] #text(size: 7.5pt, it.hash)]
#let cell-inset = (x: 4pt, y: 3.5pt)

// --- Mathematics ---
// This gives plain lines one height, so that neighbouring cells share their baseline.
#let strut = box(width: 0pt, height: 1.1em, baseline: 0.32em)

#let run(pieces, room) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  strut
  for piece in pieces { if type(piece) == str { piece } else { scaled(equation(piece), room) } }
}

#let cases(it, room) = {
  let lead = run(it.lead, room / 2)
  let rest = room - measure(lead).width - 8pt
  let widest(key) = calc.max(..it.cases.map(case => measure(run(case.at(key), rest)).width))
  let (values, conditions) = (widest("value"), widest("condition"))
  let body = if values + calc.min(conditions, rest / 2) + 12pt <= rest {
    let left = rest - values - 12pt
    grid(
      columns: (values + 0.1pt, left), column-gutter: 11pt, row-gutter: 3pt, align: horizon,
      ..it.cases.map(case => (run(case.value, values + 0.1pt), run(case.condition, left))).flatten(),
    )
  } else {
    // Too wide to stand side by side: a condition that does not fit goes under its value.
    stack(spacing: 5pt, ..it.cases.map(case => {
      let (value, condition) = (run(case.value, rest), run(case.condition, rest - 12pt))
      let fits = measure(value).width + measure(condition).width + 12pt <= rest
      block(width: rest, if fits { value + h(11pt) + condition } else {
        stack(spacing: 2pt, value, pad(left: 12pt, condition))
      })
    }))
  }
  let bracket = block(stroke: (left: 0.7pt), radius: (left: 4pt), inset: (left: 6pt, y: 2pt), body)
  grid(columns: 2, column-gutter: 2pt, align: horizon, lead, bracket)
}

#let statement(it) = layout(size => {
  set par(leading: 0.55em)
  if it.cases.len() > 1 { cases(it, size.width) } else {
    set par(hanging-indent: 1.2em) if it.lead != ()
    let lead = run(it.lead, size.width / 2)
    par(lead + run(it.cases.first().value, size.width - calc.max(12pt, measure(lead).width + 1pt)))
  }
})

#let lines(all, labels) = for it in all {
  block(spacing: 0.45em, if it.label == "" { statement(it) } else {
    grid(columns: (labels, 1fr), column-gutter: 5pt, align: horizon, strut + small(it.label), statement(it))
  })
}

// A name in words is text, and a long one wraps.
#let symbol-of(node) = if node == none { none } else if node.first() != "word" { equation(node) } else {
  box(width: if node.last().len() > 26 { 36mm } else { auto }, node.last())
}
#let terms(all) = if all != () {
  set text(size: 9pt)
  block(spacing: 0.75em, grid(
    columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 4.5pt,
    ..all.map(it => (
      symbol-of(it.symbol), [#to(it.meaning.number, unbroken(it.meaning.title))~~#number(it.meaning.number)],
    )).flatten(),
  ))
}

// --- Tables ---
#let cell(it) = {
  if it.symbol != none { equation(it.symbol); if it.text != "" { h(0.4em) } }
  it.text
  if it.mark != "" { super(typographic: false, size: 0.8em, baseline: -0.3em, " " + it.mark) }
}

#let grid-of(it) = {
  set text(size: 9pt)
  let count = it.header.len()
  let head = it.header.map(each => strong(cell(each)))
  if it.across != none {
    let corner = head.slice(0, it.keys).map(table.cell.with(rowspan: 2))
    head = (..corner, table.cell(colspan: count - it.keys, align: center, cell(it.across)), ..head.slice(it.keys))
  }
  block(spacing: 0.8em, breakable: it.rows.len() > if it.across == none { 10 } else { 20 }, table(
    columns: count, inset: (x: 5pt, y: 3pt),
    align: (column, _) => bottom + if column < it.keys { left } else { right },
    stroke: (column, _) => (y: hairline, left: if column == it.keys and column > 0 { hairline }),
    fill: (_, row) => if row < if it.across == none { 1 } else { 2 } { wash },
    table.header(..head), ..it.rows.map(row => row.map(cell)).flatten(),
  ))
}

#let column-list(all) = {
  set text(size: 9pt)
  let rows = all.map(it => (
    if it.symbol != none { equation(it.symbol) + h(8pt) },
    [#it.title #for each in it.remarks [\ #small(remark(each))]], text(fill: grey, name(it.name)), small(seal(it.seal)),
  ))
  block(spacing: 0.8em, grid(columns: (auto, 1fr, auto, margin), column-gutter: (0pt, gap, gap), row-gutter: 4.5pt, ..rows.flatten()))
}

#let uses(all) = {
  set text(size: 9pt)
  let (plain, bound) = (all.filter(use => use.bindings == ()), all.filter(use => use.bindings != ()))
  for use in plain { block(spacing: 0.8em, sticky: true)[#tr("Worked as part") #links((use.part,)) #small[(#use.name)]] }
  let rows = bound.map(use => (
    table.cell(rowspan: use.bindings.len(), breakable: use.bindings.len() > 12)[#links((use.part,)) \ #text(fill: grey, name(use.name))],
    use.bindings.map(it => (it.line.label, move(dy: -1pt, statement(it.line)) + remarks(it.remarks), terms(it.terms))),
  ))
  if bound != () {
    block(above: 0.9em, below: 1.4em, breakable: bound.map(use => use.bindings.len()).sum() > 10, ruled(
      inset: cell-inset, columns: (35mm, 32mm, 1fr, 1.5fr),
      table.header(..(tr("Worked as part"), tr("Input"), tr("Set to"), tr("Where")).map(strong)), ..rows.flatten(),
    ))
  }
}

// --- Entries and chapters ---
#let provenance(it) = {
  set text(size: 8.5pt, fill: grey)
  set par(leading: 0.4em)
  let basis = if it.basis == "unconfirmed" { warning(book.words.at(it.basis)) } else { book.words.at(it.basis, default: none) }
  let said = (
    text(fill: black, name(it.name)),
    if it.clause != "" { text(fill: black, weight: "bold", it.clause) },
    (basis, if it.seal != none { seal(it.seal) }).filter(each => each != none).join(", "),
  )
  said.filter(each => each != none).join(linebreak())
}

#let entry(it, chapter) = {
  let judges = it.kind in ("check", "requirement")
  let title = block(below: 0.65em, sticky: true, {
    strong(unbroken(it.title))
    if it.kind not in ("value", "formula", "table") [ #h(3pt) #text(size: 7pt, fill: grey, tracking: 0.4pt, upper(book.words.at(it.kind)))]
  })
  let stated = {
    title
    if it.choices != () {
      set text(size: 9pt)
      let rows = it.choices.map(((word, meaning)) => (word, text(fill: grey, meaning)))
      let choices = grid(columns: 2, column-gutter: 10pt, row-gutter: 4.5pt, ..rows.flatten())
      block(spacing: 0.7em, grid(columns: (17mm, 1fr), column-gutter: 5pt, small(tr("Choices")), choices))
    }
    lines(it.lines, if it.kind == "part" { 44mm } else { 17mm })
    terms(it.terms)
  }
  let closing = {
    remarks(it.remarks.filter(each => not each.minor))
    if it.source not in ("", chapter.source) { block(spacing: 0.6em, small(tr("Source: {source}", source: it.source))) }
    remarks(it.remarks.filter(each => each.minor))
    let users = if it.used_by.len() > 6 { it.used_by.map(each => number(each.number)).join(", ") } else { links(it.used_by) }
    if it.used_by != () { block(spacing: 0.6em, small[#tr("Used by") #users]) }
  }
  let is-wide = it.grids != ()
  let head = grid(
    columns: (gutter, 1fr, gap, margin), text(fill: navy, weight: "bold", it.number),
    if is-wide { stated } else { stated + closing }, [], provenance(it),
  )
  let whole = {
    block(breakable: not is-wide, sticky: is-wide, below: 0.8em, {
      place(heading(level: 3, outlined: false, bookmarked: true, it.number + " " + it.title))
      place[#metadata(none)#label(it.number)]
      head
    })
    if is-wide { pad(left: gutter, {
      it.grids.map(grid-of).join(block(sticky: true, above: 1em, below: 0.5em, small[#it.number #it.title, #tr("continued")]))
      remarks(it.footnotes)
      if it.columns != () { column-list(it.columns) }
      closing
    }) }
  }
  // An entry stays on one page, unless it is long. Measuring it would double the time to set a book.
  let rows = (it.grids.map(each => each.rows), it.lines.map(each => each.cases), (it.choices, it.terms, it.columns)).join()
  let prose = json.encode((it.remarks, it.footnotes, if it.kind == "advice" { it.lines }), pretty: false)
  let is-long = rows.map(array.len).sum() + prose.len() / 100 > 22
  block(
    width: 100%, spacing: 0pt, inset: (y: 7pt), outset: (x: 3pt), stroke: (top: hairline),
    fill: if judges { rgb("#f3f5f7") }, breakable: is-long, whole,
  )
}

#let chapter(it) = {
  [#heading(level: 2, supplement: shortened(it.number + " " + it.title), [#box(width: gutter - 0.25em, it.number) #it.title])#label(it.number)]
  block(sticky: true, below: 0.8em, {
    small[#tr("File") #it.file, #seal(it.seal). #if it.source != "" { tr("Source, unless a rule names its own: {source}", source: it.source) }]
    remarks(it.remarks)
  })
  if it.uses != () { uses(it.uses) }
  for each in it.entries { entry(each, it) }
}

#let listed(it) = {
  if type(it) == str { it }
  else if "number" in it { number(it.number) }
  else if "name" in it { text(fill: grey, name(it.name)) }
  else if "seal" in it { small(seal(it.seal)) }
  else [#to(it.to, it.title) #if it.never != "" { h(4pt) + text(fill: amber, style: "italic", it.never) }]
}

#let index(names) = columns(3, gutter: 6mm, {
  set text(size: 8.5pt)
  for (each, numbers) in names {
    block(spacing: 0.5em, par(hanging-indent: 1em)[#name(each) #box(width: 1fr, repeat(text(fill: grey)[.], gap: 1.5pt)) #numbers.map(number).join(", ")])
  }
})

#let shown(it) = {
  // The supplement of a heading is what the running head shows.
  if it.type == "heading" { heading(supplement: it.text, it.text) }
  else if it.type == "chapter" { chapter(it.chapter) }
  else if it.type == "index" { index(it.names) }
  else if it.type == "not-covered" { block(breakable: book.not_covered.len() > 15, list(..book.not_covered.map(remark))) }
  else if it.type == "table" {
    set text(size: 9pt)
    block(spacing: 1em, table-block(it, cell: listed, inset: cell-inset))
  } else if it.type == "key" {
    set text(size: 9pt)
    grid(columns: (30mm, 1fr), column-gutter: 2mm, row-gutter: 0.65em, ..book.key.map(((word, meaning)) => (strong(word), meaning)).flatten())
  }
}

// --- The book ---
#block(below: 1em, text(size: 22pt, weight: "bold", book.title))
#block(below: 1.3em, text(size: 14pt, fill: navy, book.subtitle))
#grid(columns: (auto, 1fr), column-gutter: 5mm, row-gutter: 0.55em, ..book.details.map(((key, value)) => (text(fill: grey, key), value)).flatten())
#for it in book.remarks {
  if it.warns {
    block(width: 100%, inset: 7pt, fill: washes.undetermined, stroke: (left: 3pt + amber), text(size: 9pt, remark(it)))
  } else { block(above: 1em, small(remark(it))) }
}

#section(tr("Contents"))
#show outline.entry.where(level: 1): it => block(above: 0.9em, strong(it))
#show outline.entry: set block(above: 0.52em)
#outline(title: none, depth: 2, indent: 0pt)

#pagebreak(weak: true)
#book.blocks.map(shown).join()
