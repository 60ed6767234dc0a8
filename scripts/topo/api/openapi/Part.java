package topo.api.openapi;

/**
 * What a value of a Swagger 2.0 or OpenAPI 3 document is, by where it stands. That tells a reference from data that
 * looks like one, and a keyword from a property of the same name.
 */
enum Part {
    ROOT,
    COMPONENTS,
    PATHS,
    PATH_ITEM,
    OPERATIONS,
    OPERATION,
    PARAMETERS,
    PARAMETER,
    BODIES,
    BODY,
    RESPONSES,
    RESPONSE,
    HEADERS,
    HEADER,
    CONTENT,
    MEDIA,
    SCHEMAS,
    SCHEMA,
    EXAMPLES,
    EXAMPLE,
    LINKS,
    LINK,
    CALLBACKS,
    CALLBACK,
    SECURITY_SCHEMES,
    SECURITY_SCHEME,
    /** Anything else that the format defines, such as {@code info}, a server or a list of required names. */
    OTHER,
    /** A value of the API itself: an example, a default. */
    DATA,
    EXTENSION;

    /** What stands under a key of this part. */
    Part field(String key) {
        return switch (this) {
            case DATA, EXTENSION -> this;
            case SCHEMAS, PARAMETERS, BODIES, HEADERS, CONTENT, EXAMPLES, LINKS, CALLBACKS, SECURITY_SCHEMES -> item();
            default -> key.startsWith("x-") ? EXTENSION : keyword(key);
        };
    }

    /** What stands in this part when it is a list. */
    Part item() {
        return switch (this) {
            case SCHEMAS -> SCHEMA;
            case PARAMETERS -> PARAMETER;
            case BODIES -> BODY;
            case HEADERS -> HEADER;
            case CONTENT -> MEDIA;
            case EXAMPLES -> EXAMPLE;
            case LINKS -> LINK;
            case CALLBACKS -> CALLBACK;
            case SECURITY_SCHEMES -> SECURITY_SCHEME;
            default -> this;
        };
    }

    /** The pointer to where a document keeps such parts by name; "" for a part that it cannot refer to. */
    String section(boolean swagger) {
        if (swagger) {
            return this == SCHEMA
                    ? "/definitions"
                    : this == PARAMETER ? "/parameters" : this == RESPONSE ? "/responses" : "";
        }
        return switch (this) {
            case SCHEMA -> "/components/schemas";
            case PARAMETER -> "/components/parameters";
            case BODY -> "/components/requestBodies";
            case RESPONSE -> "/components/responses";
            case HEADER -> "/components/headers";
            case EXAMPLE -> "/components/examples";
            case LINK -> "/components/links";
            case CALLBACK -> "/components/callbacks";
            default -> "";
        };
    }

    private Part keyword(String key) {
        return switch (this) {
            case ROOT, COMPONENTS -> topLevel(key);
            case PATHS, CALLBACK -> PATH_ITEM;
            case OPERATIONS -> OPERATION;
            case RESPONSES -> RESPONSE;
            case PATH_ITEM -> Operations.isMethod(key) ? OPERATION : message(key);
            case OPERATION, PARAMETER, BODY, HEADER, MEDIA -> message(key);
            case RESPONSE -> key.equals("examples") ? DATA : message(key);
            case SCHEMA -> schema(key);
            case EXAMPLE, LINK -> DATA;
            default -> OTHER;
        };
    }

    private static Part topLevel(String key) {
        return switch (key) {
            case "components" -> COMPONENTS;
            case "paths", "webhooks", "pathItems" -> PATHS;
            case "schemas", "definitions" -> SCHEMAS;
            case "requestBodies" -> BODIES;
            case "mediaTypes" -> CONTENT;
            case "securitySchemes", "securityDefinitions" -> SECURITY_SCHEMES;
            case "parameters", "responses", "headers", "examples", "links", "callbacks" -> message(key);
            case "info", "servers", "tags", "security", "externalDocs" -> OTHER;
            default -> EXTENSION;
        };
    }

    private static Part message(String key) {
        return switch (key) {
            case Operations.ADDITIONAL -> OPERATIONS;
            case "parameters" -> PARAMETERS;
            case "requestBody" -> BODY;
            case "responses" -> RESPONSES;
            case "callbacks" -> CALLBACKS;
            case "headers" -> HEADERS;
            case "links" -> LINKS;
            case "content", "encoding" -> CONTENT;
            case "schema", "itemSchema", "items" -> SCHEMA;
            case "examples" -> EXAMPLES;
            case "example", "default" -> DATA;
            default -> OTHER;
        };
    }

    private static Part schema(String key) {
        return switch (key) {
            case "properties", "patternProperties", "dependentSchemas", "dependencies", "$defs", "definitions" ->
                SCHEMAS;
            case "allOf", "anyOf", "oneOf", "prefixItems" -> SCHEMAS;
            case "items", "additionalItems", "unevaluatedItems", "contains", "not", "if", "then", "else" -> SCHEMA;
            case "additionalProperties", "unevaluatedProperties", "propertyNames", "contentSchema", "schema" -> SCHEMA;
            case "example", "examples", "default", "const", "enum" -> DATA;
            default -> OTHER;
        };
    }
}
