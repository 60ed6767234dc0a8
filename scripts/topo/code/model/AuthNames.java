package topo.code.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import topo.base.text.Names;
import topo.base.text.Prose;

/** Tells from its name whether a middleware, guard, decorator or dependency asks who the caller is. */
public final class AuthNames {
    private static final int HINT_LENGTH = 60;
    private static final Set<String> WORDS = Set.of(("auth authn authz authenticate authenticated authentication"
                    + " authenticator authorize authorized authorise authorization jwt oauth oauth2 oidc bearer"
                    + " passport token apikey permission permissions secured protect protected role roles rbac acl"
                    + " superuser principal")
            .split(" "));
    private static final List<String> PHRASES = List.of(("login_required logged_in signed_in current_user active_user"
                    + " current_active api_key require_login require_user require_admin require_client is_admin"
                    + " admin_only admin_required staff_member verify_user must_user must_admin")
            .split(" "));

    private AuthNames() {}

    public static boolean isHint(String code) {
        List<String> words = Names.words(code);
        String joined = String.join("_", words);
        return words.stream().anyMatch(WORDS::contains) || PHRASES.stream().anyMatch(joined::contains);
    }

    /** Those of the expressions that are hints, each cut to one short line. */
    public static List<String> hints(Collection<String> expressions) {
        return expressions.stream()
                .map(AuthNames::shortened)
                .filter(AuthNames::isHint)
                .distinct()
                .toList();
    }

    static String shortened(String code) {
        return Prose.cut(Prose.oneLine(code), HINT_LENGTH);
    }
}
