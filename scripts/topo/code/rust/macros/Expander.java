package topo.code.rust.macros;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.model.Collector;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Parser;
import topo.code.syntax.SourceFile;

/**
 * Replaces each call of a macro that makes routes or paths with what it gives. That stands on the call's first line,
 * so every place in the file stays true.
 */
public final class Expander {
    private static final Pattern MAKES_ROUTES = Pattern.compile("\\.\\s*(?:route|service|nest|configure)\\("
            + "|\\b(?:scope|resource)\\(\\s*+[\"$]|\\b(?:Router|Resource|Scope)::new\\("
            + "|#\\[(?:\\w+::)?(?:get|post|put|patch|delete|routes?)\\(|\\bconcat!\\(\\s*\"/");
    private static final int DEEPEST = 128;
    private static final int TOKENS_A_FILE = 300_000;

    private final Map<String, List<Node>> definitions = new HashMap<>();
    private final Map<Node, List<MacroRule>> rules = new HashMap<>();
    private final Parser parser = new Parser();
    private final Collector found;
    private int tokensLeft;

    private Expander(List<SourceFile> files, Collector found) {
        this.found = found;
        List<Node> all = files.stream()
                .filter(file -> file.text().contains("macro_rules!"))
                .flatMap(file -> file.root().descendants("macro_definition").stream())
                .toList();
        Map<String, List<Node>> byName = new HashMap<>();
        all.forEach(macro ->
                byName.computeIfAbsent(name(macro), key -> new ArrayList<>()).add(macro));
        List<Node> added = all.stream()
                .filter(macro -> MAKES_ROUTES.matcher(macro.text()).find())
                .toList();
        while (!added.isEmpty()) {
            List<String> names = added.stream().map(Expander::name).toList();
            names.forEach(name -> definitions.put(name, byName.getOrDefault(name, List.of())));
            added = all.stream()
                    .filter(macro -> !definitions.containsKey(name(macro))
                            && names.stream().anyMatch(name -> macro.text().contains(name + "!")))
                    .toList();
        }
    }

    /** The files that call such a macro, written out and parsed again. A call that cannot be is reported. */
    public static List<SourceFile> expand(List<SourceFile> files, Collector found) {
        Expander expander = new Expander(files, found);
        List<SourceFile> changed = new ArrayList<>();
        if (!expander.definitions.isEmpty()) {
            found.eachFile(files, file -> expander.file(file).ifPresent(changed::add));
        }
        return changed;
    }

    private static String name(Node definition) {
        return definition.field("name").text();
    }

    private Optional<SourceFile> file(SourceFile file) {
        tokensLeft = TOKENS_A_FILE;
        StringBuilder text = new StringBuilder();
        List<Node> written = new ArrayList<>();
        int from = 0;
        for (Node call : file.root().descendants("macro_invocation")) {
            if (definitions.containsKey(call.field("macro").text().replaceFirst(".*::", ""))) {
                Optional<List<Token>> code = expand(Token.read(call.text()), file, 0);
                if (code.isPresent() && tokensLeft > 0) {
                    text.append(file.text(), from, call.start())
                            .append(Token.write(code.get()))
                            .append("\n".repeat(call.lastLine() - call.line()));
                    from = call.end();
                    written.add(call);
                } else {
                    report(call);
                }
            }
        }
        if (written.isEmpty()) {
            return Optional.empty();
        }
        SourceFile parsed =
                parser.parse(file.path(), Language.RUST, text + file.text().substring(from));
        if (parsed.errorLine().isPresent() && file.errorLine().isEmpty()) {
            written.forEach(this::report);
            return Optional.empty();
        }
        return Optional.of(parsed);
    }

    private void report(Node call) {
        found.unresolved("the routes that a macro makes", call);
    }

    /** The tokens with the calls among them written out; empty if one of those cannot be. */
    private Optional<List<Token>> expand(List<Token> tokens, SourceFile file, int depth) {
        List<Token> code = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            Token token = tokens.get(at);
            boolean call = definitions.containsKey(token.text())
                    && Token.at(tokens, at + 1).is("!")
                    && Token.at(tokens, at + 2).isGroup();
            Optional<List<Token>> inner =
                    call ? call(token.text(), tokens.get(at + 2), file, depth) : expand(token.inside(), file, depth);
            if (inner.isEmpty()) {
                return inner;
            }
            while (call
                    && Token.at(code, code.size() - 2).is(":")
                    && Token.at(code, code.size() - 1).is(":")) {
                code.subList(Math.max(0, code.size() - 3), code.size()).clear();
            }
            code.addAll(call ? inner.get() : List.of(token.holding(inner.get())));
            at += call ? 3 : 1;
        }
        return Optional.of(code);
    }

    /** A macro of the calling file comes before one of the same name elsewhere. */
    private Optional<List<Token>> call(String name, Token arguments, SourceFile file, int depth) {
        List<Node> named = definitions.getOrDefault(name, List.of());
        Node definition = named.stream()
                .filter(macro -> macro.file().equals(file))
                .findFirst()
                .orElse(named.get(0));
        for (MacroRule rule : depth < DEEPEST && tokensLeft > 0 ? rules(definition) : List.<MacroRule>of()) {
            Optional<List<Token>> filled = rule.apply(arguments.inside(), () -> --tokensLeft > 0);
            if (filled.isPresent()) {
                return expand(filled.get(), file, depth + 1);
            }
        }
        return Optional.empty();
    }

    private List<MacroRule> rules(Node definition) {
        return rules.computeIfAbsent(definition, key -> MacroRule.in(Token.at(Token.read(key.text()), 3)));
    }
}
