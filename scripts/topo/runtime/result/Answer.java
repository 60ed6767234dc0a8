package topo.runtime.result;

import topo.base.http.Response;

/**
 * What the API answered, as far as it was read.
 *
 * @param undecoded why its body could not be unpacked, and is left out; else empty
 */
public record Answer(Response response, End end, String undecoded) {
    /** Why the reading stopped. */
    public enum End {
        WHOLE,
        TIME_LIMIT,
        SIZE_LIMIT
    }
}
