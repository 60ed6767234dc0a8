package topo.source.code.rust;

import java.util.List;
import java.util.Optional;
import topo.source.code.rust.Value.Endpoints;
import topo.source.code.rust.Value.Router;
import topo.source.code.syntax.SourceFile;

/** A library of routers. To add one, implement this and list it in {@link RustAnalyzer}. */
interface Framework {
    String name();

    /** Whether a file speaks of the framework or of a crate that wraps it. */
    boolean isUsedIn(SourceFile file);

    /** Whether a parameter of a type of this name is a router. */
    boolean isRouterType(String name);

    /** What a function of another crate makes, if it is the framework's. */
    Optional<Value> function(List<String> path, RouterCall call);

    /** What a router's method gives; empty if the framework has no such method that matters. */
    Optional<Value> method(Router router, RouterCall call);

    /** What a method of handlers without a path gives. */
    Value method(Endpoints endpoints, RouterCall call);
}
