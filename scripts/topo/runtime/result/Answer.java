package topo.runtime.result;

import topo.base.http.Response;

/** What the API answered, as far as it was read. */
public record Answer(Response response, End end) {
    /** Why the reading stopped. */
    public enum End {
        WHOLE,
        TIME_LIMIT,
        SIZE_LIMIT
    }
}
