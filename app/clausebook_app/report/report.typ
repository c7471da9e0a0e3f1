// The pages of a report: its letterhead, its footer and its records, around its blocks.
// No function or rule here may capture `report`: Typst could then reuse no line in the next one.
#import "blocks.typ": breaking-long-words, in-language, navy, page-footer, shown, small, tr
#let report = json("/data.json")

#let (side, text-width) = (16mm, 178mm)
#let letterhead(office, logo, running-title) = block(
  width: text-width, inset: (bottom: 4pt), stroke: (bottom: 0.6pt + navy),
  grid(
    columns: (auto, 1fr, auto), align: horizon,
    if logo != none {
      pad(right: 4mm, image(bytes(json("/logo.json")), width: logo.width * 1mm, height: logo.height * 1mm))
    },
    {
      set par(spacing: 0.5em, leading: 0.4em)
      if office.name != "" { par(text(size: 11pt, weight: "bold", fill: navy, office.name)) }
      if office.address != "" { par(small(office.address)) }
    },
    block(width: if office.name + office.address == "" { 110mm } else { 46mm }, inset: (left: 4mm), align(right, small(running-title))),
  ),
)

#set document(title: report.title)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 9pt, ligatures: false)
#show: in-language
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"), size: 8.8pt)
#set par(leading: 0.45em, spacing: 0.8em)
#set list(spacing: 0.5em)
#set heading(numbering: "1.1")
#show heading: it => block(
  width: 100%, above: if it.level == 1 { 13pt } else { 9pt }, below: 4pt, sticky: true,
  inset: (bottom: if it.level == 1 { 3pt } else { 0pt }), stroke: if it.level == 1 { (bottom: 0.6pt + navy) },
  text(size: if it.level == 1 { 12pt } else { 10pt }, fill: navy)[#counter(heading).display() #h(0.4em) #it.body],
)
#show: breaking-long-words

#let office = report.at("office", default: (name: "", address: ""))
#let logo = report.at("logo", default: none)
#show: body => context {
  let tallest = measure(letterhead(office, logo, [A \ B])).height
  set page(
    paper: "a4", margin: (x: side, top: 14mm + tallest, bottom: 17mm), header-ascent: 5mm,
    header: context letterhead(
      office, logo, if here().page() == 1 { tr("Calculation report") } else { query(<margins>).first().value.title },
    ),
    footer: context page-footer(query(<margins>).first().value.footer),
  )
  body
}

#metadata((footer: report.footer, title: report.at("running-title", default: ""))) <margins>
#for number in range(1, report.at("records", default: 0) + 1) {
  let file = "/record-" + str(number) + ".json"
  pdf.attach(
    if report.records == 1 { "/record.json" } else { file },
    read(file, encoding: none), mime-type: "application/json", relationship: "source",
    description: "The design, its rules and its results, for clausebook replay",
  )
}
#report.blocks.map(shown).join()
