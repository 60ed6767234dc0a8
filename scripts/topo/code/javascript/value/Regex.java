package topo.code.javascript.value;

/** A regular expression literal. */
public record Regex(String pattern, String flags) implements JsValue {}
