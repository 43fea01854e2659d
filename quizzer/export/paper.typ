#let data = json(bytes(sys.inputs.data))

// Simplified Chinese families for Linux, macOS and Windows. Left to itself, the fallback picks Japanese glyphs.
#let chinese = (
  "Noto Serif CJK SC", "Source Han Serif SC", "Songti SC", "SimSun",
  "Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei", "WenQuanYi Micro Hei",
)
#let mono = ("DejaVu Sans Mono", ..chinese)
#let serif = if data.lang == "zh" { (name: "Libertinus Serif", covers: "latin-in-cjk") } else { "Libertinus Serif" }
#let rule = 0.4pt + luma(120)

#let label-now = state("label", "")
#let footer = context align(center, text(size: 9pt, [#label-now.get() #h(1em) #counter(page).display()]))

#set document(title: data.title)
#set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 20mm), footer: footer)
#set text(font: (serif, ..chinese, "DejaVu Sans Mono"), size: 10.5pt, lang: data.lang, ligatures: false)
#set par(leading: 0.7em, spacing: 0.85em)
#show raw: set text(font: mono, size: 9pt)

// A long run of letters may break anywhere, or it would leave the page.
#show regex("[!-~]{40,}"): run => run.text.clusters().map(box).join()

#let cell(pair, roomy) = {
  let (content, mark) = pair
  let boxed = mark not in ("", "r")
  table.cell(
    stroke: if boxed { rule } else { (:) },
    fill: if mark in data.fills { rgb(data.fills.at(mark)) },
    inset: (x: if mark == "" and content != "" { 4pt } else { 0pt }, y: if roomy and boxed { 6pt } else { 3.5pt }),
    {
      let body = text(size: if mark == "r" { 7.5pt } else { 9pt }, fill: luma(if mark in ("r", ".") { 100 } else { 0 }), content)
      if mark == "" { body } else { context box(width: calc.max(measure(body).width, if roomy { 7mm } else { 6.3mm }), height: 7pt, body) }
    },
  )
}

#let draw(one) = {
  if one.type == "para" {
    let size = if one.style == "note" { 9.5pt } else { 10.5pt }
    par(text(spacing: if one.style in ("option", "answer") { 170% } else { 100% }, size: size, fill: luma(if one.style == "note" { 60 } else { 0 }), weight: if one.style == "answer" { "bold" } else { "regular" }, one.text))
  } else if one.type == "code" {
    raw(one.text, block: true)
  } else if one.type == "table" {
    set text(size: 9.5pt, spacing: 170%)
    table(columns: one.head.len(), stroke: rule, inset: (x: 6pt, y: 4pt), fill: (_, y) => if y == 0 { luma(238) }, table.header(..one.head), ..one.rows.flatten())
  } else {
    set text(font: mono)
    let cells = one.rows.map(row => row.map(pair => cell(pair, one.roomy))).flatten()
    block(breakable: false, table(columns: one.rows.first().len(), stroke: none, align: center + horizon, ..cells))
  }
}

#for sheet in data.sheets {
  if sheet.new_page {
    pagebreak(weak: true)
    counter(page).update(1)
  }
  label-now.update(sheet.footer)
  block(sticky: true, breakable: false, width: 100%, above: 2em, inset: (bottom: 8pt), stroke: (bottom: 0.6pt), align(center, {
    par(text(size: 16pt, weight: "bold", sheet.title))
    for line in sheet.lines { block(above: 1.3em, line) }
  }))
  for item in sheet.items {
    let body = {
      block(sticky: item.len() > 1, { set par(hanging-indent: 1.5em); draw(item.first()) })
      if item.len() > 1 { pad(left: 1.5em, item.slice(1).map(draw).join()) }
    }
    // A question stays on one page, unless it is taller than a page.
    context block(above: 1.5em, breakable: sheet.answers or measure(body, width: 174mm).height > 250mm, body)
  }
}
