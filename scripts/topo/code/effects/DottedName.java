package topo.code.effects;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import topo.code.syntax.Node;

/** Reduces a call or a member to its names: {@code sqlx::query!(..).fetch_one(db)} is {@code sqlx.query.fetch_one}. */
public final class DottedName {
    /** The end of a chain says what it does, and the limit keeps a long chain from costing its length squared. */
    private static final int MOST_PARTS = 12;

    private static final Set<String> CALLS =
            types("call call_expression new_expression method_invocation object_creation_expression macro_invocation");
    private static final Set<String> MEMBERS = types("member_expression attribute selector_expression field_access"
            + " field_expression scoped_identifier scoped_type_identifier qualified_type dollar namespace_get"
            + " namespace_get_internal");
    private static final Set<String> WRAPPERS = types("await await_expression try_expression parenthesized_expression"
            + " non_null_expression as_expression generic_function generic_type subscript subscript_expression"
            + " index_expression subset subset2 type_assertion_expression");
    private static final Set<String> NAMES = types("identifier type_identifier package_identifier this self super");

    private DottedName() {}

    public static boolean isCall(Node node) {
        return CALLS.contains(node.type());
    }

    /** Whether the node names a variable, a member or a type, and is not the last part of a longer name. */
    static boolean isUse(Node node) {
        return MEMBERS.contains(node.type())
                || (NAMES.contains(node.type())
                        && (!MEMBERS.contains(node.parent().type())
                                || node.start() == node.parent().start()));
    }

    /** "" for what has no name. A chain that starts at a literal starts with {@code _}. */
    public static String of(Node expression) {
        Deque<String> parts = new ArrayDeque<>();
        Node node = expression;
        while (node.exists() && parts.size() < MOST_PARTS) {
            if (node.is("method_invocation")) {
                parts.addFirst(node.field("name").text());
                node = node.field("object");
            } else if (node.is("object_creation_expression")) {
                node = node.field("type");
            } else if (MEMBERS.contains(node.type())) {
                parts.addFirst(node.child(-1).text());
                node = node.children().size() > 1 ? node.child(0) : Node.NONE;
            } else if (isCall(node) || WRAPPERS.contains(node.type())) {
                node = node.child(0);
            } else {
                parts.addFirst(NAMES.contains(node.type()) ? node.text() : "_");
                break;
            }
        }
        return String.join(".", parts);
    }

    public static String last(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static Set<String> types(String names) {
        return Set.of(names.split(" "));
    }
}
