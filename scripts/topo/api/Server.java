package topo.api;

import java.util.List;

/** A base URL, which may hold variables and may be relative. */
public record Server(String template, String description, List<Variable> variables) {
    /** A part of the URL that a deployment can change. */
    public record Variable(String name, String fallback, List<String> choices, String description) {}

    /** The URL with each variable's default filled in, and no slash at its end. */
    public String url() {
        String url = template;
        for (Variable variable : variables) {
            if (!variable.fallback().isEmpty()) {
                url = url.replace("{" + variable.name() + "}", variable.fallback());
            }
        }
        return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
    }

    public boolean isComplete() {
        return url().matches("(?i)https?://[^/{}]+[^{}]*");
    }
}
