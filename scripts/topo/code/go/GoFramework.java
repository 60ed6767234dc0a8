package topo.code.go;

/** A library of routers. To add one, implement this and list it in {@link GoFrameworks}. */
interface GoFramework {
    /**
     * How code names a framework's parts; each list has spaces between its words.
     *
     * @param importPath without a major version
     * @param methods those of a router that {@link #call} reads
     */
    record Vocabulary(String name, String importPath, String constructors, String types, String methods) {}

    Vocabulary vocabulary();

    /** Does what a method of a router does, and gives its result. */
    GoValue call(GoRouterCall call);
}
