package topo.runtime.steps;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import topo.api.Operation;
import topo.api.Risk;
import topo.base.Json;
import topo.runtime.result.Answer;
import topo.runtime.result.SizeLimit;
import topo.runtime.result.Upstream;

/** The API at the address that the user gave. It gets no write unless the user allowed writes. */
public record LiveApi(Upstream upstream, boolean writes) implements Responder {
    @Override
    public String base(Operation operation) {
        return upstream.base().url();
    }

    @Override
    public Answer answer(Outgoing outgoing, Optional<Duration> within) throws IOException {
        boolean reads = outgoing.step().call().risk() == Risk.READ;
        if (!reads && !writes) {
            throw new StepFailure("Nothing was sent: this is a write, and the preview runs without --allow-writes. Only"
                    + " the user can change that. The request would be:\n"
                    + Json.compact(SizeLimit.fit(outgoing.shown(), SizeLimit.RESULT / 2)));
        }
        return upstream.send(
                Objects.requireNonNull(outgoing.request()), outgoing.step().call(), within);
    }

    @Override
    public void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StepFailure("The call was cancelled.");
        }
    }
}
