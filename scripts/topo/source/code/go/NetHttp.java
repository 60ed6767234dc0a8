package topo.source.code.go;

/** The standard library's ServeMux. */
final class NetHttp implements Framework {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary("net/http", "net/http", "NewServeMux", "ServeMux", "Handle HandleFunc");
    }

    @Override
    public Value call(RouterCall call) {
        return call.name().startsWith("Handle") ? call.pattern(0) : Value.UNKNOWN;
    }
}
