package topo.runtime.steps;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import topo.api.Operation;
import topo.runtime.result.Answer;

/** Where an action's requests go. */
public interface Responder {
    /** What an operation's path is put after. */
    String base(Operation operation);

    /** The answer must come within the time given, if one is. */
    Answer answer(Outgoing outgoing, Optional<Duration> within) throws IOException;

    /** Waits before a read is repeated. */
    void pause(Duration time);
}
