package topo.audit.score;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.text.Prose;
import topo.code.effects.DottedName;
import topo.code.syntax.Node;

/** What a function's own code shows of its running time, its errors and its repeatability: the first of each sign. */
final class CodeSignals {
    private static final int SHOWN = 50;
    private static final Pattern ENDLESS_LOOP = Pattern.compile("while\\s*\\(?\\s*(?:[tT]rue|TRUE|1)\\s*\\)?\\s*[:{]"
            + "|for\\s*(?:\\(;;\\)\\s*)?\\{|loop\\s*\\{|repeat\\s*\\{");
    private static final Pattern LEAVES_LOOP = Pattern.compile("\\b(?:break|return|raise|throw|yield|stop)\\b|\\?[;.]");
    private static final Pattern DOES_NOTHING = Pattern.compile("(?s)\\{\\s*}|pass|\\.\\.\\.");
    private static final Pattern UNTYPED_ERROR =
            Pattern.compile("(?s)(?:throw|raise) (?:[\"'`].*|(?:new )?(?:Error|Exception|RuntimeException)\\(.*)");

    /** A sign, with the calls that show it. */
    enum Sign {
        NEVER_ENDS("(?:.*\\.)?(?:serve_forever|run_forever|mainloop|ListenAndServe(?:TLS)?|runApp|pr_run)"
                + "|(?:app|server)\\.listen|(?:uvicorn|app|SpringApplication)\\.run"
                + "|axum\\.serve|.*[uU]pgrader\\.Upgrade"),
        PROMPTS("input|raw_input|readline|(?:click|typer|inquirer)\\.(?:prompt|confirm)|(?:getpass\\.)?getpass"),
        WAITS("(?:.*\\.)?[sS]leep"),
        EXITS("(?:sys|process|std\\.process|System)\\.exit|os\\.(?:Exit|_exit)|log\\.Fatal\\w*|exit|quit|panic"),
        VARIES("(?:.*\\.)?(?:now|Now|utcnow|today|uuid[14]|randomUUID|new_v4|currentTimeMillis)"
                + "|(?:random|rand|secrets)\\..*|Math\\.random|time\\.time|Sys\\.(?:time|Date)|runif|rnorm"),
        RAISES("(?:.*\\.)?(?:abort|cli_abort|AbortWithError|Errorf|bail|anyhow|orElseThrow)"
                + "|stop|stopifnot|errors\\.New|Err|http\\.Error"),
        RAISES_UNTYPED(""),
        KEEPS_STATE("(?:self|this)\\.\\w+\\.(?:append|extend|push|add|set|update|insert|clear|pop)"),
        SWALLOWS(""),
        YIELDS("");

        private final Pattern calls;

        Sign(String calls) {
            this.calls = Pattern.compile(calls);
        }
    }

    private final Map<Sign, Node> found = new EnumMap<>(Sign.class);

    CodeSignals(Node code) {
        for (Node node : code.descendantsOutside(inner -> inner.is("decorator"))) {
            if (DottedName.isCall(node)) {
                call(node);
            } else {
                statement(node).ifPresent(sign -> found.putIfAbsent(sign, node));
            }
        }
    }

    /** The code that shows a sign, with its line: {@code time.sleep(5), line 12}. */
    Optional<String> of(Sign sign) {
        return Optional.ofNullable(found.get(sign))
                .map(node -> Prose.cut(Prose.oneLine(node.text()), SHOWN) + ", line " + node.line());
    }

    private void call(Node node) {
        String name = DottedName.of(node);
        for (Sign sign : Sign.values()) {
            if (!name.isEmpty() && sign.calls.matcher(name).matches()) {
                found.putIfAbsent(sign, node);
            }
        }
    }

    private static Optional<Sign> statement(Node node) {
        return switch (node.type()) {
            case "throw_statement", "raise_statement" ->
                Optional.of(UNTYPED_ERROR.matcher(node.text()).matches() ? Sign.RAISES_UNTYPED : Sign.RAISES);
            case "catch_clause", "except_clause" -> Optional.of(Sign.SWALLOWS).filter(sign -> swallows(node));
            case "global_statement" -> Optional.of(Sign.KEEPS_STATE);
            case "assignment", "augmented_assignment", "assignment_expression" ->
                Optional.of(Sign.KEEPS_STATE)
                        .filter(sign -> DottedName.of(node.child(0)).matches("(?:self|this)\\..+"));
            case "yield", "yield_expression" -> Optional.of(Sign.YIELDS);
            case "while_statement", "for_statement", "loop_expression", "while", "repeat" ->
                Optional.of(Sign.NEVER_ENDS)
                        .filter(sign -> ENDLESS_LOOP.matcher(node.text()).lookingAt()
                                && !LEAVES_LOOP.matcher(node.text()).find());
            default -> Optional.empty();
        };
    }

    /** In Python, passing over one named exception is a way to ask a question, and hides nothing. */
    private static boolean swallows(Node handler) {
        boolean catchesAll = handler.is("catch_clause")
                || handler.children().size() == 1
                || handler.child(0).text().matches("(?:Base)?Exception\\b.*");
        return catchesAll && DOES_NOTHING.matcher(handler.child(-1).text()).matches();
    }
}
