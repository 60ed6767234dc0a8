package topo.runtime.client;

/** What a server did wrong. {@link StdioClient} adds the command and the server's stderr before the user sees it. */
final class ServerFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    ServerFault(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
