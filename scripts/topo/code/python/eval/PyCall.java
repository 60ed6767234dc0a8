package topo.code.python.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.code.python.eval.PyValue.Member;
import topo.code.syntax.Node;

/** One call of a class or of a library's function, which also stands for the object that it gives. */
public final class PyCall implements PyValue {
    private final PyValue callee;
    private final Node node;
    private final List<PyValue> targets = new ArrayList<>();
    final Map<String, PyValue> attributes = new HashMap<>();
    private final PyValue prefix;
    private PyArguments arguments;

    PyCall(PyValue callee, PyArguments arguments, Node node) {
        this.callee = callee;
        this.arguments = arguments;
        this.node = node;
        this.prefix = callee instanceof Member member && member.owner() instanceof PyCall owner
                ? owner.get("prefix")
                : ABSENT;
    }

    /** The receiver's {@code prefix} at the time of the call: a router applies it then, and it may change later. */
    public PyValue receiverPrefix() {
        return prefix;
    }

    /** Runs a step that continues this call, with the receiver's prefix put back to what it was then. */
    public void asThen(Runnable step) {
        if (!(receiver() instanceof PyCall owner)) {
            step.run();
            return;
        }
        PyValue now = owner.get("prefix");
        owner.attributes.put("prefix", prefix);
        try {
            step.run();
        } finally {
            owner.attributes.put("prefix", now);
        }
    }

    public PyValue callee() {
        return callee;
    }

    /** The object whose method was called. */
    public PyValue receiver() {
        return callee instanceof Member member ? member.owner() : ABSENT;
    }

    /** As the library gets them: for a subclass, what it passes to {@code super().__init__}. */
    public PyArguments arguments() {
        return arguments;
    }

    public PyValue get(int position, String keyword) {
        return arguments.get(position, keyword);
    }

    /** An attribute that was set on the object, or else the keyword argument. */
    public PyValue get(String keyword) {
        return attributes.getOrDefault(keyword, arguments.get(keyword));
    }

    public Node node() {
        return node;
    }

    /** What it was applied to as a decorator. */
    public List<PyValue> targets() {
        return List.copyOf(targets);
    }

    @Override
    public String name() {
        return callee.name();
    }

    @Override
    public List<String> origins() {
        return callee instanceof PyCall ? List.of() : callee.origins();
    }

    @Override
    public Optional<Boolean> truth() {
        return callee instanceof PyClass || name().matches("[A-Z].*") ? Optional.of(true) : Optional.empty();
    }

    void initialize(PyArguments passed) {
        arguments = passed;
    }

    void decorate(PyValue target) {
        targets.add(target);
    }
}
