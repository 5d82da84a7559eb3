package org.replisome.lab.internal.plot;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads SVG with the JDK's parser. */
public final class Pictures {
  private Pictures() {}

  public static List<Element> elements(byte[] svg, String tag) throws IOException {
    try {
      NodeList nodes =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg))
              .getElementsByTagName(tag);
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError("not well-formed", e);
    }
  }

  /** Returns each line of text, with any superscript as plain letters. */
  public static List<String> texts(byte[] svg) throws IOException {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }
}
