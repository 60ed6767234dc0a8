package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Link;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** Defines classes and makes their instances, also those that a container would inject. */
final class JsClasses {
    private final JsInterpreter flow;
    private final List<ProjectClass> all = new ArrayList<>();
    private final Map<ProjectClass, Instance> latest = new HashMap<>();

    JsClasses(JsInterpreter flow) {
        this.flow = flow;
    }

    List<ProjectClass> all() {
        return List.copyOf(all);
    }

    ProjectClass define(Node node, JsScope outer) {
        Node heritage = node.child("class_heritage");
        Node base = heritage.child(0).is("extends_clause", "implements_clause")
                ? heritage.child("extends_clause").field("value")
                : heritage.child(0);
        JsScope scope = outer.inner();
        ProjectClass type = new ProjectClass(node, scope, flow.evaluate(base, outer));
        scope.declare(type.name(), type);
        scope.declare("this", type);
        scope.declare("super", type.parent());
        all.add(type);
        flow.uncalled().offer(node, () -> shared(type));
        for (Node member : node.field("body").children()) {
            String name = JsSyntax.key(JsSyntax.memberName(member));
            boolean isStatic = member.child("static").exists();
            if (member.is("method_definition") && !member.child("set").exists()) {
                Closure method = new Closure(member, scope);
                if (isStatic) {
                    type.put(name, method);
                } else {
                    type.define(name, method);
                }
                if (!name.equals("constructor")) {
                    flow.uncalled().offer(member, () -> flow.calls().blindly(method, isStatic ? type : shared(type)));
                }
            } else if (JsSyntax.isField(member) && isStatic) {
                type.put(name, flow.evaluate(member.field("value"), scope));
            }
        }
        return type;
    }

    Instance construct(ProjectClass type, JsCall call) {
        Instance instance = new Instance(type);
        initialize(type, instance, call);
        return instance;
    }

    /** Runs the fields and the constructor of one class of an instance's lineage. */
    void initialize(JsValue owner, JsValue self, JsCall call) {
        if (!(self instanceof Instance instance)) {
            return;
        }
        if (!(owner instanceof ProjectClass type)) {
            flow.library(call.redirected(owner, Scalar.NOTHING, call.arguments()))
                    .ifPresent(instance::extend);
            return;
        }
        flow.uncalled().enter(type.node());
        latest.put(type, instance);
        Budget.Mark start = flow.budget().mark();
        Closure constructor = type.methods().get("constructor");
        if (constructor == null) {
            initialize(type.parent(), instance, call);
        }
        fields(type, instance);
        if (constructor != null) {
            flow.calls().enter(constructor, instance, call.arguments());
        }
        if (flow.budget().settle(type.node(), start)) {
            flow.uncalled().supersede(type.node());
        }
    }

    /** The one instance that a container would hand out. */
    Instance shared(ProjectClass type) {
        Instance known = latest.get(type);
        if (known != null) {
            return known;
        }
        List<JsValue> arguments = type.method("constructor").orElse(Symbolic.UNKNOWN) instanceof Closure constructor
                ? flow.calls().unknownArguments(constructor)
                : List.of();
        Instance instance = new Instance(type);
        JsCall call = new JsCall(type, Scalar.NOTHING, type.name(), arguments, type.node(), type.scope());
        flow.uncalled().within(type.node(), () -> initialize(type, instance, call));
        return instance;
    }

    /** What a parameter or a field holds that nothing is seen to fill: the shared instance of its type, if any. */
    JsValue injected(Node type, JsValue otherwise, JsScope scope) {
        return type.is("type_identifier")
                ? new Link(() -> scope.type(type.text()) instanceof ProjectClass known ? shared(known) : otherwise)
                : otherwise;
    }

    /** A field may read what the constructor is given, so one that is read early is evaluated then. */
    private void fields(ProjectClass type, Instance instance) {
        JsScope scope = type.scope().inner();
        scope.declare("this", instance);
        for (Node member : type.node().field("body").children()) {
            if (JsSyntax.isField(member) && !member.child("static").exists()) {
                String name = JsSyntax.key(JsSyntax.memberName(member));
                Node value = member.field("value");
                Link pending = new Link(() -> {
                    JsValue result = flow.evaluate(value, scope);
                    instance.put(name, result);
                    return result;
                });
                if (value.exists()) {
                    instance.put(name, pending);
                    flow.uncalled().offer(member, () -> instance.get(name));
                } else if (member.child("decorator").exists()) {
                    instance.put(name, injected(JsSyntax.typeOf(member), Symbolic.named(name, member), scope));
                }
            }
        }
    }
}
