{# Styles with Word's own names take on the look of a document that they are pasted into. #}
{% from "elements.xml" import inks, namespaces, page_width, twips %}
{% set navy, grey, hairline = "1F3A5F", "555555", "D8DCE0" %}

{% macro font(size=none, colour=none, bold=false) %}
<w:rPr>{% if bold %}<w:b/>{% endif %}{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}
{%- if size %}<w:sz w:val="{{ (2 * size) | int }}"/><w:szCs w:val="{{ (2 * size) | int }}"/>{% endif %}</w:rPr>
{% endmacro %}
{% macro spacing(before, after) %}<w:spacing w:before="{{ (20 * before) | int }}" w:after="{{ (20 * after) | int }}"/>{% endmacro %}
{% macro border(side, colour) %}<w:{{ side }} w:val="single" w:sz="4" w:space="{{ 1 if side == "bottom" else 0 }}" w:color="{{ colour }}"/>{% endmacro %}

{# The body of the call is the paragraph's properties. #}
{% macro paragraph_style(id, name, letters="", base="Normal", own=true) %}
<w:style w:type="paragraph"{% if own %} w:customStyle="1"{% endif %} w:styleId="{{ id }}">
<w:name w:val="{{ name }}"/><w:basedOn w:val="{{ base }}"/>{% if not own %}<w:next w:val="{{ id if id == "ListBullet" else "Normal" }}"/>{% endif %}<w:qFormat/>
<w:pPr>{{ caller() if caller is defined else "" }}</w:pPr>{{ letters }}
</w:style>
{% endmacro %}

{% macro character_style(id, name, letters) %}
<w:style w:type="character" w:customStyle="1" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>{{ letters }}</w:style>
{% endmacro %}

{% macro table_style(id, name, across, down, lines=(), colour=hairline) %}
<w:style w:type="table" w:customStyle="1" w:styleId="{{ id }}">
<w:name w:val="{{ name }}"/><w:basedOn w:val="TableNormal"/>
<w:tblPr>
<w:tblBorders>{% for side in lines %}{{ border(side, colour) }}{% endfor %}</w:tblBorders>
<w:tblCellMar>
{% for side, margin in [("top", down), ("left", across), ("bottom", down), ("right", across)] %}<w:{{ side }} w:w="{{ twips(margin) }}" w:type="dxa"/>{% endfor %}
</w:tblCellMar>
</w:tblPr>
</w:style>
{% endmacro %}

<w:styles {{ namespaces() }}>
<w:docDefaults>
<w:rPrDefault><w:rPr>
<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="18"/><w:szCs w:val="18"/><w:lang w:val="{{ {"en": "en-GB", "nl": "nl-NL", "de": "de-DE", "fr": "fr-FR"}[language().code] }}"/>
</w:rPr></w:rPrDefault>
<w:pPrDefault/>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>

{% call paragraph_style("Title", "Title", font(17, bold=true), own=false) %}{{ spacing(0, 6) }}{% endcall %}
{% for size in (12, 10, 9) %}
{% set level = loop.index %}
{% call paragraph_style("Heading%d" % level, "heading %d" % level, font(size, navy, true), own=false) %}
<w:keepNext/><w:keepLines/><w:numPr><w:ilvl w:val="{{ level - 1 }}"/><w:numId w:val="1"/></w:numPr>
{% if level == 1 %}<w:pBdr>{{ border("bottom", navy) }}</w:pBdr>{% endif %}
{{ spacing(size - 2, 3) }}<w:outlineLvl w:val="{{ level - 1 }}"/>
{% endcall %}
{% call paragraph_style("TOC%d" % level, "toc %d" % level, font(8.5), own=false) %}
<w:tabs><w:tab w:val="left" w:pos="{{ twips(9 * level - 2) }}"/><w:tab w:val="right" w:leader="dot" w:pos="{{ twips(page_width) }}"/></w:tabs>
{{ spacing(0, 1) }}<w:ind w:left="{{ twips(7 * level - 7) }}"/>
{% endcall %}
{% endfor %}
{% call paragraph_style("TOCHeading", "TOC Heading", font(10, navy, true), own=false) %}<w:keepNext/>{{ spacing(6, 3) }}{% endcall %}
{% call paragraph_style("ListBullet", "List Bullet", own=false) %}<w:numPr><w:numId w:val="2"/></w:numPr>{{ spacing(0, 2) }}{% endcall %}
{{ paragraph_style("Header", "header", font(7.5, grey), own=false) }}
{% call paragraph_style("Footer", "footer", font(7, grey), own=false) %}<w:tabs><w:tab w:val="right" w:pos="{{ twips(page_width) }}"/></w:tabs>{% endcall %}

{% call paragraph_style("RunningTitle", "Calc Running Title", base="Header") %}<w:jc w:val="right"/>{% endcall %}
{% call paragraph_style("Detail", "Calc Detail") %}{{ spacing(0, 1.5) }}<w:ind w:left="{{ twips(21) }}" w:hanging="{{ twips(21) }}"/>{% endcall %}
{{ paragraph_style("Verdict", "Calc Verdict") }}
{% call paragraph_style("Remark", "Calc Remark", font(7.5, grey)) %}{{ spacing(2, 4) }}{% endcall %}
{{ paragraph_style("TableText", "Calc Table Text", font(8)) }}
{{ paragraph_style("SmallTableText", "Calc Small Table Text", font(7)) }}
{{ paragraph_style("TableBullet", "Calc Table Bullet", font(8), "ListBullet") }}
{{ paragraph_style("SmallPrint", "Calc Small Print", font(7, grey)) }}
{% call paragraph_style("Equation", "Calc Equation", font(9.5)) %}{{ spacing(1, 1) }}{% endcall %}
{% call paragraph_style("Sketch", "Calc Sketch") %}{{ spacing(3, 3) }}<w:jc w:val="center"/>{% endcall %}
{% call paragraph_style("AfterTable", "Calc After Table", font(2)) %}<w:spacing w:line="100" w:lineRule="exact"/>{% endcall %}

<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/>{{ font(bold=true) }}</w:style>
{{ character_style("Subject", "Calc Subject", font(colour=navy, bold=true)) }}
{{ character_style("Label", "Calc Label", font(colour=grey)) }}
{{ character_style("OfficeName", "Calc Office Name", font(10, navy, true)) }}
{% for verdict, ink in inks.items() %}{{ character_style("Verdict-" ~ verdict, "Calc Verdict " ~ verdict, font(7, ink, true)) }}{% endfor %}

{{ table_style("Calculation", "Calc Table", 1, 0.5, ["top", "bottom", "insideH"]) }}
{{ table_style("Signatures", "Calc Signatures", 1, 0.5, ["top", "left", "bottom", "right", "insideH", "insideV"], "999999") }}
{{ table_style("Panel", "Calc Panel", 3, 1.8) }}
{{ table_style("SideBySide", "Calc Side By Side", 0, 0) }}
{{ table_style("Letterhead", "Calc Letterhead", 0, 1, ["bottom"]) }}
</w:styles>
