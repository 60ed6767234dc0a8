package topo.source.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.syntax.Node;

/** One call of a class or of a library's function, which also stands for the object that it gives. */
public final class Call implements Value {
    private final Value callee;
    private final Node node;
    private final List<Value> targets = new ArrayList<>();
    final Map<String, Value> attributes = new HashMap<>();
    private final Value prefix;
    private Arguments arguments;

    Call(Value callee, Arguments arguments, Node node) {
        this.callee = callee;
        this.arguments = arguments;
        this.node = node;
        this.prefix =
                callee instanceof Member member && member.owner() instanceof Call owner ? owner.get("prefix") : ABSENT;
    }

    /** The receiver's {@code prefix} at the time of the call: a router applies it then, and it may change later. */
    public Value receiverPrefix() {
        return prefix;
    }

    /** Runs a step that continues this call, with the receiver's prefix put back to what it was then. */
    public void asThen(Runnable step) {
        if (!(receiver() instanceof Call owner)) {
            step.run();
            return;
        }
        Value now = owner.get("prefix");
        owner.attributes.put("prefix", prefix);
        try {
            step.run();
        } finally {
            owner.attributes.put("prefix", now);
        }
    }

    public Value callee() {
        return callee;
    }

    /** The object whose method was called. */
    public Value receiver() {
        return callee instanceof Member member ? member.owner() : ABSENT;
    }

    /** As the library gets them: for a subclass, what it passes to {@code super().__init__}. */
    public Arguments arguments() {
        return arguments;
    }

    public Value get(int position, String keyword) {
        return arguments.get(position, keyword);
    }

    /** An attribute that was set on the object, or else the keyword argument. */
    public Value get(String keyword) {
        return attributes.getOrDefault(keyword, arguments.get(keyword));
    }

    public Node node() {
        return node;
    }

    /** What it was applied to as a decorator. */
    public List<Value> targets() {
        return List.copyOf(targets);
    }

    @Override
    public String name() {
        return callee.name();
    }

    @Override
    public List<String> origins() {
        return callee instanceof Call ? List.of() : callee.origins();
    }

    @Override
    public Optional<Boolean> truth() {
        return callee instanceof Klass || name().matches("[A-Z].*") ? Optional.of(true) : Optional.empty();
    }

    void initialize(Arguments passed) {
        arguments = passed;
    }

    void decorate(Value target) {
        targets.add(target);
    }
}
