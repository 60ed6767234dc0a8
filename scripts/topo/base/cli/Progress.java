package topo.base.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.Consumer;
import topo.base.text.Prose;

/** One line on stderr that says how far long work has come. Silent unless a person is at a terminal. */
final class Progress implements Consumer<String> {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final boolean visible = onTerminal();
    private boolean shown;

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(String step) {
        if (visible) {
            String line = Prose.oneLine(step);
            err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), WIDTH)));
            err.flush();
            shown = true;
        }
    }

    synchronized void clear() {
        if (shown) {
            err.print(CLEAR_LINE);
            err.flush();
            shown = false;
        }
    }

    /** Java 22 to 24 give a console even to a pipe, and have a method that tells the two apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
