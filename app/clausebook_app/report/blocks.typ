// Sets the blocks that blocks.py describes, and the mathematics of maths.py.
// Every string arrives as JSON and stays a string.
#let language = json("/language.json")
#let tr(text, ..values) = values.named().pairs().fold(
  language.texts.at(text), (said, (name, value)) => said.replace("{" + name + "}", str(value)),
)
// English words are short enough to be left whole.
#let in-language(body) = { set text(lang: language.code, hyphenate: language.code != "en"); body }

#let navy = rgb("#1f3a5f")
#let grey = rgb("#555555")
#let hairline = 0.4pt + rgb("#d8dce0")
#let inks = (pass: rgb("#17663a"), fail: rgb("#b3261e"), undetermined: rgb("#8a5a00"), not-applicable: grey)
#inks.insert("error", inks.fail)
#inks.insert("left-out", inks.undetermined)
#inks.insert("incomplete", inks.undetermined)
#let washes = (pass: rgb("#e6f4ea"), fail: rgb("#fdeceb"), undetermined: rgb("#fff6dd"))
#washes.insert("error", washes.fail)

#let maths(node) = {
  let (kind, ..parts) = node
  if kind == "row" { parts.map(maths).join() }
  else if kind == "frac" { math.frac(maths(parts.at(0)), maths(parts.at(1))) }
  else if kind == "sup" { math.attach(maths(parts.at(0)), tr: maths(parts.at(1))) }
  else if kind == "sub" { math.attach(maths(parts.at(0)), br: math.upright(parts.at(1))) }
  else if kind == "sqrt" { math.sqrt(maths(parts.at(0))) }
  else if kind == "fence" { math.lr(symbol(parts.at(0)) + maths(parts.at(1)) + symbol(parts.at(2))) }
  else if kind == "symbol" { math.italic(parts.at(0)) }
  else if kind == "unit" { h(0.2em) + math.upright(parts.at(0)) }
  else if kind == "sign" { h(0.22em) + math.class("normal", parts.at(0)) + h(0.22em) }
  else if kind == "mark" and parts.at(0) in (",", ";") { math.class("normal", parts.at(0)) + h(0.3em) }
  else { math.upright(parts.at(0)) }
}
#let equation(node) = box(math.equation(math.display(maths(node))))
// It needs a context. What is too wide for its room is scaled down.
#let scaled(body, room) = {
  let fit = room / calc.max(measure(body).width, 1pt)
  if fit < 1 { box(scale(fit * 100%, reflow: true, body)) } else { body }
}

#let wash = rgb("#f1f3f5")

#let small(body) = text(size: 8pt, fill: grey, body)
#let badge(verdict) = text(
  size: 7.5pt, weight: "bold", fill: inks.at(verdict), hyphenate: false,
  language.badges.at(verdict).replace(" ", "\u{a0}"),
)
#let panel(verdict, body) = block(
  width: 100%, inset: (x: 8pt, y: 6pt), spacing: 5pt, fill: washes.at(verdict),
  stroke: (left: 3pt + inks.at(verdict)), body,
)
#let ruled(..arguments) = table(
  inset: (x: 3pt, y: 2.8pt), stroke: (x: none, y: hairline),
  fill: (_, row) => if row == 0 { wash }, ..arguments,
)

#let page-footer(words) = context {
  let number = tr("Page {page} of {pages}", page: counter(page).get().first(), pages: counter(page).final().first())
  grid(columns: (1fr, auto), gutter: 1em, small(text(hyphenate: false, words)), small(number))
}
// A figure stays with its unit.
#let units-kept(body) = {
  show regex("\\d[\\d.,]* [A-Za-z]{1,3}(/[A-Za-z²³]+|\\b)"): box
  body
}
// A very long word may break anywhere, rather than run off the page.
#let breaking-long-words(body) = {
  show regex("[^\\s]{45,}"): it => it.text.clusters().map(box).join()
  body
}

// A run of chunks stays on one line if it fits. Measuring is slow, so only a long chunk is
// measured, and scaled down if it is too wide for any line.
#let fitted(chunk, room) = if json.encode(chunk, pretty: false).len() < 400 { equation(chunk) } else {
  context scaled(equation(chunk), room)
}

// A run that needs several lines is not boxed, or what follows would stand beside its first line.
#let run-of(chunks, room) = {
  let body = chunks.map(chunk => fitted(chunk, room)).join()
  if json.encode(chunks, pretty: false).len() < 400 { box(body) } else {
    context if measure(body).width > room { body } else { box(body) }
  }
}

#let worked(line) = {
  let is-check = line.verdict != none
  let cited = line.citation != "" or line.flag != ""
  let room = if cited { 93mm } else { 126mm }
  let body = {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    let runs = line.maths.map(run => run-of(run, room))
    let outcome = if is-check { (box[#if line.ratio != "" [#line.ratio ]#badge(line.verdict)],) } else { () }
    let remarks = (line.remark, line.note).filter(it => it != "").map(it => box(small(it)))
    let pieces = if is-check { runs + outcome } else if runs != () { (runs.join(),) } else { () }
    (pieces + remarks).join(h(1.1em, weak: true) + [ ])
  }
  let title = text(size: 8.5pt, weight: if is-check { "bold" } else { "regular" }, line.title)
  let citation = [#text(size: 7.5pt, fill: grey, line.citation) #text(size: 8pt, weight: "bold", fill: inks.undetermined, line.flag)]
  let cell = table.cell.with(breakable: false, fill: if is-check { wash })
  if is-check { title += [#metadata(line.name) <check>] }
  if cited { (cell(title), cell(body), cell(align: right + horizon, citation)) }
  else { (cell(title), cell(colspan: 2, body)) }
}

// A check that stands alone stays on the page of what follows it.
#let working(lines) = block(spacing: 3pt, sticky: lines.len() == 1, table(
  columns: (49mm, 1fr, 33mm), inset: (x: 3pt, y: 2.8pt), align: horizon,
  stroke: (x: none, top: none, bottom: hairline), ..lines.map(worked).flatten(),
))

#let track(bar) = box(width: 100%, height: 5pt, fill: rgb("#e6eaed"), {
  place(rect(width: calc.clamp(bar.ratio * 80, 0, 100) * 1%, height: 100%, fill: inks.at(bar.verdict)))
  place(dx: 80%, dy: -1.5pt, line(angle: 90deg, length: 8pt, stroke: 0.6pt))
})

#let checks(bars) = context {
  set text(size: 8pt)
  let places = (:)
  for mark in query(selector(<check>).after(here())).rev() { places.insert(mark.value, mark.location()) }
  let row(bar) = (
    bar.title, text(size: 7.5pt, fill: grey, bar.citation),
    ..if bar.ratio == none { (table.cell(colspan: 3, bar.figures),) } else { (bar.figures, track(bar), bar.text) },
    badge(bar.verdict),
    if bar.name in places { link(places.at(bar.name), str(places.at(bar.name).page())) } else [],
  )
  ruled(
    columns: (1fr, 35mm, 30mm, 14mm, auto, auto, 8mm), inset: (x: 2.5pt, y: 2.3pt),
    align: (left, left, left, left, right, left, right).map(it => it + horizon),
    table.header(
      strong(tr("Check")), strong(tr("Clause")), strong(tr("Demand / limit")),
      table.cell(colspan: 2, strong(tr("Utilisation"))), strong(tr("Verdict")), strong(tr("Page")),
    ),
    ..bars.map(row).flatten(),
  )
}

#let contents(depth) = context {
  set text(size: 8.5pt)
  let entries = query(heading).filter(it => it.level <= depth).map(it => link(it.location(), {
    let number = counter(heading).at(it.location()).map(str).join(".")
    [#number #h(0.5em) #it.body #box(width: 1fr, repeat(text(fill: grey)[.], gap: 2pt)) #it.location().page()]
  }))
  let stacks = entries.chunks(calc.max(1, calc.ceil(entries.len() / 3)))
  block(sticky: true, above: 1.2em, below: 0.6em, strong(tr("Contents")))
  grid(columns: (1fr,) * 3, gutter: 6mm, ..stacks.map(stack => stack.join(linebreak())))
  // What follows starts a new page, unless there is room here for a fair part of it.
  block(breakable: false, height: 50mm, spacing: 0pt)
  v(-50mm)
}

#let sketch(views) = layout(room => {
  let drawn = box(stack(dir: ltr, ..views.map(view => image(bytes(view), format: "svg"))))
  let size = measure(drawn)
  let fit = calc.min(1, room.width / size.width, 56mm / size.height)
  align(center, scale(fit * 100%, reflow: true, box(width: size.width, drawn)))
})

// A value goes under its symbol, where the two on one line would be set too small to read.
#let stated(node) = layout(room => {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds") if "\"frac\"" in json.encode(node)
  let is-wide = node.first() == "row" and measure(equation(node)).width > 1.15 * room.width
  let lines = if is-wide { (node.slice(0, 2), ("row", ..node.slice(2))) } else { (node,) }
  lines.map(each => scaled(equation(each), room.width)).join(linebreak())
})
#let cell(it) = if type(it) == str { it } else if "maths" in it { stated(it.maths) } else [#badge(it.verdict) #it.text]

// A document that has cells of its own gives the function that sets them.
#let table-block(it, cell: cell, ..options) = {
  let lone = it.header.len() > 0 and it.header.slice(1).all(text => text == "")
  let header = if lone { (table.cell(colspan: it.header.len(), strong(it.header.first() + " ")),) } else { it.header.map(strong) }
  let kept = if lone { units-kept } else { it => it }
  let row(cells) = cells.map(each => table.cell(breakable: false, kept(cell(each))))
  // A row that names no subject runs on under the one above.
  let in-group((subject, ..cells)) = (
    table.cell(stroke: (top: if subject != "" { hairline }, bottom: none), text(fill: navy, strong(subject))),
    ..row(cells),
  )
  ruled(
    columns: it.widths.map(width => width * 1fr),
    ..if header == () { arguments(fill: none, inset: (x: 3pt, y: 2.2pt)) } else { (table.header(..header),) },
    ..it.rows.map(if it.at("grouped", default: false) { in-group } else { row }).flatten(),
    table.hline(stroke: hairline), ..options,
  )
}

#let shown(it) = {
  if it.type == "title" {
    block(below: 0.9em, text(size: if it.text.len() > 60 { 13pt } else { 17pt }, weight: "bold", it.text))
    let pairs = it.details.map(((name, value)) => (text(fill: grey, name), value))
    grid(columns: (auto, 1fr), column-gutter: 3mm, row-gutter: 0.5em, ..pairs.flatten())
  } else if it.type == "verdict" {
    let word = text(size: 16pt, weight: "bold", fill: inks.at(it.verdict), it.word)
    set text(hyphenate: false)
    panel(it.verdict, grid(columns: 2, gutter: 12pt, align: horizon, word, text(size: 10pt, units-kept(it.text))))
  } else if it.type == "warning" {
    show: units-kept
    panel("undetermined", text(size: 8.5pt, [#strong(it.title) #list(..it.items)]))
  } else if it.type == "signatures" {
    table(
      columns: (auto, 1fr, 1fr, 16mm), rows: (auto, 9mm), inset: 3pt, align: horizon, stroke: 0.5pt + rgb("#999999"),
      [], small(tr("Name")), small(tr("Signature")), small(tr("Date")), ..it.roles.map(role => (small(role), [], [], [])).flatten(),
    )
  } else if it.type == "table" {
    set text(size: if it.at("small", default: false) { 8pt } else { 8.5pt })
    show math.equation: set text(size: 8.3pt)
    // A few short rows are not worth parting over two pages.
    let is-small = it.rows.len() <= 8 and json.encode(it.rows, pretty: false).len() < 1800
    block(spacing: if it.header == () { 3pt } else { 6pt }, breakable: not is-small, table-block(it))
  } else if it.type == "columns" {
    grid(columns: it.widths.map(width => width * 1fr), gutter: 5mm, ..it.columns.map(stack => stack.map(shown).join()))
  } else if it.type == "sketch" { sketch(it.views) }
  else if it.type == "contents" { contents(it.depth) }
  else if it.type == "bars" { checks(it.bars) }
  else if it.type == "working" { working(it.lines) }
  else if it.type == "heading" { heading(level: it.level, it.text) }
  else if it.type == "note" { block(sticky: it.leads, small(it.text)) }
  else if it.type == "list" { list(..it.items) }
  else if it.type == "break" { pagebreak(weak: true) }
}
