package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import topo.base.Json;
import topo.verify.cases.PlannedRequest.CannedReply;
import topo.verify.cases.PlannedRequest.Pages;

/** Matches the requests that arrive during one case with those that it expects. Reads may come in any order. */
final class Traffic {
    /** No client repeats a request that gets this status. */
    private static final CannedReply UNEXPECTED =
            new CannedReply(400, Map.of(), Json.object().put("message", "The case does not expect this request."));

    private final List<PlannedRequest> planned;
    private final Collection<String> credentials;

    /** Positions in {@code planned}, in the order of arrival. */
    private final List<Integer> arrived = new ArrayList<>();

    private final List<String> faults = new ArrayList<>();

    Traffic(List<PlannedRequest> planned, Collection<String> credentials) {
        this.planned = planned;
        this.credentials = credentials;
    }

    synchronized CannedReply answer(WireRequest sent) {
        List<Integer> alike = positions()
                .filter(i -> difference(planned.get(i), sent).isEmpty())
                .boxed()
                .toList();
        int lastWrite = arrived.stream().filter(i -> planned.get(i).write()).reduce(-1, Math::max);
        // A read that is planned both before and after a write gets the reply of its own side.
        Optional<Integer> due = alike.stream()
                .filter(i -> i > lastWrite && !arrived.contains(i) && isDue(i))
                .findFirst()
                .or(() -> alike.stream()
                        .filter(i -> !planned.get(i).write() && arrived.contains(i))
                        .reduce((earlier, later) -> later));
        if (due.isPresent()) {
            arrived.add(due.get());
            return planned.get(due.get()).reply();
        }
        if (alike.isEmpty()) {
            return unplanned(sent);
        }
        Optional<Integer> early =
                alike.stream().filter(i -> !arrived.contains(i)).findFirst();
        faults.add("it sent " + sent.line()
                + (early.isEmpty()
                        ? " again, and a write must never be repeated"
                        : " out of turn; the order is " + order()));
        early.ifPresent(arrived::add);
        return planned.get(early.orElse(alike.get(0))).reply();
    }

    synchronized boolean isEmpty() {
        return arrived.isEmpty() && faults.isEmpty();
    }

    /** The first thing that went wrong, since the rest mostly follows from it. */
    synchronized Optional<String> fault() {
        return faults.stream()
                .findFirst()
                .or(() ->
                        awaited().map(one -> "it did not send " + one.request().line()));
    }

    /** A write waits for all that is before it, and a read for the writes. */
    private boolean isDue(int position) {
        return IntStream.range(0, position)
                .filter(i -> !arrived.contains(i))
                .mapToObj(planned::get)
                .noneMatch(before -> !before.optional()
                        && (before.write() || planned.get(position).write()));
    }

    private CannedReply unplanned(WireRequest sent) {
        List<PlannedRequest> samePlace = positions()
                .boxed()
                .sorted((one, other) -> Boolean.compare(arrived.contains(one), arrived.contains(other)))
                .map(planned::get)
                .filter(one -> one.request().line().equals(sent.line()))
                .toList();
        for (PlannedRequest one : samePlace) {
            Pages pages = one.pages();
            if (pages != null && isFurtherPage(one, pages, sent)) {
                return new CannedReply(200, Map.of(), pages.empty());
            }
        }
        faults.add(samePlace.stream()
                .findFirst()
                .flatMap(one -> difference(one, sent))
                .map(difference -> "in " + sent.line() + ", " + difference)
                .orElseGet(() -> "it sent " + sent.line()
                        + awaited()
                                .map(one -> " in place of " + one.request().line())
                                .orElse(", which must not go out")));
        return UNEXPECTED;
    }

    private boolean isFurtherPage(PlannedRequest first, Pages pages, WireRequest sent) {
        JsonNode position = sent.input(pages.position());
        return !position.isMissingNode()
                && !position.equals(first.request().input(pages.position()))
                && arrived.stream().map(planned::get).anyMatch(first::equals);
    }

    /** A server that pages may name the first page and choose a size, and any may add a credential. */
    private Optional<String> difference(PlannedRequest one, WireRequest sent) {
        WireRequest wanted = one.request();
        Pages pages = one.pages();
        List<String> free = new ArrayList<>();
        sent.query().forEachEntry((name, value) -> {
            if (credentials.contains(value.asText())) {
                free.add(name);
            }
        });
        if (pages != null) {
            free.add(pages.size());
            if (sent.input(pages.position()).asText().matches("[01]?") && !isTaken(one, sent, pages)) {
                free.add(pages.position());
            }
        }
        free.removeIf(name -> !wanted.input(name).isMissingNode());
        return wanted.difference(free.stream().reduce(sent, WireRequest::without, (a, b) -> b));
    }

    /** Where counting starts at 0, a 1 after the first page is the second. */
    private boolean isTaken(PlannedRequest first, WireRequest sent, Pages pages) {
        return sent.input(pages.position()).asText().equals("1")
                && positions().filter(i -> planned.get(i).equals(first)).allMatch(arrived::contains);
    }

    private Optional<PlannedRequest> awaited() {
        return positions()
                .filter(i -> !arrived.contains(i))
                .mapToObj(planned::get)
                .filter(one -> !one.optional())
                .findFirst();
    }

    private String order() {
        return String.join(
                ", ", planned.stream().map(one -> one.request().line()).toList());
    }

    private IntStream positions() {
        return IntStream.range(0, planned.size());
    }
}
