{% from "elements.xml" import namespaces %}
<w:settings {{ namespaces() }}>
{% if not language().is_english %}<w:autoHyphenation/><w:doNotHyphenateCaps/>{% endif %}
{# Without this, Word opens the file as one from 2007. #}
<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="before"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>
</w:settings>
