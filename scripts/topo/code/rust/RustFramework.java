package topo.code.rust;

import java.util.List;
import java.util.Optional;
import topo.code.rust.RustValue.Endpoints;
import topo.code.rust.RustValue.Router;
import topo.code.syntax.SourceFile;

/** A library of routers. To add one, implement this and list it in {@link RustAnalyzer}. */
interface RustFramework {
    String name();

    /** Whether a file speaks of the framework or of a crate that wraps it. */
    boolean isUsedIn(SourceFile file);

    /** Whether a parameter of a type of this name is a router. */
    boolean isRouterType(String name);

    /** What a function of another crate makes, if it is the framework's. */
    Optional<RustValue> function(List<String> path, RustRouterCall call);

    /** What a router's method gives; empty if the framework has no such method that matters. */
    Optional<RustValue> method(Router router, RustRouterCall call);

    /** What a method of handlers without a path gives. */
    RustValue method(Endpoints endpoints, RustRouterCall call);
}
