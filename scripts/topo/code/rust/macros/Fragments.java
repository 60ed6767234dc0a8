package topo.code.rust.macros;

import java.util.List;

/** How far a macro's variable of each kind reaches. The code compiles, so what may follow a kind tells its end. */
final class Fragments {
    static final int NO_MATCH = -1;

    private Fragments() {}

    /** The position after the fragment that starts at one. */
    static int end(String kind, List<Token> tokens, int from) {
        Token first = Token.at(tokens, from);
        if (kind.equals("vis")) {
            return !first.is("pub") ? from : Token.at(tokens, from + 1).is("(") ? from + 2 : from + 1;
        }
        int end = switch (kind) {
            case "tt" -> from + 1;
            case "ident" -> first.isName() ? from + 1 : from;
            case "literal" -> first.is("-") ? from + 2 : first.isLiteral() ? from + 1 : from;
            case "lifetime" -> first.text().startsWith("'") ? from + 1 : from;
            case "block" -> first.is("{") ? from + 1 : from;
            case "item" -> until(tokens, from, false, ";", "{") + 1;
            case "path" -> first.isName() || first.is(":") ? until(tokens, from, true, ",", ";", "=", "{", "[") : from;
            case "ty" -> first.isLiteral() ? from : until(tokens, from, true, ",", ";", "=", "{", "as", "where");
            case "pat", "pat_param" -> until(tokens, from, false, ",", "=", "if", "in");
            default -> first.is("@") ? from : until(tokens, afterParameters(tokens, from), false, ",", ";");
        };
        return end > from && end <= tokens.size() ? end : NO_MATCH;
    }

    /** The commas between a closure's bars do not end it. */
    private static int afterParameters(List<Token> tokens, int from) {
        int bar = Token.at(tokens, from).is("move") ? from + 1 : from;
        return Token.at(tokens, bar).is("|") ? until(tokens, bar + 1, false, "|") + 1 : from;
    }

    /** The first stop or arrow outside angle brackets, which outside a type open only after {@code ::}. */
    private static int until(List<Token> tokens, int from, boolean type, String... stops) {
        int angles = 0;
        for (int at = from; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            Token before = Token.at(tokens, at - 1);
            boolean arrow = token.is("=") && Token.at(tokens, at + 1).is(">");
            boolean closes = token.is(">") && !before.is("-");
            if (angles == 0 && (arrow || token.is(stops) || (type && closes))) {
                return at;
            }
            if (token.is("<") && (type || angles > 0 || before.is(":"))) {
                angles++;
            } else if (closes && angles > 0) {
                angles--;
            }
        }
        return tokens.size();
    }
}
