package topo.base;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work that goes on beside the caller's, on another thread. It must share nothing that either of them changes. */
public final class Background<T> {
    private final CompletableFuture<T> result;

    public Background(Supplier<T> work) {
        result = CompletableFuture.supplyAsync(work);
    }

    /** Waits for the result. A failure is thrown as it would have been on the caller's own thread. */
    public T await() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
