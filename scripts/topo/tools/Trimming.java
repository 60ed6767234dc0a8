package topo.tools;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import topo.api.Operation;
import topo.api.Risk;
import topo.base.text.Names;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;

/** What a result keeps of a reply beyond the design's response fields. The runtime and the plan both read it here. */
public final class Trimming {
    /** Keys that guessed fields never drop, at any depth. */
    public static final Pattern FAULTS =
            Pattern.compile("error|^err(code|msg|no|s)?$|warn|fail", Pattern.CASE_INSENSITIVE);

    /** Keys that guessed fields never drop outside a list. */
    public static final Pattern PAGING = Pattern.compile(
            "total|cursor|next|more$|continu|marker|truncat|incomplete|(page|sync)_?token|scroll_?id"
                    + "|last_?(id|page|evaluatedkey)|^(@odata\\.)?(count|ok|success|after|offset|pages?|is_?last)$",
            Pattern.CASE_INSENSITIVE);

    /** Headers that are returned although the source does not document them. */
    public static final Pattern TOTALS = Pattern.compile(
            "^(?!.*limit)(\\w+-)*total(-?(count|pages|items|results|records|entries))?$|^content-range$",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern SELECTOR = Pattern.compile(
            "(\\w+_)?(fields?|select|expand|embed|projection|columns|(field|read|response)_mask)|fields_\\w+"
                    + "|includes?|with|part|view|properties|attributes");

    /** Headers about the transport or the caller's allowance, and those that a result has under keys of its own. */
    private static final Pattern ROUTINE = Pattern.compile("(?i)content-(type|length|encoding|language|security.*)"
            + "|access-control-.*|.*(rate-?limit|cookie|request-?id|correlation|trace).*|(www-)?auth.*|cache-control"
            + "|connection|date|expires|link|location|pragma|retry-after|server|strict-.*|transfer-encoding|vary"
            + "|x-(content-type-options|frame-.*|xss-.*|powered-by)");

    private Trimming() {}

    /** The arguments by which a caller chooses the reply's fields. */
    public static List<Argument> selectors(Call call) {
        return call.arguments().stream()
                .filter(argument -> List.of("query", "header")
                                .contains(argument.input().in())
                        || (call.risk() == Risk.READ && argument.input().in().equals(Input.BODY)))
                .filter(argument ->
                        SELECTOR.matcher(Names.snake(argument.input().label())).matches())
                .toList();
    }

    /** The documented headers of a success that are worth returning, in lower case. */
    public static List<String> headers(Operation operation) {
        return operation.successes().stream()
                .flatMap(reply -> reply.headers().stream())
                .filter(name -> !ROUTINE.matcher(name).matches())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }
}
