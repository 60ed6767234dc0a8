package topo.pages.site;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import topo.base.http.Fetcher;

/** The rules of a robots.txt for this program, as RFC 9309 has them, and its Crawl-delay. */
record Robots(List<Rule> rules, Duration delay) {
    record Rule(String pattern, boolean allows) {}

    static Robots parse(String text) {
        List<String[]> ours = new ArrayList<>();
        List<String[]> anyones = new ArrayList<>();
        List<String> agents = new ArrayList<>();
        boolean named = false;
        boolean inRules = false;
        for (String line : text.lines().toList()) {
            String[] pair = line.replaceFirst("#.*", "").strip().split("\\s*:\\s*", 2);
            if (pair.length < 2) {
                continue;
            }
            pair[0] = pair[0].toLowerCase(Locale.ROOT);
            if (pair[0].equals("user-agent")) {
                agents = inRules ? new ArrayList<>() : agents;
                agents.add(pair[1].toLowerCase(Locale.ROOT));
                named |= agents.contains(Fetcher.USER_AGENT);
            } else if (agents.contains(Fetcher.USER_AGENT)) {
                ours.add(pair);
            } else if (agents.contains("*")) {
                anyones.add(pair);
            }
            inRules = !pair[0].equals("user-agent");
        }
        List<Rule> rules = new ArrayList<>();
        Duration delay = Duration.ZERO;
        for (String[] pair : named ? ours : anyones) {
            if (pair[0].matches("(dis)?allow") && !pair[1].isEmpty()) {
                rules.add(new Rule(pair[1], pair[0].equals("allow")));
            } else if (pair[0].equals("crawl-delay") && pair[1].matches("\\d{1,6}(\\.\\d+)?")) {
                delay = Duration.ofMillis(Math.round(Double.parseDouble(pair[1]) * 1000));
            }
        }
        return new Robots(rules, delay);
    }

    /** The longest rule that matches decides, and on a tie the one that allows. */
    boolean allows(URI url) {
        String target = url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
        return rules.stream()
                .filter(rule -> matches(rule.pattern(), target))
                .max(Comparator.comparing((Rule rule) -> rule.pattern().length())
                        .thenComparing(Rule::allows))
                .map(Rule::allows)
                .orElse(true);
    }

    /** Without a regular expression, which many stars would make slow. */
    private static boolean matches(String pattern, String target) {
        String[] parts = pattern.split("\\*", -1);
        String text = target + "$";
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            int found = text.indexOf(parts[i], at);
            if (found < 0 || (i == 0 && found > 0)) {
                return false;
            }
            at = found + parts[i].length();
        }
        return true;
    }
}
