package topo.runtime.request;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import org.junit.jupiter.api.Test;
import topo.runtime.Previews;

class ArgumentsTest {
    private final Previews preview = Previews.ofSpec(
            """
            'paths': {'/t/{id}': {'get': {}}, '/t': {'get': {'parameters': [
              {'name': 'state', 'in': 'query', 'required': true, 'schema': {'enum': ['open', 'shut']}},
              {'name': 'since', 'in': 'query', 'schema': {'type': 'string', 'format': 'date'}},
              {'name': 'limit', 'in': 'query', 'schema': {'type': 'integer', 'maximum': 50}}]}}}\
            """, "'actions':" + " {'CAP-1':" + " {'name':" + " 'get'}," + " 'CAP-2':" + " {'name':" + " 'list'}}");

    @Test
    void namesTheActionsWhenNoneFits() {
        assertThat(preview.error("{}")).contains("`action` is missing. Give one of: get, list.");
        assertThat(preview.error("{'action': 'drop'}")).contains("cannot be \"drop\". Give one of: get, list.");
    }

    @Test
    void reportsEveryFaultAtOnceWithWhatIsAllowed() {
        assertThat(preview.error("{'action': 'list', 'id': 'a', 'colour': 1, 'limit': 51, 'since': 'today'}"))
                .contains(
                        "`id` belongs to get, not to list.",
                        "`colour` is no argument of things.",
                        "`state` is missing. Give one of: open, shut.",
                        "`limit`: must have a maximum value of 50.",
                        "`since`: must be in the format date, such as 2026-01-15.",
                        "list needs state; it may take since, limit.");
    }

    @Test
    void takesNullForLeftOut() {
        assertThat(preview.target("{'action': 'list', 'state': 'open', 'limit': null, 'id': null}"))
                .isEqualTo("/t?state=open");
        assertThat(preview.error("{'action': 'get', 'id': null}")).contains("`id` is missing");
    }

    @Test
    void appliesTheDesignsNamesDefaultsConstantsAndOmissions() {
        Previews designed = Previews.of("GET /t", """
            'parameters': [{'name': 'q', 'in': 'query'}, {'name': 'size', 'in': 'query'},
                           {'name': 'v', 'in': 'query'}, {'name': 'debug', 'in': 'query'}]\
            """, "", """
            'arguments': {'q': {'name': 'words'}, 'size': {'default': '5'}, 'v': {'value': 2},
                          'debug': {'omit': true}}\
            """);
        assertThat(designed.target("{'words': 'a'}")).isEqualTo("/t?q=a&size=5&v=2");
        assertThat(designed.target("{'size': '9'}")).isEqualTo("/t?size=9&v=2");
        assertThat(designed.error("{'v': 3}")).contains("`v` is no argument");
    }

    @Test
    void holdsABodyToOneOfItsVariants() {
        Previews either = Previews.of("POST /t", """
            'requestBody': {'content': {'application/json': {'schema': {'oneOf': [
              {'required': ['card'], 'properties': {'card': {'required': ['pan'], 'properties': {'pan': {}}}}},
              {'required': ['iban'], 'properties': {'iban': {}}}]}}}}\
            """);
        assertThat(either.request("{'iban': 'x'}").path("body")).isEqualTo(json("{'iban': 'x'}"));
        assertThat(either.error("{}")).contains("Add `card`, or `iban`.");
        assertThat(either.error("{'iban': 'x', 'card': {'pan': 1}}")).contains("Give either `card`, or `iban`.");
        assertThat(either.error("{'card': {}}")).contains("`card`: required property 'pan' not found.");
    }

    @Test
    void showsTheCallOfAFunctionOrACommand() {
        Previews function = Previews.ofSpec("""
            'x-mcp-topo-calls': {'function geo.area': {'parameters': [{'name': 'r', 'in': 'argument'}]}}\
            """, "");
        assertThat(function.result("{'r': 2}").path("call"))
                .isEqualTo(json("{'function': 'geo.area', 'arguments': {'r': 2}}"));
        Previews command = Previews.ofSpec("""
            'x-mcp-topo-calls': {'command kit pack': {'parameters': [{'name': 'file', 'in': 'argument'},
              {'name': '--tag', 'in': 'option'}, {'name': '--force', 'in': 'option'},
              {'name': '--quiet', 'in': 'option'}]}}\
            """, "");
        assertThat(command.result("{'file': '-a b', 'tag': ['x', '-y'], 'force': true, 'quiet': false}")
                        .at("/call/command"))
                .isEqualTo(json("['kit', 'pack', '--tag', 'x', '--tag=-y', '--force', '--', '-a b']"));
    }
}
