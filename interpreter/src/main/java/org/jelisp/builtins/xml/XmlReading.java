package org.jelisp.builtins.xml;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads XML with the JDK's parser. */
public final class XmlReading {
  private static final String[] OUTSIDE_ACCESS = {
    "http://xml.org/sax/features/external-general-entities",
    "http://xml.org/sax/features/external-parameter-entities",
    "http://apache.org/xml/features/nonvalidating/load-external-dtd"
  };

  private XmlReading() {}

  /** Return the root of the XML document TEXT as (NAME ATTRIBUTES CHILD...). */
  @Primitive("xml--parse")
  static Object parse(Interpreter lisp, LispString text) {
    TreeBuilder tree = new TreeBuilder(lisp);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      for (String feature : OUTSIDE_ACCESS) {
        factory.setFeature(feature, false);
      }
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader(text.toString().stripLeading())), tree);
      return tree.root();
    } catch (SAXParseException e) {
      throw Signals.error(
          "XML: line "
              + e.getLineNumber()
              + ", column "
              + e.getColumnNumber()
              + ": "
              + e.getMessage());
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw Signals.error("XML: " + e.getMessage());
    }
  }
}
