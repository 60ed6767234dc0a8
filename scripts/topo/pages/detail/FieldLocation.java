package topo.pages.detail;

import java.util.Locale;

/** Where a page says that a value travels. */
public enum FieldLocation {
    PATH,
    QUERY,
    HEADER,
    COOKIE,
    BODY,
    FORM,
    /** In the address: the path if it has a variable of that name, else the query. */
    URL,
    UNSTATED;

    /** The place that a label or a table's cell names. */
    static FieldLocation named(String words) {
        String text = words.toLowerCase(Locale.ROOT);
        if (text.matches(".*(\\bheaders?\\b|请求头).*")) {
            return HEADER;
        }
        if (text.matches(".*\\bcookies?\\b.*")) {
            return COOKIE;
        }
        boolean query = text.matches(".*(\\bquery|\\bget param|\\bsearch param|\\bfilters?\\b|查询).*");
        boolean path = text.matches(".*(\\b(path|route)\\b|路径).*");
        boolean body = text.matches(".*(\\b(body|json|payload|(post|request) data|data param\\w*)\\b|请求体).*");
        if (body && (query || path)) {
            return UNSTATED;
        }
        if (query || path) {
            return query && path ? URL : query ? QUERY : PATH;
        }
        if (text.matches(".*\\b(form|formdata|multipart)\\b.*")) {
            return FORM;
        }
        return body ? BODY : text.matches(".*\\bur[il]\\b.*") ? URL : UNSTATED;
    }

    /** As OpenAPI writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
