package topo.code.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import topo.base.text.Names;
import topo.code.syntax.Language;
import topo.code.syntax.Node;
import topo.code.syntax.Project;
import topo.code.syntax.SourceFile;

/**
 * The project's functions and methods by name, and which of them a call most likely means. It goes by names, not by
 * types: where they leave more than a few to choose from, the call is not followed.
 */
final class FunctionIndex {
    private static final int MOST_TARGETS = 3;
    private static final Set<String> RECEIVERS = Set.of("this", "self", "Self", "cls", "super");
    private static final Set<String> FUNCTIONS = Set.of(("function_declaration generator_function_declaration"
                    + " method_definition function_definition method_declaration function_item arrow_function"
                    + " function_expression lambda_function")
            .split(" "));

    /** A function with a body. Its owner is its class or receiver type, or "". */
    record Declaration(String name, String owner, Node code) {
        String title() {
            return owner.isEmpty() ? name : owner + "." + name;
        }
    }

    /** A function's name, with a word that narrows it: its file, its folder, its owner or its module. */
    private record Key(String scope, String name) {}

    private final List<Declaration> all = new ArrayList<>();
    private final Map<Key, List<Declaration>> index = new HashMap<>();
    private final Map<SourceFile, Set<String>> mentions = new HashMap<>();

    FunctionIndex(Project project) {
        for (SourceFile file : project.files()) {
            for (Node node : file.root().descendants()) {
                String name = FUNCTIONS.contains(node.type()) ? nameOf(node) : "";
                if (!name.isEmpty()) {
                    add(new Declaration(name, ownerOf(node), node));
                }
            }
        }
    }

    List<Declaration> all() {
        return all;
    }

    /** What a call of a dotted name in a file may run. */
    List<Declaration> targets(String callee, SourceFile from) {
        String name = DottedName.last(callee);
        if (find("", name).isEmpty()) {
            return List.of();
        }
        String qualifier = name.equals(callee) ? "" : DottedName.last(callee.substring(0, callee.lastIndexOf('.')));
        List<Declaration> found = qualifier.isEmpty() || RECEIVERS.contains(qualifier)
                ? unqualified(name, qualifier.isEmpty() && from.language() != Language.JAVA, from)
                : qualified(name, qualifier, from);
        return found.size() <= MOST_TARGETS ? found : List.of();
    }

    private List<Declaration> unqualified(String name, boolean free, SourceFile from) {
        Predicate<Declaration> fits = one -> one.owner().isEmpty() == free;
        List<Declaration> local = among(find("file " + from.path(), name), from, fits);
        if (!local.isEmpty()) {
            return local;
        }
        if (from.language() == Language.GO || from.language() == Language.R) {
            return among(find("folder " + from.folder(), name), from, fits);
        }
        return among(find("", name), from, fits.and(one -> isMentioned(one, from)));
    }

    private List<Declaration> qualified(String name, String qualifier, SourceFile from) {
        List<Declaration> named = among(find("module " + plain(qualifier), name), from, one -> true);
        if (named.size() > 1) {
            List<Declaration> mentioned = among(named, from, one -> isMentioned(one, from));
            return mentioned.isEmpty() ? named : mentioned;
        }
        if (!named.isEmpty()) {
            return named;
        }
        // One word, such as get or save, is as likely a method of a library's type.
        return Names.words(name).size() > 1
                ? among(find("", name), from, one -> !one.owner().isEmpty())
                : among(
                        find("", name),
                        from,
                        one -> !one.owner().isEmpty()
                                && plain(one.owner()).endsWith(plain(qualifier))
                                && isMentioned(one, from));
    }

    /** A name that hundreds of functions share says nothing, and sifting them for each call would be quadratic. */
    private static List<Declaration> among(List<Declaration> found, SourceFile from, Predicate<Declaration> test) {
        return found.size() > 20 * MOST_TARGETS
                ? List.of()
                : found.stream()
                        .filter(one -> family(one.code().file()) == family(from) && test.test(one))
                        .toList();
    }

    /** Whether a file names a declaration's owner or module, as it does to import it. */
    private boolean isMentioned(Declaration declaration, SourceFile from) {
        Set<String> words = mentions.computeIfAbsent(
                from, file -> new HashSet<>(List.of(file.text().split("\\W+"))));
        SourceFile home = declaration.code().file();
        return home.equals(from)
                || (declaration.owner().isEmpty()
                        ? words.containsAll(List.of(home.stem().split("\\W+"))) || words.contains(folderName(home))
                        : words.contains(declaration.owner()));
    }

    private void add(Declaration declaration) {
        all.add(declaration);
        SourceFile file = declaration.code().file();
        Set<String> scopes = new HashSet<>(List.of("", "file " + file.path(), "folder " + file.folder()));
        if (declaration.owner().isEmpty()) {
            scopes.addAll(List.of("module " + plain(file.stem()), "module " + plain(folderName(file))));
        } else {
            scopes.add("module " + plain(declaration.owner()));
        }
        scopes.forEach(scope -> index.computeIfAbsent(new Key(scope, declaration.name()), key -> new ArrayList<>())
                .add(declaration));
    }

    private List<Declaration> find(String scope, String name) {
        return index.getOrDefault(new Key(scope, name), List.of());
    }

    private static String nameOf(Node function) {
        if (function.is("method_declaration") && !function.field("body").exists()) {
            return "";
        }
        if (function.field("name").exists()) {
            return function.field("name").text();
        }
        Node holder =
                function.parent().is("arguments") ? function.parent().parent().parent() : function.parent();
        boolean binds = holder.is(
                "variable_declarator",
                "pair",
                "assignment_expression",
                "public_field_definition",
                "field_definition",
                "left_assignment",
                "equals_assignment");
        Node name = holder.field("name").exists() ? holder.field("name") : holder.child(0);
        return !binds ? "" : name.is("property_identifier") ? name.text() : DottedName.last(DottedName.of(name));
    }

    private static String ownerOf(Node function) {
        Node holder = function.field("receiver").exists()
                ? function.field("receiver")
                : function.ancestor(
                        "class_declaration",
                        "abstract_class_declaration",
                        "class_definition",
                        "interface_declaration",
                        "enum_declaration",
                        "record_declaration",
                        "impl_item");
        if (holder.is("parameter_list")) {
            return holder.descendants("type_identifier").stream()
                    .findFirst()
                    .map(Node::text)
                    .orElse("");
        }
        return DottedName.last(DottedName.of(holder.field(holder.is("impl_item") ? "type" : "name")));
    }

    /** What {@code user_service}, {@code userService}, {@code user.service} and {@code UserServiceImpl} share. */
    private static String plain(String name) {
        String letters =
                name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(".", "");
        return letters.endsWith("impl") ? letters.substring(0, letters.length() - "impl".length()) : letters;
    }

    private static String folderName(SourceFile file) {
        return file.folder().substring(file.folder().lastIndexOf('/') + 1);
    }

    private static Language family(SourceFile file) {
        return file.language() == Language.TYPESCRIPT ? Language.JAVASCRIPT : file.language();
    }
}
