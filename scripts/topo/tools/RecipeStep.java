package topo.tools;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One step of an action. Its expressions are jq, and one that is not set is empty. */
public sealed interface RecipeStep {
    /** Later expressions read the step's output under this name. */
    String id();

    /** The step runs only if this is true. */
    String when();

    /** Works out a value, or ends the action with an error. */
    record Compute(String id, String when, String value) implements RecipeStep {}

    /**
     * Calls a capability.
     *
     * @param with an expression for each of the call's arguments
     * @param pass the action's arguments that go to the call unchanged, those of its path among them
     * @param pages how many pages to follow; zero for a single request
     * @param each the list to call once for each item of
     * @param until what must be true of the reply, or the read is repeated
     * @param allow the statuses that give null in place of a failure
     */
    record Send(
            String id,
            String when,
            Call call,
            Map<String, String> with,
            List<String> pass,
            int pages,
            String each,
            String until,
            List<Integer> allow)
            implements RecipeStep {
        public static final int MOST_PAGES = 20;
        public static final int MOST_ITEMS = 100;

        /** The call's arguments that it gives, in either way. */
        public List<String> given() {
            return Stream.concat(with.keySet().stream(), pass.stream()).toList();
        }
    }
}
