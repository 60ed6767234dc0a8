package topo.runtime.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.Loopback;
import topo.runtime.Previews;

/** A small issue tracker for recipes to call. JSON here takes ' for ", and ` for the quotes of a jq text. */
public final class Tracker {
    public static final String SPEC = """
        'components': {'schemas': {
          'Label': {'type': 'object', 'properties': {'id': {'type': 'integer'}, 'name': {'type': 'string'}}},
          'Issue': {'type': 'object', 'properties': {'number': {'type': 'integer'}, 'title': {'type': 'string'}}}}},
        'paths': {
          '/labels': {'get': {'responses': {'200': {'content': {'application/json': {'schema':
            {'type': 'array', 'items': {'$ref': '#/components/schemas/Label'}}}}}}}},
          '/issues': {'get': {'parameters': [{'name': 'page', 'in': 'query', 'schema': {'type': 'integer'}},
              {'name': 'limit', 'in': 'query', 'schema': {'type': 'integer'}},
              {'name': 'state', 'in': 'query', 'schema': {'type': 'string', 'enum': ['open', 'closed']}}],
            'responses': {'200': {'content': {'application/json': {'schema':
              {'type': 'array', 'items': {'$ref': '#/components/schemas/Issue'}}}}}}}},
          '/issues/{number}': {'get': {
            'parameters': [{'name': 'number', 'in': 'path', 'required': true, 'schema': {'type': 'integer'}}],
            'responses': {'200': {'content': {'application/json': {'schema':
              {'$ref': '#/components/schemas/Issue'}}}}}}},
          '/issues/{number}/labels': {'post': {
            'parameters': [{'name': 'number', 'in': 'path', 'required': true, 'schema': {'type': 'integer'}}],
            'requestBody': {'required': true, 'content': {'application/json': {'schema': {'type': 'object',
              'required': ['label_id'],
              'properties': {'label_id': {'type': 'integer'}, 'why': {'type': ['string', 'null']}}}}}},
            'responses': {'201': {}}}},
          '/events': {'get': {'parameters': [{'name': 'cursor', 'in': 'query', 'schema': {'type': 'string'}}],
            'responses': {'200': {'content': {'application/json': {'schema': {'type': 'object', 'properties': {
              'data': {'type': 'array', 'items': {}}, 'next_cursor': {'type': 'string'}}}}}}}}},
          '/feed': {'get': {'responses': {'200': {'content': {'application/json': {'schema': {'type': 'object',
            'properties': {'value': {'type': 'array', 'items': {}}, 'nextLink': {'type': 'string'}}}}}}}}},
          '/raw': {'get': {'responses': {'200': {'content': {'text/plain': {'schema': {'type': 'string'}}}}}}}}
        """;

    /** Labels every issue of a list. */
    public static final String LABEL_ALL = """
        'arguments': {'numbers': {'type': 'array', 'items': {'type': 'integer'}}, 'label': {'type': 'string'},
                      'why': 'CAP-4.why'},
        'required': ['numbers', 'label'],
        'steps': [{'id': 'labels', 'call': 'CAP-1'},
          {'id': 'label', 'value': 'lookup($labels; `name`; $in.label).id'},
          {'id': 'added', 'call': 'CAP-4', 'each': '$in.numbers', 'pass': ['why'],
           'with': {'number': '$item', 'label_id': '$label'}}],
        'result': '{labelled: ($added | length)}'
        """;

    private Tracker() {}

    /** One tool, whose one action is a recipe with these members. */
    public static Previews recipe(String members) {
        String hidden = IntStream.rangeClosed(1, 7)
                .mapToObj("'CAP-%d': {'hidden': true}"::formatted)
                .collect(Collectors.joining(", "));
        return Previews.ofSpec(SPEC, quoted("'actions': {" + hidden + "}, 'recipes': {'go': {" + members + "}}"));
    }

    public static String quoted(String text) {
        return text.replace("`", "\\'");
    }

    static Loopback json(Loopback api, String path, String body, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                .toArray(String[]::new);
        return api.serve(path, 200, body.replace('\'', '"').getBytes(UTF_8), all);
    }
}
