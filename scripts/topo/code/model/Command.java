package topo.code.model;

import java.util.List;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/**
 * A command of a command-line program that does something itself; a mere group of commands is none.
 *
 * @param call all that is typed before the arguments, the program first: {@code tool remote add}
 * @param parameters arguments in their order, and options by their longest name with its dashes
 * @param code the function that it runs, from which the scanner reads effects; {@link Node#NONE} if not found
 */
public record Command(String call, String framework, List<CodeParameter> parameters, Doc doc, Place place, Node code) {
    public Command {
        parameters = doc.describe(parameters);
    }

    /** The call without the program, {@code remote add}, unless the program is all of it. */
    public String name() {
        return call.substring(call.indexOf(' ') + 1);
    }

    /** {@code cli.py:remote add}. */
    public String reference() {
        return place.file() + ":" + name();
    }
}
