{# The nodes of maths.py as Word's own equations, in Office Math Markup Language. #}
{% macro equation(formula) %}
<m:oMath>
{%- for node in [formula] recursive %}
{% set kind = node[0] %}
{% if kind == "row" %}{{ loop(node[1:] | with_fences) }}
{%- elif kind == "frac" %}<m:f><m:num>{{ loop([node[1]]) }}</m:num><m:den>{{ loop([node[2]]) }}</m:den></m:f>
{%- elif kind == "sup" %}<m:sSup><m:e>{{ loop([node[1]]) }}</m:e><m:sup>{{ loop([node[2]]) }}</m:sup></m:sSup>
{%- elif kind == "sub" %}<m:sSub><m:e>{{ loop([node[1]]) }}</m:e><m:sub>{{ normal_text(node[2]) }}</m:sub></m:sSub>
{%- elif kind == "sqrt" %}<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{{ loop([node[1]]) }}</m:e></m:rad>
{%- elif kind == "fence" %}<m:d><m:dPr><m:begChr m:val="{{ node[1] }}"/><m:endChr m:val="{{ node[3] }}"/></m:dPr><m:e>{{ loop([node[2]]) }}</m:e></m:d>
{%- else %}{{ leaf(kind, node[1]) }}
{%- endif %}
{% endfor %}
</m:oMath>
{%- endmacro %}

{% set font %}<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{% endset %}

{% macro leaf(kind, text) %}
{% set is_letter = kind == "symbol" and text | length == 1 and text.isalpha() %}
{% if is_letter or kind in ("number", "sign") %}
<m:r><w:rPr>{{ font }}</w:rPr><m:t xml:space="preserve">{{ text }}</m:t></m:r>
{%- elif kind == "unit" %}{{ normal_text("\u2009" ~ text) }}
{%- elif kind == "mark" and text in (",", ";") %}{{ normal_text(text ~ " ") }}
{%- else %}{{ normal_text(text, italic=kind == "symbol") }}
{%- endif %}
{% endmacro %}

{# LibreOffice does not read "normal text" as a formula in its own language. But it puts it between
   quotes, and escapes nothing in it, so a quote and a backslash give way to their look-alikes. #}
{% macro normal_text(text, italic=false) %}
{% set safe_text = text | replace('"', "″") | replace("\\", "∖") | replace("\n", " ") %}
<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{{ font }}{% if italic %}<w:i/>{% endif %}</w:rPr><m:t xml:space="preserve">{{ safe_text }}</m:t></m:r>
{%- endmacro %}
