package topo.pages.page;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the tags of MDX, Mintlify and GitBook that stand for an endpoint or a field as plain Markdown. */
final class Components {
    private static final String ATTRIBUTES =
            "((?:\\s++[\\w-]++(?:=(?:\"[^\"]*+\"|'[^']*+'|\\{[^{}]*+}))?){1,20}+)\\s*+";
    private static final Pattern TAG =
            Pattern.compile("(?m)^[ \\t]*+(?:<([A-Z]\\w*+)|\\{% ([\\w-]++))" + ATTRIBUTES + "(?:/?>|%})\\s*+");
    private static final Pattern CLOSING =
            Pattern.compile("(?:</\\w*(?:Param|Field|Property)\\w*>|\\{% end[\\w-]++ %})");
    private static final String[] PLACES = {"path", "query", "body", "header"};

    private Components() {}

    static String plain(String markdown) {
        String opened = TAG.matcher(markdown).replaceAll(tag -> Matcher.quoteReplacement(rewrite(tag)));
        return CLOSING.matcher(opened).replaceAll("");
    }

    private static String rewrite(MatchResult tag) {
        String name = (tag.group(1) == null ? tag.group(2) : tag.group(1)).toLowerCase(Locale.ROOT);
        String attributes = tag.group(3);
        String method = value(attributes, "method").toUpperCase(Locale.ROOT);
        if (!method.isEmpty()) {
            String summary = value(attributes, "summary");
            String address = value(attributes, "baseUrl|host") + value(attributes, "path|url|endpoint");
            return (summary.isEmpty() ? "" : "\n### " + summary + "\n")
                    + (address.isEmpty() ? "\n" + method + " " : "\n`" + method + " " + address + "`\n\n");
        }
        if (name.endsWith("-response")) {
            return "\nResponse " + value(attributes, "status|httpCode").replaceFirst("\\D.*", "") + "\n\n";
        }
        boolean isField = name.matches(".*(param|field|property).*")
                && !value(attributes, "name|path|query|body|header").isEmpty();
        return isField ? field(attributes) : tag.group();
    }

    private static String field(String attributes) {
        String name = value(attributes, "name");
        String place = value(attributes, "in");
        for (String each : PLACES) {
            if (!value(attributes, each).isEmpty()) {
                name = value(attributes, each);
                place = each;
            }
        }
        boolean required = attributes.matches("(?s).*\\srequired\\b(?!=.false).*");
        String fallback = value(attributes, "default");
        return "\n- `" + name + "` ("
                + String.join(", ", value(attributes, "type"), place, required ? "required" : "optional")
                + (fallback.isEmpty() ? "" : ", default: " + fallback) + ") - ";
    }

    private static String value(String attributes, String names) {
        Matcher found = Pattern.compile("\\s(?:" + names + ")=(\"[^\"]*+\"|'[^']*+'|\\{[^{}]*+})")
                .matcher(attributes);
        return found.find() ? found.group(1).replaceAll("^\\{[\"']|[\"']}$|^.|.$", "") : "";
    }
}
