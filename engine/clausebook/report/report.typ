// Sets the blocks that blocks.py describes. Every string arrives as JSON and stays a string.
#let report = json(bytes(sys.inputs.report))

#let navy = rgb("#1f3a5f")
#let grey = rgb("#555555")
#let hairline = 0.4pt + rgb("#d8dce0")
#let inks = (pass: rgb("#17663a"), fail: rgb("#b3261e"), undetermined: rgb("#8a5a00"), not-applicable: grey)
#let washes = (pass: rgb("#e6f4ea"), fail: rgb("#fdeceb"), undetermined: rgb("#fff6dd"))

#set document(title: report.title)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, ligatures: false, hyphenate: false)
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"), size: 9.5pt)
#set page(paper: "a4", margin: (x: 17mm, top: 16mm, bottom: 20mm), footer: context {
  set text(size: 8pt, fill: grey)
  let number = [Page #counter(page).display() of #counter(page).final().first()]
  grid(columns: (1fr, auto), gutter: 1em, report.footer, number)
})
#set par(leading: 0.5em, spacing: 0.8em)
#set list(spacing: 0.55em)
#show heading: set text(fill: navy)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.3em, below: 0.5em, sticky: true, inset: (bottom: 3pt),
  stroke: (bottom: 0.6pt + navy), text(size: 13pt, it.body),
)
#show heading.where(level: 2): it => block(above: 1.1em, below: 0.45em, sticky: true, text(size: 11pt, it.body))
// A very long word may break anywhere, rather than run off the page.
#show regex("[^\\s]{45,}"): it => it.text.clusters().map(box).join()

#let small(body) = text(size: 8pt, fill: grey, body)
#let badge(verdict) = text(
  size: 8pt, weight: "bold", fill: inks.at(verdict),
  if verdict == "not-applicable" { "N/A" } else { upper(verdict) },
)
#let panel(verdict, body) = block(
  width: 100%, inset: 8pt, fill: washes.at(verdict), stroke: (left: 4pt + inks.at(verdict)), body,
)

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
  else if kind == "mark" and parts.at(0) == "," { math.class("normal", ",") + h(0.3em) }
  else { math.upright(parts.at(0)) }
}
#let equation(node) = box(math.equation(math.display(maths(node))))

// A run of chunks stays on one line if it fits; a chunk too wide for any line is scaled down.
#let runs(line, room) = {
  for run in line.maths {
    let chunks = run.map(equation)
    if measure(chunks.join()).width <= room { box(chunks.join()) } else {
      for chunk in chunks {
        let fit = calc.min(1, room / calc.max(measure(chunk).width, 1pt))
        if fit < 1 { box(scale(fit * 100%, reflow: true, chunk)) } else { chunk }
      }
    }
    if line.verdict != none { h(1.4em, weak: true) }
  }
}

#let working(lines) = table(
  columns: (37mm, 1fr, 31mm), inset: (x: 4pt, y: 4.5pt), align: horizon, stroke: (x: none, top: none, bottom: hairline),
  fill: (_, row) => if lines.at(row).verdict != none { rgb("#f3f5f7") },
  ..lines.map(line => (
    text(size: 9pt, line.title),
    {
      show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
      context runs(line, 105mm)
      if line.verdict != none { box[#line.ratio #badge(line.verdict)] }
      for remark in (line.remark, line.note).filter(it => it != "") { linebreak() + small(remark) }
    },
    [#small(line.citation) #text(size: 8pt, weight: "bold", fill: inks.undetermined, line.flag)],
  ).map(table.cell.with(breakable: false))).flatten(),
)

#let bars(all) = {
  let many = all.len() > 24
  let track = if many { 14mm } else { 60mm }
  let column(some) = grid(
    columns: (1fr, track, auto, auto), column-gutter: 5pt, row-gutter: if many { 5pt } else { 7pt }, align: horizon,
    ..some.map(bar => (
      text(size: if many { 8pt } else { 9.5pt }, bar.title),
      if bar.ratio == none [] else {
        box(width: 100%, height: 6pt, fill: rgb("#eceff1"), {
          place(rect(width: calc.clamp(bar.ratio * 80, 0, 100) * 1%, height: 100%, fill: inks.at(bar.verdict)))
          place(dx: 80%, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: 0.6pt))
        })
      },
      text(size: 9pt, bar.text), badge(bar.verdict),
    )).flatten(),
  )
  let half = calc.ceil(all.len() / 2)
  if many { grid(columns: (1fr, 1fr), gutter: 12pt, column(all.slice(0, half)), column(all.slice(half))) }
  else { column(all) }
}

#let cell(it) = if type(it) == str { it } else if "maths" in it { equation(it.maths) } else [#badge(it.verdict) #it.text]

#for it in report.blocks {
  if it.type == "title" {
    block(below: 0.9em, text(size: 19pt, weight: "bold", it.text))
    grid(columns: (22mm, 1fr), row-gutter: 0.55em, ..it.details.map(((name, value)) => (text(fill: grey, name), value)).flatten())
  } else if it.type == "verdict" {
    let word = text(size: 16pt, weight: "bold", fill: inks.at(it.verdict), upper(it.verdict))
    panel(it.verdict, grid(columns: 2, gutter: 12pt, align: horizon, word, it.text))
  } else if it.type == "warning" {
    panel("undetermined", text(size: 9pt, [#strong(it.title) #list(..it.items)]))
  } else if it.type == "signatures" {
    table(
      columns: (22mm, 1fr, 1fr, 32mm), rows: (auto, 9mm), align: horizon, stroke: 0.5pt + rgb("#999999"),
      [], small("Name"), small("Signature"), small("Date"), ..it.roles.map(role => (role, [], [], [])).flatten(),
    )
  } else if it.type == "table" {
    set text(size: if it.at("small", default: false) { 7pt } else { 9pt })
    table(
      columns: it.widths.map(width => width * 1fr), inset: (x: 4pt, y: 3.5pt), stroke: (x: none, y: hairline),
      fill: (_, row) => if row == 0 { rgb("#f1f3f5") },
      table.header(..it.header.map(strong)), ..it.rows.map(row => row.map(cell)).flatten(),
    )
  } else if it.type == "sketch" {
    align(center, it.views.map(view => box(image(bytes(view), format: "svg"))).join(h(6mm)))
  } else if it.type == "bars" { bars(it.bars) }
  else if it.type == "working" { working(it.lines) }
  else if it.type == "heading" { heading(level: it.level, it.text) }
  else if it.type == "note" { block(sticky: it.leads, small(it.text)) }
  else if it.type == "list" { list(..it.items) }
  else if it.type == "break" { pagebreak() }
}
