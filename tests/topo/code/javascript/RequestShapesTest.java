package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;

final class RequestShapesTest {
    private static final String APP = "import express from 'express';\nconst app = express();\n";

    @TempDir
    private Path folder;

    @Test
    void keepsWhatZodSaysOfNullNeedAndDates() {
        JsonNode body = validated("import { z } from 'zod';", """
            z.object({
              note: z.string().nullable().describe('Free text'),
              due: z.string().date().nullish(),
              day: z.iso.date(),
              at: z.coerce.date(),
              size: z.union([z.number(), z.null()]),
              tags: z.string().optional().array(),
              colour: z.optional(z.enum(['red'])),
            }).partial({ note: true, day: true }).required({ note: true })\
            """);
        assertThat(Json.texts(body.path("required"))).containsExactly("note", "at", "size", "tags");
        assertThat(body.at("/properties/note").toString())
                .isEqualTo(
                        "{'description':'Free text','anyOf':[{'type':'string'},{'type':'null'}]}".replace('\'', '"'));
        assertThat(body.at("/properties/size/anyOf").findValuesAsText("type")).containsExactly("number", "null");
        assertThat(body.findValuesAsText("format")).containsExactly("date", "date", "date-time");
        assertThat(body.at("/properties/colour/enum/0").asText()).isEqualTo("red");
    }

    @Test
    void requiresEveryFieldOfAZodObjectOnRequest() {
        JsonNode body = validated(
                "import { z } from 'zod';",
                "z.object({ a: z.string().optional(), b: z.number().optional() }).required()");
        assertThat(Json.texts(body.path("required"))).containsExactly("a", "b");
    }

    @Test
    void readsYup() {
        assertIsALoan(validated(
                "import * as yup from 'yup';",
                "yup.object().shape({ reader: yup.string().email().required(), days:"
                        + " yup.number().integer().max(30) }).required()"));
    }

    @Test
    void readsJoi() {
        assertIsALoan(validated(
                "import Joi from 'joi';",
                "Joi.object({ reader: Joi.string().email().required(), days: Joi.number().integer().max(30) })"));
    }

    @Test
    void readsTypeBox() {
        assertIsALoan(validated(
                "import { Type } from '@sinclair/typebox';",
                "Type.Object({ reader: Type.String({ format: 'email' }), days: Type.Optional(Type.Integer({"
                        + " maximum: 30 })) })"));
    }

    @Test
    void keepsTheOptionsOfATypeBoxUnion() {
        JsonNode body = validated(
                "import { Type as T } from '@sinclair/typebox';",
                "T.Object({ sort: T.Union([T.Literal('up'), T.Literal('down')], { default: 'up' }) })");
        assertThat(Json.texts(body.at("/properties/sort/enum"))).containsExactly("up", "down");
        assertThat(body.at("/properties/sort/default").asText()).isEqualTo("up");
    }

    @Test
    void readsExpressValidator() {
        Handler handler = handler("""
            import { body, query } from 'express-validator';
            const checks = [body('reader').isEmail(), body('days').optional().isInt(), query('dry').isBoolean()];
            app.post('/loans', checks, (req, res) => {});
            """);
        assertThat(Json.texts(handler.body().path("required"))).containsExactly("reader");
        assertThat(handler.body().path("properties").findValuesAsText("type")).containsExactly("string", "integer");
        assertThat(handler.parameters()).extracting(CodeParameter::name).containsExactly("dry");
    }

    @Test
    void namesTheFieldsOfRecordsAndMappedTypes() {
        Handler handler = handler("""
            import type { Remote } from 'elsewhere';
            type Side = 'left' | 'right';
            type Body = Record<'title', string> & { [K in Side]?: number } & Pick<Remote, 'id'>;
            app.post('/shelves', (req: Request<{}, {}, Body>, res) => {});
            """);
        assertThat(Json.keys(handler.body().path("properties"))).containsExactly("title", "left", "right", "id");
        assertThat(Json.texts(handler.body().path("required"))).containsExactly("title");
        assertThat(handler.unknown()).isEmpty();
    }

    @Test
    void saysWhoseFieldsAreUnknown() {
        Scan scan = Scans.of(folder, "app.ts", APP + """
            import { z } from 'zod';
            import { Remote, Paging, audit } from 'elsewhere';
            interface Shelf extends Omit<Remote, 'key'> { title: string }
            class Search extends Paging { text: string }
            const Base = z.object({ id: z.string() });
            app.post('/shelves', (req: Request<{}, {}, Shelf, Search>, res) => {});
            app.put('/shelves', validate(z.object({ ...Base.shape, ...audit, title: z.string() })), (req, res) => {});
            """);
        assertThat(scan.routes().get(0).handler().unknown())
                .containsExactly("the body's fields from Remote", "the query parameters of Paging");
        Handler put = scan.routes().get(1).handler();
        assertThat(Json.keys(put.body().path("properties"))).containsExactly("id", "title");
        assertThat(put.unknown()).containsExactly("the body's fields from audit");
    }

    private static void assertIsALoan(JsonNode body) {
        assertThat(Json.texts(body.path("required"))).containsExactly("reader");
        assertThat(body.at("/properties/reader/format").asText()).isEqualTo("email");
        assertThat(body.at("/properties/days/type").asText()).isEqualTo("integer");
        assertThat(body.at("/properties/days/maximum").asInt()).isEqualTo(30);
    }

    private JsonNode validated(String imports, String schema) {
        return handler(imports + "\napp.post('/loans', validate(" + schema + "), (req, res) => {});")
                .body();
    }

    private Handler handler(String code) {
        return Scans.of(folder, "app.ts", APP + code).routes().get(0).handler();
    }
}
