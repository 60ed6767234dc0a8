package topo.pages.detail;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.detail.Field.Need;
import topo.pages.route.RequestLine;
import topo.pages.route.Target;

/** The few things that are taken from running text, each only in words that leave no doubt. */
final class Sentences {
    private static final int LONGEST = 2_000;
    private static final String NAMES = "(`[\\w.\\[\\]-]++`(?:(?:,? and |,? or |, )`[\\w.\\[\\]-]++`){0,20}+)";
    private static final Pattern NAME = Pattern.compile("`([^`]++)`");
    private static final Pattern IN_BODY = Pattern.compile(
            "\\b(?:fields?|parameters?) " + NAMES + " (must|can|may|should) be \\w++ in the (?:request )?body");
    private static final String NEED = "(?:(mandatory|required|optional),? )?";
    private static final String KIND = "(?:(query|path|url|body|form) (?:string )?)?(?:param(?:eter)?|argument)s?\\b";
    private static final Pattern PARAMETER = Pattern.compile(
            "(?i)" + NEED + "(?:" + NAMES + " " + NEED + KIND + "|" + KIND + "[,:]? (?:named |called )?" + NAMES + ")");
    private static final Pattern TAKES = Pattern.compile(
            "(?i)\\b(query|takes?|accepts?|expects?|requires?|supports?|pass|specify|provide|set|use|give"
                    + "|mandatory|required|optional(ly)?)\\b");
    private static final Pattern SPEAKS_OF_INPUTS =
            Pattern.compile("(?i)\\b(param(eter)?s?|arguments?|query string)\\b");
    private static final Pattern DENIAL =
            Pattern.compile("(?i)\\b(no|without|any|removed)( \\w++)? (param|arg)|\\bno longer\\b");
    private static final Pattern QUERY = Pattern.compile("^`\\?(\\w[^`\\s]*=[^`\\s]*+)`");
    private static final Pattern SUCCESS = Pattern.compile(
            "\\b(20[0-6]) (OK|Created|Accepted|No Content)\\b|(?i:\\b(?:returns?|responds? with)(?: an?| the| HTTP|"
                    + " status| code){0,4}) `?(20[0-6])\\b(?! [a-z]++s\\b)");

    private static final Pattern SAME_AS = Pattern.compile(
            "(?i)^same as |\\bsame (?:\\w++ )?(?:param|body|fields|arg)\\w*+ as|\\bparameters (?:from|accepted by|are"
                    + " the same as) ");

    private Sentences() {}

    /** "Takes the optional `dock` parameter." Other talk of parameters is kept as a hint. */
    private static void readParameters(String line, Facts facts) {
        if (!SPEAKS_OF_INPUTS.matcher(line).find()) {
            return;
        }
        for (String sentence : line.split("(?<=\\.) ", -1)) {
            if (!SPEAKS_OF_INPUTS.matcher(sentence).find()
                    || DENIAL.matcher(sentence).find()) {
                continue;
            }
            if (sentence.endsWith(".")) {
                facts.hints().add(sentence);
            }
            Matcher found = PARAMETER.matcher(TAKES.matcher(sentence).find() ? sentence : "");
            while (found.find()) {
                String words = found.group().replaceAll("`[^`]*+`", "").toLowerCase(Locale.ROOT);
                if (words.contains("query")) {
                    NAME.matcher(found.group())
                            .results()
                            .forEach(name -> facts.query().putIfAbsent(name.group(1), ""));
                }
                Need need = words.contains("optional")
                        ? Need.OPTIONAL
                        : words.matches(".*(mandatory|required).*") && !words.contains(" or ")
                                ? Need.REQUIRED
                                : Need.UNSTATED;
                NAME.matcher(found.group())
                        .results()
                        .forEach(name -> facts.spoken()
                                .add(Field.bare(name.group(1), FieldLocation.named(words))
                                        .with(need)));
            }
        }
    }

    static void read(String line, Facts facts, boolean ofReply) {
        if (line.length() > LONGEST) {
            return;
        }
        if (!ofReply) {
            readParameters(line, facts);
        }
        if (SAME_AS.matcher(line).find()) {
            RequestLine.in(line)
                    .forEach(other -> facts.lenders()
                            .add(other.method() + " " + other.target().path().key()));
        }
        Matcher status = SUCCESS.matcher(line);
        if (status.find()) {
            boolean named = status.group(1) != null;
            facts.reply(status.group(named ? 1 : 3)).words().add(named ? status.group(2) : "");
        }
        QUERY.matcher(line)
                .results()
                .forEach(query -> Target.pairs(query.group(1)).forEach(facts.query()::putIfAbsent));
        for (Matcher body = IN_BODY.matcher(line); body.find(); ) {
            Need need = body.group(2).equals("must") && !body.group(1).contains(" or ") ? Need.REQUIRED : Need.UNSTATED;
            NAME.matcher(body.group(1))
                    .results()
                    .forEach(name -> facts.inputs()
                            .add(Field.bare(name.group(1), FieldLocation.BODY).with(need)));
        }
    }
}
