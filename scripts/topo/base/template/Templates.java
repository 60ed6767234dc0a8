package topo.base.template;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import topo.base.TextFiles;
import topo.base.text.Controls;

/** Fills a template by name. A name that the view lacks is an error, so no gap reaches a document. */
public final class Templates {
    private Templates() {}

    /** Values go in as they are: the view makes them safe with {@code topo.base.text.Markdown}. */
    public static String markdown(String name, Object view) {
        return fill(name, view, false);
    }

    /** Values are escaped for HTML. */
    public static String html(String name, Object view) {
        return fill(name, view, true);
    }

    private static String fill(String name, Object view, boolean escape) {
        return Mustache.compiler()
                .escapeHTML(escape)
                .withFormatter(value -> Controls.removed(value.toString()))
                .emptyStringIsFalse(true)
                .strictSections(true)
                .withLoader(partial -> new StringReader(source(partial)))
                .compile(source(name))
                .execute(view);
    }

    private static String source(String name) {
        return TextFiles.resource("templates/" + name + ".mustache");
    }
}
