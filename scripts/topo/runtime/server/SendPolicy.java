package topo.runtime.server;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.runtime.result.Upstream;

/**
 * What the user lets a preview do.
 *
 * @param upstream null when nothing is to be sent
 */
public record SendPolicy(@Nullable Upstream upstream, boolean writes, Map<String, String> environment) {

    /** For the model, in the server's instructions. */
    public String described() {
        if (upstream == null) {
            return "Nothing is sent: a call returns the request that it would make, and a sample response that is not"
                    + " real data.";
        }
        return (writes ? "Reads and writes are" : "Reads are") + " sent to "
                + upstream.base().url() + "." + (writes ? "" : " Writes are refused.");
    }

    @Override
    public String toString() {
        return described();
    }
}
