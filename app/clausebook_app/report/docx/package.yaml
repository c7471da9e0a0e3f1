# Each part's place in a Word file, and its template in `parts`.
parts:
  word/document.xml: document.xml
  word/header1.xml: header.xml
  word/footer1.xml: footer.xml
  word/styles.xml: styles.xml
  word/numbering.xml: numbering.xml
  word/settings.xml: settings.xml
  docProps/core.xml: core.xml
  customXml/item1.xml: records.xml
  customXml/itemProps1.xml: records-properties.xml
# Each list of links, with the kind of each target. Those to pictures are added for each report.
links:
  _rels/.rels:
    word/document.xml: officeDocument
    docProps/core.xml: core-properties
  word/_rels/document.xml.rels:
    styles.xml: styles
    numbering.xml: numbering
    settings.xml: settings
    header1.xml: header
    footer1.xml: footer
    ../customXml/item1.xml: customXml
  customXml/_rels/item1.xml.rels:
    itemProps1.xml: customXmlProps
