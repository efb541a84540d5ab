#let d = json(bytes(sys.inputs.document))
#let colour(name) = rgb("#" + d.colours.at(name))
// The Chinese fonts lack bold and some raised and lowered digits; Libertinus, which comes with typst, has those digits.
#let sans = ("Noto Sans SC", "Libertinus Serif")
#let serif = if d.lang == "zh" { ("Noto Serif SC", "Libertinus Serif") } else { ("Libertinus Serif", "Noto Serif SC") }
#let lines(words) = words.split("\n").join(linebreak())

#set document(title: d.title + " · " + d.subtitle)
#if "workbook" in sys.inputs {
  pdf.attach(sys.inputs.workbook, relationship: "supplement", description: d.title,
    mime-type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
}
#set text(font: serif, size: if d.lang == "zh" { 10pt } else { 11pt }, lang: d.lang, fill: colour("ink"), hyphenate: false, ligatures: false)
#set par(leading: 0.8em, spacing: 1.15em)
#set list(spacing: 0.95em, indent: 0.5em, marker: text(font: "Libertinus Serif", fill: colour("accent"), "•"))
#set page(paper: "a4", margin: (x: 20mm, top: 26mm, bottom: 24mm))
// Let a long number or id break rather than run out of its cell.
#let breakable(words) = words.text.clusters().join(box())
#show regex("[!-~]{60,}"): breakable
// All raised and lowered digits from the one font that has them all, enlarged to be read beside the Chinese fonts.
#show regex("[⁰¹²³⁴-⁻₀-₉]+"): set text(font: "Libertinus Serif", size: 1.25em)
#show heading: it => {
  set text(font: sans, weight: "regular", size: (15pt, 12pt, 10.5pt).at(it.level - 1), fill: colour(if it.level < 3 { "accent" } else { "ink" }))
  let rule = if it.level == 1 { (bottom: 0.8pt + colour("accent")) } else { none }
  block(width: 100%, above: (26pt, 20pt, 16pt).at(it.level - 1), below: 11pt, inset: (bottom: if it.level == 1 { 6pt } else { 0pt }), stroke: rule, sticky: true, it.body)
}

#let caption(words) = align(center, text(font: sans, size: 9pt, words))

#let show-table(b) = {
  if b.caption != "" { block(above: 14pt, below: 7pt, width: 100%, sticky: true, caption(b.caption)) }
  set text(font: sans, size: 8.2pt)
  set par(leading: 0.6em)
  show regex("[0-9.]{12,}|[!-~]{33,}"): breakable
  let shown(cell) = if cell.tone == "group" {
    table.header(level: 2, repeat: false, table.cell(colspan: b.columns.len(), fill: colour("shade").lighten(40%), align: left, text(fill: colour("accent"), cell.text)))
  } else {
    table.cell(breakable: cell.text.len() > 900, if cell.tone == none { lines(cell.text) } else { text(fill: colour(cell.tone), cell.text) })
  }
  let short = b.rows.len() < 5 and b.rows.flatten().all(cell => cell.text.len() < 300)
  block(below: 13pt, breakable: not short, table(
    columns: b.columns.map(column => column.width * 1fr),
    align: b.columns.map(column => (left: left, center: center, right: right).at(column.align) + horizon),
    stroke: 0.4pt + colour("rule"),
    inset: (x: 4.5pt, y: 5pt),
    table.header(..b.columns.map(column => table.cell(fill: colour("shade"), column.title))),
    ..b.rows.flatten().map(shown),
  ))
}

#let show-block(b) = {
  if b.kind == "heading" {
    if b.new_page { pagebreak(weak: true) }
    heading(level: b.level, if b.number == "" { b.text } else { b.number + "\u{2003}" + b.text })
  } else if b.kind == "bullets" {
    list(..b.items.map(lines))
  } else if b.kind == "table" {
    show-table(b)
  } else if b.kind == "figure" {
    block(breakable: false, above: 14pt, below: 14pt, { image(bytes(b.svg), format: "svg", width: 100%, alt: b.caption); caption(b.caption) })
  } else if b.kind == "picture" {
    // typst reads base 64 only inside SVG.
    let size = "width='" + str(b.width) + "' height='" + str(b.height) + "'"
    let svg = "<svg xmlns='http://www.w3.org/2000/svg' " + size + "><image " + size + " href='data:image/png;base64," + b.png + "'/></svg>"
    block(breakable: false, width: 100%, above: 14pt, below: 14pt, { align(center, image(bytes(svg), format: "svg", width: b.width * 1mm, alt: b.caption)); caption(b.caption) })
  } else if b.style == "signature" {
    block(above: 46pt, b.text)
  } else if b.style == "body" {
    par(lines(b.text))
  } else if b.style == "note" {
    par(text(size: 8.5pt, fill: colour("muted"), lines(b.text)))
  } else {
    block(width: 100%, fill: luma(247), stroke: (left: 2.5pt + colour(b.style)), inset: 9pt, text(font: sans, size: 10pt, fill: colour(b.style), lines(b.text)))
  }
}

#page(align(center, {
  set text(font: sans)
  rect(width: 100%, height: 5pt, fill: colour("accent"))
  v(3fr)
  par(text(size: if d.lang == "zh" { 28pt } else { 23pt }, fill: colour("accent"), d.title))
  v(16pt)
  par(text(size: 18pt, d.subtitle))
  v(16pt)
  par(text(size: 10.5pt, fill: colour("muted"), lines(d.standard)))
  if d.draft != none { v(10pt); box(stroke: 1.5pt + colour("fail"), inset: (x: 20pt, y: 9pt), text(size: 16pt, fill: colour("fail"), d.draft)) }
  v(3fr)
  table(columns: (35mm, 90mm), align: left, inset: 8pt, stroke: (x: none, top: none, bottom: 0.4pt + colour("rule")),
    ..d.cover.map(((label, value)) => (text(fill: colour("muted"), label), value)).flatten())
  v(2fr)
  text(size: 9pt, fill: colour("muted"), d.disclaimer)
}))

#set page(
  header: block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.4pt + colour("rule")), text(font: sans, size: 8pt, fill: colour("muted"), {
    d.running_head
    h(1fr)
    if d.draft != none { text(fill: colour("fail"), d.draft) }
  })),
  footer: context align(center, text(font: sans, size: 8.5pt, counter(page).display("1 / 1", both: true))),
)
#outline(title: d.contents, depth: 2, indent: 1.8em)
#pagebreak()
#for b in d.front { show-block(b) }
#pagebreak(weak: true)
#for b in d.blocks { show-block(b) }
