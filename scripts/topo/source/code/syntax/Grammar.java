package topo.source.code.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSSymbolType;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterR;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;
import topo.source.code.syntax.Node.Kind;

/** One tree-sitter grammar, and the only code that touches native trees: it copies each into {@link Node}s. */
final class Grammar {
    private static final Kind ERROR = new Kind("ERROR", true, false);
    private static final Set<String> COMMENTS = Set.of("comment", "line_comment", "block_comment", "html_comment");
    private static final Set<String> MARKS = Set.of("(", ")", "{", "}", ",", ";", ".");

    private final TSLanguage language;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<String> fields = new ArrayList<>(List.of(""));

    /** Loads the native library, which the binding unpacks to a temporary file of this process's own. */
    Grammar(Language source, boolean jsx) {
        language = switch (source) {
            case TYPESCRIPT -> jsx ? new TreeSitterTsx() : new TreeSitterTypescript();
            case JAVASCRIPT -> new TreeSitterJavascript();
            case PYTHON -> new TreeSitterPython();
            case GO -> new TreeSitterGo();
            case JAVA -> new TreeSitterJava();
            case RUST -> new TreeSitterRust();
            case R -> new TreeSitterR();
        };
        for (int symbol = 0; symbol < language.symbolCount(); symbol++) {
            String type = language.symbolName(symbol).intern();
            boolean named = language.symbolType(symbol) == TSSymbolType.TSSymbolTypeRegular;
            kinds.add(new Kind(type, named, named && COMMENTS.contains(type)));
        }
        for (int id = 1; id <= language.fieldCount(); id++) {
            fields.add(language.fieldNameForId(id).intern());
        }
    }

    void parse(SourceFile file) {
        try (TSParser parser = new TSParser()) {
            parser.setLanguage(language);
            try (TSTree tree = parser.parseString(null, StandIn.of(file));
                    TSTreeCursor cursor = new TSTreeCursor(tree.getRootNode())) {
                file.complete(copy(cursor, file));
            }
        }
    }

    private List<Node> copy(TSTreeCursor cursor, SourceFile file) {
        List<Node> nodes = new ArrayList<>();
        Node parent = Node.NONE;
        while (true) {
            TSNode current = cursor.currentNode();
            int symbol = current.getSymbol();
            Kind kind = symbol >= 0 && symbol < kinds.size() ? kinds.get(symbol) : ERROR;
            String field = fields.get(cursor.currentFieldId());
            if (!MARKS.contains(kind.type()) || !field.isEmpty() || parent.is("token_tree", "ERROR")) {
                Node node =
                        new Node(file, parent, kind, field, current.getStartByte(), current.getEndByte(), nodes.size());
                nodes.add(node);
                if (cursor.gotoFirstChild()) {
                    parent = node;
                    continue;
                }
            }
            while (!cursor.gotoNextSibling()) {
                if (!cursor.gotoParent()) {
                    return nodes;
                }
                parent.closeAt(nodes.size());
                parent = parent.parent();
            }
        }
    }
}
