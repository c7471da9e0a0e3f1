{# Runs, paragraphs, tables and pictures. Lengths are given in mm. #}
{% set inks = {"pass": "17663A", "fail": "B3261E", "error": "B3261E", "undetermined": "8A5A00", "left-out": "8A5A00", "incomplete": "8A5A00", "not-applicable": "555555"} %}
{% set washes = {"pass": "E6F4EA", "fail": "FDECEB", "error": "FDECEB", "undetermined": "FFF6DD"} %}
{% set page_width = 176 %}

{% macro namespaces() %}
xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"
{%- endmacro %}

{% macro twips(mm) %}{{ (mm * 1440 / 25.4) | round | int }}{% endmacro %}
{% macro link_id(file) %}rId-{{ file.rpartition("/")[2] }}{% endmacro %}

{% macro run(text, style=none) %}
{% if text %}
<w:r>{% if style %}<w:rPr><w:rStyle w:val="{{ style }}"/></w:rPr>{% endif %}
{% for line in text.replace("\t", " ").split("\n") %}
{% if not loop.first %}<w:br/>{% endif %}<w:t xml:space="preserve">{{ line }}</w:t>{% endfor %}</w:r>
{%- endif %}
{% endmacro %}

{% macro badge(verdict) %}
{{ run(badges()[verdict], "Verdict-" ~ verdict) }}
{%- endmacro %}

{% macro tab() %}<w:r><w:tab/></w:r>{% endmacro %}
{% macro field_mark(kind) %}<w:r><w:fldChar w:fldCharType="{{ kind }}"/></w:r>{% endmacro %}
{% macro field_start(code) %}
{{ field_mark("begin") }}<w:r><w:instrText xml:space="preserve"> {{ code }} </w:instrText></w:r>{{ field_mark("separate") }}
{%- endmacro %}
{% macro field(code, shown) %}{{ field_start(code) }}{{ run(shown) }}{{ field_mark("end") }}{% endmacro %}

{# A paragraph that `leads` stays on the page of what follows it. #}
{% macro paragraph(style, text="", leads=false) %}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if leads %}<w:keepNext/>{% endif %}</w:pPr>{{ run(text) }}{{ caller() if caller is defined else "" }}</w:p>
{% endmacro %}

{# Word joins two tables that touch, and a cell must end in a paragraph: so one follows each. #}
{% macro table(style, widths) %}
<w:tbl>
<w:tblPr>
<w:tblStyle w:val="{{ style }}"/><w:tblW w:w="{{ twips(widths | sum) }}" w:type="dxa"/><w:tblLayout w:type="fixed"/>
<w:tblLook w:val="0620"/>
</w:tblPr>
<w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ twips(width) }}"/>{% endfor %}</w:tblGrid>
{{ caller() }}
</w:tbl>
{{ paragraph("AfterTable") }}
{% endmacro %}

{# A row stays on one page, unless it may be taller than one: Word would cut off the rest. #}
{% macro row(repeats=false, height=none, text_length=0) %}
<w:tr><w:trPr>{% if text_length < 700 %}<w:cantSplit/>{% endif %}{% if height %}<w:trHeight w:val="{{ twips(height) }}"/>{% endif %}{% if repeats %}<w:tblHeader/>{% endif %}</w:trPr>
{{ caller() }}</w:tr>
{% endmacro %}

{% macro cell(width, fill=none, edge=none, align="center", gutter=0) %}
<w:tc><w:tcPr><w:tcW w:w="{{ twips(width) }}" w:type="dxa"/>
{%- if edge %}<w:tcBorders><w:left w:val="single" w:sz="32" w:space="0" w:color="{{ edge }}"/></w:tcBorders>{% endif %}
{%- if fill %}<w:shd w:val="clear" w:color="auto" w:fill="{{ fill }}"/>{% endif %}
{%- if gutter %}<w:tcMar><w:right w:w="{{ twips(gutter) }}" w:type="dxa"/></w:tcMar>{% endif %}
<w:vAlign w:val="{{ align }}"/></w:tcPr>{{ caller() }}</w:tc>
{% endmacro %}

{% macro drawing(picture) %}
{% set size %}cx="{{ (picture.width * 36000) | int }}" cy="{{ (picture.height * 36000) | int }}"{% endset %}
<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">
<wp:extent {{ size }}/>
<wp:docPr id="{{ picture.number }}" name="Picture {{ picture.number }}" descr="{{ picture.description }}"/>
<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>
<pic:nvPicPr><pic:cNvPr id="{{ picture.number }}" name="Picture {{ picture.number }}"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="{{ link_id(picture.file) }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {{ size }}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
</pic:pic></a:graphicData></a:graphic>
</wp:inline></w:drawing></w:r>
{%- endmacro %}
