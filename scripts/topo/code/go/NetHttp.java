package topo.code.go;

/** The standard library's ServeMux. */
final class NetHttp implements GoFramework {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary("net/http", "net/http", "NewServeMux", "ServeMux", "Handle HandleFunc");
    }

    @Override
    public GoValue call(GoRouterCall call) {
        return call.name().startsWith("Handle") ? call.pattern(0) : GoValue.UNKNOWN;
    }
}
