package topo.code.javascript.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import topo.code.syntax.Node;

/**
 * A value from outside the project or from run time, kept as the chain that made it: {@code z.string().min(1)} is the
 * call {@code min} on the call {@code string} on the package {@code zod}. Terms are compared by identity.
 */
public final class Symbolic implements JsValue {
    public static final Symbolic UNKNOWN = named("", Node.NONE);

    private static final int LONGEST_CHAIN = 200;

    private final String module;
    private final @Nullable Symbolic parent;
    private final String name;
    private final @Nullable List<JsValue> arguments;
    private final Node node;
    private final int length;

    private Symbolic(
            String module, @Nullable Symbolic parent, String name, @Nullable List<JsValue> arguments, Node node) {
        this.module = module;
        this.parent = parent == null || parent.length > LONGEST_CHAIN ? null : parent;
        this.name = name;
        this.arguments = arguments;
        this.node = node;
        this.length = this.parent == null ? 0 : this.parent.length + 1;
    }

    /** A global, a parameter or the like. */
    public static Symbolic named(String name, Node node) {
        return new Symbolic("", null, name, null, node);
    }

    /** A package, which is also its default export. */
    public static Symbolic imported(String module) {
        return new Symbolic(module.replaceFirst("^node:", ""), null, "", null, Node.NONE);
    }

    public Symbolic called(List<JsValue> with, Node call) {
        return isCall() ? new Symbolic(module, this, "", with, call) : new Symbolic(module, parent, name, with, call);
    }

    /** The package at the start of the chain, or "". */
    public String module() {
        return module;
    }

    /** The last name of the chain; "" for a package itself and for the call of a call's result. */
    public String name() {
        return name;
    }

    public Symbolic parent() {
        return parent == null ? UNKNOWN : parent;
    }

    public boolean isCall() {
        return arguments != null;
    }

    public List<JsValue> arguments() {
        return arguments == null ? List.of() : arguments;
    }

    public JsValue argument(int index) {
        return JsArray.at(arguments(), index);
    }

    /** The call or the parameter that it comes from, if any. */
    public Node node() {
        return node;
    }

    /** The links of the chain, first to last. */
    public List<Symbolic> chain() {
        List<Symbolic> chain = new ArrayList<>();
        for (Symbolic link = this; link != null; link = link.parent) {
            chain.add(link);
        }
        Collections.reverse(chain);
        return chain;
    }

    /** The names of the chain with dots between them. */
    public String path() {
        return chain().stream()
                .map(Symbolic::name)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }

    @Override
    public Symbolic get(String key) {
        return key.equals("default") && parent == null && !module.isEmpty() && !isCall()
                ? this
                : new Symbolic(module, this, key, null, Node.NONE);
    }

    @Override
    public Optional<Boolean> truth() {
        boolean isSchema = module.startsWith("zod") && isCall() && !path().matches("(?i).*parse.*");
        return isSchema ? Optional.of(true) : Optional.empty();
    }

    @Override
    public boolean isKnown() {
        return false;
    }
}
