package topo.pages.detail;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;

/**
 * A heading, a term or a short line that says what follows it, such as "Query parameters" or "Response 404".
 *
 * @param fields whether it announces named values
 * @param parameters whether it calls them by a word that is used of requests
 * @param status the HTTP status that it names, {@code default} for errors at large, or empty
 */
record Label(
        Side side, FieldLocation place, boolean fields, boolean parameters, boolean example, Need need, String status) {
    /** Which message is meant. A label such as "Headers" leaves that to the label above it. */
    enum Side {
        REQUEST,
        RESPONSE,
        EITHER,
        /** Notes, permissions and the like. */
        NEITHER
    }

    static final Label NONE = new Label(Side.EITHER, FieldLocation.UNSTATED, false, false, false, Need.UNSTATED, "");
    static final Label OTHER = new Label(Side.NEITHER, FieldLocation.UNSTATED, false, false, false, Need.UNSTATED, "");

    private static final int LONGEST = 160;
    private static final int MOST_WORDS = 5;
    private static final Pattern RESPONSE = Pattern.compile("\\b(responses?|responds?|returns?|returned|results?|output"
            + "|reply|success|errors?|failure|status( codes?)?|http codes?)\\b|^code\\b|返回|响应"
            + "|respuesta|resposta|réponse|antwort|risposta|ответ|응답|レスポンス");
    private static final Pattern REQUEST = Pattern.compile(
            "\\b(requests?|input|send|curl|call)\\b|请求|requisição|requête|petición|anfrage|запрос|요청|リクエスト");
    private static final Pattern FIELDS = Pattern.compile(
            "\\b(param(eter)?s?|arg(ument)?s|fields?|attributes|properties|options|filters|variables|keys"
                    + "|headers?|query( ?string)?|body|payload|form data|json"
                    + " object|input|schema)\\b|^(required|optional)\\W*+$|参数|字段"
                    + "|par[áâ]metr|paramètre|параметр|파라미터|パラメータ");
    private static final Pattern PARAMETERS = Pattern.compile(
            "par[aáâ]m|параметр|파라미터|パラメータ|\\barg|options|filters|variables|query|required|optional|参数");
    private static final Pattern SENTENCE =
            Pattern.compile("(returns?|sends?|gets?|lists?|updates?|calls?) (the|an?|all|\\w+s)\\b.*[^:]");
    private static final Pattern EXAMPLE = Pattern.compile("\\b(examples?|samples?)\\b|示例");
    private static final Pattern STATUS = Pattern.compile("(?:^\\W*+|\\b(?:response|status|code|http|returns?|success"
            + "|error|example)\\W{1,4}|\\()([1-5]\\d\\d)\\b(?![.,]?\\d)");
    private static final Pattern ERROR = Pattern.compile("\\b(errors?|fail(s|ure|ed)?|unsuccessful)\\b|错误|失败");

    /** A heading or a term may be any words. A line of text must be short, or end in a colon. */
    static Optional<Label> of(String written, boolean prominent) {
        String text = written.replace("RequestBody", "Request body")
                .toLowerCase(Locale.ROOT)
                .strip();
        boolean leads = text.endsWith(":") || text.endsWith("：");
        boolean brief = text.replaceAll("\\(.*\\)", "").split(" ").length <= MOST_WORDS && !text.endsWith(".");
        if (!(prominent || leads || brief)
                || (!prominent && SENTENCE.matcher(text).matches())) {
            return Optional.empty();
        }
        // In a long lead-in, the last sentence is the one that introduces.
        text = text.substring(Math.max(text.lastIndexOf(". ") + 1, Math.max(0, text.length() - LONGEST)))
                .strip();
        Matcher code = STATUS.matcher(text);
        String status = code.find() ? code.group(1) : ERROR.matcher(text).find() ? "default" : "";
        boolean fields = FIELDS.matcher(text).find();
        boolean example = EXAMPLE.matcher(text).find();
        Side side = side(text, !status.isEmpty(), fields && !brief);
        if (side == Side.EITHER && !fields && !example) {
            return Optional.empty();
        }
        Need need = need(text);
        FieldLocation place = fields ? FieldLocation.named(text) : FieldLocation.UNSTATED;
        return Optional.of(new Label(
                side, place, fields, fields && PARAMETERS.matcher(text).find(), example, need, status));
    }

    Label on(Side other, String otherStatus) {
        return new Label(other, place, fields, parameters, example, need, otherStatus);
    }

    Label at(FieldLocation other) {
        return new Label(side, other, fields, parameters, example, need, status);
    }

    /** "Request body (required)" says nothing of the body's fields. */
    private static Need need(String text) {
        boolean required = text.matches(".*\\b(required|mandatory)\\b.*") && !text.matches(".*body\\W*+required\\W*+");
        boolean optional = text.matches(".*\\b(optional|accepted)\\b.*");
        return required == optional ? Need.UNSTATED : required ? Need.REQUIRED : Need.OPTIONAL;
    }

    private static Side side(String text, boolean hasStatus, boolean sentenceOfFields) {
        // "Filter the results with these parameters:" is about the request.
        if (sentenceOfFields
                && text.matches(".*\\b(param(eter)?s?|arguments|query)\\b.*")
                && !text.contains("respon")) {
            return Side.REQUEST;
        }
        if (hasStatus || RESPONSE.matcher(text).find()) {
            return text.matches("(example )?request\\b(?!.*(respon|return)).*") ? Side.REQUEST : Side.RESPONSE;
        }
        return REQUEST.matcher(text).find() ? Side.REQUEST : Side.EITHER;
    }
}
