package org.facw.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.facw.formats.internal.text.Texts;

/** Reads the XML parts of a workbook, and nothing that they refer to. */
final class ZippedXml {
  private ZippedXml() {}

  /** Visits each element of this name, in the first part whose path ends as given. */
  static void elements(ZipFile zip, String pathEnd, String name, Consumer<XMLStreamReader> each)
      throws IOException, XMLStreamException {
    ZipEntry part =
        zip.stream()
            .filter(
                entry ->
                    Texts.lowerCase("/" + entry.getName().replace('\\', '/'))
                        .endsWith(Texts.lowerCase(pathEnd)))
            .findFirst()
            .orElseThrow(() -> new IOException("no part " + pathEnd));
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(name)) {
          each.accept(xml);
        }
      }
    }
  }
}
