{# Sets the blocks that blocks.py describes. `room` is the width, in mm, that a block may take. #}
{% from "elements.xml" import badge, cell, drawing, field_mark, field_start, inks, link_id,
   namespaces, page_width, paragraph, row, run, tab, table, twips, washes %}
{% from "equations.xml" import equation %}

{% macro header_row(texts, widths, style="TableText") %}
{% call row(repeats=true) %}
{% for text in texts %}{% call cell(widths[loop.index0], "F1F3F5") %}{% call paragraph(style, leads=true) %}{{ run(text, "Strong") }}{% endcall %}{% endcall %}{% endfor %}
{% endcall %}
{% endmacro %}

{% macro panel(verdict, room) %}
{% set content = caller() %}
{% call table("Panel", [room]) %}<w:tr>{% call cell(room, washes[verdict], inks[verdict]) %}{{ content }}{% endcall %}</w:tr>{% endcall %}
{% endmacro %}

{% macro title(block, room) %}
{{ paragraph("Title", block.text) }}
{% for label, text in block.details %}
{% call paragraph("Detail") %}{{ run(label, "Label") }}{{ tab() }}{{ run(text) }}{% endcall %}
{% endfor %}
{{ paragraph("AfterTable") }}
{% endmacro %}

{% macro verdict(block, room) %}
{% call panel(block.verdict, room) %}
{% call paragraph("Verdict") %}
<w:r><w:rPr><w:rStyle w:val="Verdict-{{ block.verdict }}"/><w:sz w:val="28"/></w:rPr><w:t>{{ block.word }}</w:t></w:r>
{{ run("   " ~ block.text) }}
{% endcall %}
{% endcall %}
{% endmacro %}

{% macro warning(block, room) %}
{% call panel("undetermined", room) %}
{% call paragraph("TableText", leads=true) %}{{ run(block.title, "Strong") }}{% endcall %}
{% for item in block["items"] %}{{ paragraph("TableBullet", item) }}{% endfor %}
{% endcall %}
{% endmacro %}

{% macro signatures(block, room) %}
{% set widths = [21, 0.35 * (room - 21), 0.39 * (room - 21), 0.26 * (room - 21)] %}
{% call table("Signatures", widths) %}
{{ header_row(["", tr("Name"), tr("Signature"), tr("Date")], widths) }}
{% for role in block.roles %}
{% call row(height=8) %}
{% for width in widths %}{% set text = role if loop.first else "" %}{% call cell(width) %}{{ paragraph("TableText", text) }}{% endcall %}{% endfor %}
{% endcall %}
{% endfor %}
{% endcall %}
{% endmacro %}

{% macro bar_chart(bar) %}
<svg xmlns="http://www.w3.org/2000/svg" width="100" height="9" aria-label="{{ tr("Utilisation") }} {{ bar.text }}">
<rect y="1.5" width="100" height="6" fill="#eceff1"/>
<rect y="1.5" width="{{ [[bar.ratio * 80, 0] | max, 100] | min }}" height="6" fill="#{{ inks[bar.verdict] }}"/>
<rect x="79.6" width="0.8" height="9"/>
</svg>
{% endmacro %}

{% macro bars(block, room) %}
{% set verdicts = [16, 3 + 1.9 * block | longest_badge] | max %}
{% set widths = [room - 92 - verdicts, 34, 32, 17, 9, verdicts] %}
{% call table("Calculation", widths) %}
{{ header_row([tr("Check"), tr("Clause"), tr("Demand / limit"), tr("Utilisation"), "", tr("Verdict")], widths, "SmallTableText") }}
{% for bar in block.bars %}
{% call row() %}
{% call cell(widths[0]) %}{{ paragraph("SmallTableText", bar.title) }}{% endcall %}
{% call cell(widths[1]) %}{{ paragraph("SmallPrint", bar.citation) }}{% endcall %}
{% call cell(widths[2]) %}{{ paragraph("SmallTableText", bar.figures) }}{% endcall %}
{% call cell(widths[3]) %}{% call paragraph("SmallTableText") %}
{{ drawing(pictures.add([bar_chart(bar) | string], widths[3]) | first) if bar.ratio is not none }}
{% endcall %}{% endcall %}
{% call cell(widths[4]) %}{{ paragraph("SmallTableText", bar.text) }}{% endcall %}
{% call cell(widths[5]) %}{% call paragraph("SmallTableText") %}{{ badge(bar.verdict) }}{% endcall %}{% endcall %}
{% endcall %}
{% endfor %}
{% endcall %}
{% endmacro %}

{% macro sketch(block, room) %}
{% call paragraph("Sketch") %}
{% for picture in pictures.add(block.views, room - 1) %}{{ drawing(picture) }}{% endfor %}
{% endcall %}
{% endmacro %}

{% macro plain_table(block, room) %}
{% set widths = block | fitted(room) %}
{% set style = "SmallTableText" if block.get("small") else "TableText" %}
{% call table("Calculation", widths) %}
{{ header_row(block.header, widths, style) if block.header }}
{% for cells in block.rows %}
{% call row(text_length=cells | select("string") | join | length) %}
{% for content in cells %}
{% set is_subject = loop.first and block.get("grouped") %}
{% call cell(widths[loop.index0], align="top") %}
{% if content is string %}{% call paragraph(style) %}{{ run(content, "Subject" if is_subject else none) }}{% endcall %}
{% elif "maths" in content %}{% for each in [[content.maths]] | folded(false, in_cell=true) %}{% call paragraph(style) %}{{ display(each) }}{% endcall %}{% endfor %}
{% else %}{% call paragraph(style) %}{{ badge(content.verdict) }}{{ run(" " ~ content.text) }}{% endcall %}
{% endif %}
{% endcall %}
{% endfor %}
{% endcall %}
{% endfor %}
{% endcall %}
{% endmacro %}

{# Only an equation that has its paragraph to itself gets fractions of full size. #}
{% macro display(formula) %}
<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{{ equation(formula) }}</m:oMathPara>
{%- endmacro %}

{% macro working(block, room) %}
{% set widths = [33, room - 60, 27] %}
{% if block.lines %}
{% call table("Calculation", widths) %}
{% for line in block.lines %}
{% set equations = line.maths | folded(line.verdict is not none) %}
{% set fill = "F3F5F7" if line.verdict else none %}
{% call row(text_length=line.remark | length + line.note | length + 50 * equations | length) %}
{% call cell(widths[0], fill) %}{% call paragraph("TableText") %}{{ run(line.title, line.verdict and "Strong") }}{% endcall %}{% endcall %}
{% call cell(widths[1], fill) %}
{% for each in equations %}{% call paragraph("Equation") %}{{ display(each) }}{% endcall %}{% endfor %}
{% if line.verdict %}{% call paragraph("TableText") %}{{ run(line.ratio and tr("Utilisation") ~ " " ~ line.ratio ~ "  ") }}{{ badge(line.verdict) }}{% endcall %}{% endif %}
{% for text in (line.remark, line.note) if text %}{{ paragraph("SmallPrint", text) }}{% endfor %}
{{ paragraph("TableText") if not (line.maths or line.verdict or line.remark or line.note) }}
{% endcall %}
{% call cell(widths[2], fill) %}
{% call paragraph("SmallPrint", line.citation) %}{{ run(line.flag and " " ~ line.flag, "Verdict-undetermined") }}{% endcall %}
{% endcall %}
{% endcall %}
{% endfor %}
{% endcall %}
{% endif %}
{% endmacro %}

{% macro columns(block, room) %}
{% set widths = block.widths | shares_of(room) %}
{% call table("SideBySide", widths) %}
{# Tables side by side are short, and would be parted from their headers. #}
<w:tr>{% if block.columns[0][0].type == "table" %}<w:trPr><w:cantSplit/></w:trPr>{% endif %}
{% for column in block.columns %}
{% set gutter = 0 if loop.last else 5 %}
{% set inner = widths[loop.index0] - gutter %}
{% call cell(widths[loop.index0], align="top", gutter=gutter) %}
{% for each in column %}{{ setter(each, inner) }}{% else %}{{ paragraph("AfterTable") }}{% endfor %}
{% endcall %}
{% endfor %}
</w:tr>
{% endcall %}
{% endmacro %}

{# Only the reader's program knows where its pages end, so page numbers come when it updates this. #}
{% macro contents(block, room) %}
{{ paragraph("TOCHeading", tr("Contents")) }}
{% for entry in blocks if entry.type == "heading" and entry.level <= block.depth %}
{% set first, last = loop.first, loop.last %}
{% call paragraph("TOC" ~ entry.level) %}
{{ field_start('TOC \\o "1-%d" \\h \\z' % block.depth) if first }}
<w:hyperlink w:anchor="_Toc{{ entry.position }}">{{ run(entry.number) }}{{ tab() }}{{ run(entry.text) }}</w:hyperlink>
{{ field_mark("end") if last }}
{% endcall %}
{% endfor %}
{% endmacro %}

{% macro heading(block, room) %}
{% call paragraph("Heading%d" % block.level) %}
<w:bookmarkStart w:id="{{ block.position }}" w:name="_Toc{{ block.position }}"/>{{ run(block.text) }}<w:bookmarkEnd w:id="{{ block.position }}"/>
{% endcall %}
{% endmacro %}

{% macro note(block, room) %}{{ paragraph("Remark", block.text, block.leads) }}{% endmacro %}
{% macro bullets(block, room) %}{% for item in block["items"] %}{{ paragraph("ListBullet", item) }}{% endfor %}{% endmacro %}
{% macro page_break(block, room) %}{% call paragraph("AfterTable") %}<w:r><w:br w:type="page"/></w:r>{% endcall %}{% endmacro %}

{% macro setter(block, room) %}
{{ {
  "title": title, "verdict": verdict, "warning": warning, "signatures": signatures, "bars": bars,
  "sketch": sketch, "table": plain_table, "working": working, "columns": columns,
  "contents": contents, "heading": heading, "note": note, "list": bullets, "break": page_break,
}[block.type](block, room) }}
{% endmacro %}

<w:document {{ namespaces() }}><w:body>
{% for block in blocks %}
{{ setter(block, page_width) }}
{% endfor %}
<w:sectPr>
<w:headerReference w:type="default" r:id="{{ link_id('header1.xml') }}"/>
<w:footerReference w:type="default" r:id="{{ link_id('footer1.xml') }}"/>
<w:pgSz w:w="11906" w:h="16838"/>
<w:pgMar w:top="{{ twips(18) }}" w:right="{{ twips(17) }}" w:bottom="{{ twips(18) }}" w:left="{{ twips(17) }}"
  w:header="{{ twips(9) }}" w:footer="{{ twips(9) }}" w:gutter="0"/>
</w:sectPr>
</w:body></w:document>
