package topo.source.code.javascript.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import topo.source.code.syntax.Node;

/**
 * A value from outside the project or from run time, kept as the chain that made it: {@code z.string().min(1)} is the
 * call {@code min} on the call {@code string} on the package {@code zod}. Terms are compared by identity.
 */
public final class Term implements Value {
    public static final Term UNKNOWN = named("", Node.NONE);

    private static final int LONGEST_CHAIN = 200;

    private final String module;
    private final @Nullable Term parent;
    private final String name;
    private final @Nullable List<Value> arguments;
    private final Node node;
    private final int length;

    private Term(String module, @Nullable Term parent, String name, @Nullable List<Value> arguments, Node node) {
        this.module = module;
        this.parent = parent == null || parent.length > LONGEST_CHAIN ? null : parent;
        this.name = name;
        this.arguments = arguments;
        this.node = node;
        this.length = this.parent == null ? 0 : this.parent.length + 1;
    }

    /** A global, a parameter or the like. */
    public static Term named(String name, Node node) {
        return new Term("", null, name, null, node);
    }

    /** A package, which is also its default export. */
    public static Term imported(String module) {
        return new Term(module.replaceFirst("^node:", ""), null, "", null, Node.NONE);
    }

    public Term called(List<Value> with, Node call) {
        return isCall() ? new Term(module, this, "", with, call) : new Term(module, parent, name, with, call);
    }

    /** The package at the start of the chain, or "". */
    public String module() {
        return module;
    }

    /** The last name of the chain; "" for a package itself and for the call of a call's result. */
    public String name() {
        return name;
    }

    public Term parent() {
        return parent == null ? UNKNOWN : parent;
    }

    public boolean isCall() {
        return arguments != null;
    }

    public List<Value> arguments() {
        return arguments == null ? List.of() : arguments;
    }

    public Value argument(int index) {
        return Items.at(arguments(), index);
    }

    /** The call or the parameter that it comes from, if any. */
    public Node node() {
        return node;
    }

    /** The links of the chain, first to last. */
    public List<Term> chain() {
        List<Term> chain = new ArrayList<>();
        for (Term link = this; link != null; link = link.parent) {
            chain.add(link);
        }
        Collections.reverse(chain);
        return chain;
    }

    /** The names of the chain with dots between them. */
    public String path() {
        return chain().stream().map(Term::name).filter(part -> !part.isEmpty()).collect(Collectors.joining("."));
    }

    @Override
    public Term get(String key) {
        return key.equals("default") && parent == null && !module.isEmpty() && !isCall()
                ? this
                : new Term(module, this, key, null, Node.NONE);
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.empty();
    }

    @Override
    public boolean isKnown() {
        return false;
    }
}
