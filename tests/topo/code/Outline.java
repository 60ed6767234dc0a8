package topo.code;

import java.nio.file.Path;
import topo.base.TextFiles;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Parser;

/** Prints the syntax tree of each file named, for whoever writes the reader of a framework. */
public final class Outline {
    private Outline() {}

    public static void main(String... files) {
        for (String file : files) {
            Language language = Language.ofFile(file).orElseThrow();
            print(
                    new Parser()
                            .parse(file, language, TextFiles.read(Path.of(file)))
                            .root(),
                    "");
        }
    }

    private static void print(Node node, String indent) {
        System.out.println(indent
                + (node.fieldName().isEmpty() ? "" : node.fieldName() + ": ")
                + node.type()
                + (node.tokens().isEmpty() && !node.textIs(node.type()) ? " " + node.text() : ""));
        node.tokens().forEach(child -> print(child, indent + "  "));
    }
}
