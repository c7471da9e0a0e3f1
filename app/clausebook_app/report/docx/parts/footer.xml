{% from "elements.xml" import field, namespaces, paragraph, run, tab %}
<w:ftr {{ namespaces() }}>
{% call paragraph("Footer", report.footer) %}
{{ tab() }}{% for piece in pieces(tr("Page {page} of {pages}")) %}
{{- field({"page": "PAGE", "pages": "NUMPAGES"}[piece], "1") if loop.index is even else run(piece) }}{% endfor %}
{% endcall %}
</w:ftr>
