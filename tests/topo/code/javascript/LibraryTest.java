package topo.code.javascript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.base.Json;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.CodeParameter;
import topo.code.model.Command;
import topo.code.model.DataAccess;
import topo.code.model.Function;
import topo.code.model.JsonSchemas;
import topo.code.model.SideEffect;

final class LibraryTest {
    @Test
    void tellsWhatAPackageOffersFromWhatItsModulesExport(@TempDir Path folder) {
        Scan scan = Scans.of(
                folder,
                "package.json",
                "{\"name\": \"words\", \"main\": \"dist/index.js\"}",
                "src/index.ts",
                "export { cut as shorten, Reader } from './text';",
                "src/text.ts",
                """
                /** Cuts a text. */
                export function cut(text: string, length = 10, mode?: 'hard' | 'soft'): string[] {}
                export const pad = (text: string) => `${text} `;
                function hidden() {}
                export class Reader { read(done: () => void) {} private seek() {} }
                """);
        assertThat(scan.functions())
                .extracting(Function::call, Function::visibility)
                .containsExactly(
                        tuple("words#shorten", Function.Visibility.PUBLIC_API),
                        tuple("src/text#pad", Function.Visibility.EXPORTED),
                        tuple("src/text#hidden", Function.Visibility.INTERNAL),
                        tuple("words#Reader.read", Function.Visibility.PUBLIC_API));
        Function cut = scan.functions().get(0);
        assertThat(cut.doc().text()).isEqualTo("Cuts a text.");
        assertThat(cut.parameters())
                .extracting(CodeParameter::required, CodeParameter::inferred)
                .containsExactly(tuple(true, false), tuple(false, true), tuple(false, false));
        assertThat(Json.texts(cut.parameters().get(2).schema().path("enum"))).containsExactly("hard", "soft");
        assertThat(scan.functions().get(1).returns()).isEqualTo(JsonSchemas.string());
        assertThat(scan.functions().get(3).parameters().get(0).schema().has(JsonSchemas.OPAQUE))
                .isTrue();
    }

    @Test
    void readsJsDocTypesOfCommonJsExports(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "sum.js", """
            /**
             * @param {Array<number>} values
             * @param {Object} [options]
             * @param {boolean} options.exact - No rounding.
             * @returns {Promise<number>}
             */
            exports.sum = async function (values, options) {};
            """);
        Function sum = scan.functions().get(0);
        assertThat(sum.parameters().get(0).schema()).isEqualTo(JsonSchemas.array(JsonSchemas.number()));
        assertThat(sum.parameters().get(1).required()).isFalse();
        assertThat(sum.parameters().get(1).schema().at("/properties/exact/type").asText())
                .isEqualTo("boolean");
        assertThat(sum.returns()).isEqualTo(JsonSchemas.number());
    }

    @Test
    void listsCommandsButNotTheirGroups(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "package.json", "{\"bin\": {\"shelf\": \"cli.js\"}}", "cli.js", """
            const { program, Command, Option } = require('commander');
            const remote = new Command('remote');
            remote.command('add <name> [urls...]').description('Adds a remote')
              .option('-d, --depth <n>', 'How deep', parseInt, 1)
              .addOption(new Option('--mode <mode>').choices(['push', 'pull']))
              .action(() => {});
            program.option('--quiet').addCommand(remote).parse();
            """);
        assertThat(scan.commands()).extracting(Command::call).containsExactly("shelf remote add");
        assertThat(scan.commands().get(0).parameters())
                .extracting(
                        CodeParameter::name,
                        CodeParameter::required,
                        input -> input.schema().path("type").asText())
                .containsExactly(
                        tuple("name", true, "string"),
                        tuple("urls", false, "array"),
                        tuple("--depth", false, "integer"),
                        tuple("--mode", false, "string"),
                        tuple("--quiet", false, "boolean"));
    }

    @Test
    void findsModelsAndSideEffects(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "schema.prisma", "model Order {\n}\n", "store.ts", """
            import { Entity } from 'typeorm';
            import mongoose from 'mongoose';
            @Entity() class Shelf {}
            mongoose.model('Book', {});
            export function keep(req) { fs.writeFileSync('a', req.user); return prisma.order.create({}); }
            """);
        assertThat(scan.dataAccess())
                .extracting(DataAccess::name, DataAccess::kind)
                .contains(
                        tuple("Order", "model"),
                        tuple("Shelf", "model"),
                        tuple("Book", "model"),
                        tuple("keep", "write"));
        assertThat(scan.features().get(0).effects())
                .extracting(SideEffect::kind)
                .containsExactlyInAnyOrder(
                        SideEffect.Kind.FILES, SideEffect.Kind.DATABASE, SideEffect.Kind.AUTH_CONTEXT);
    }

    @Test
    void offersTheMethodsOfAClientsPublicParts(@TempDir Path folder) {
        Scan scan = Scans.of(folder, "package.json", "{\"name\": \"shop\"}", "index.ts", """
            class Orders { list() {} }
            class Wire { send() {} }
            export class Client { private wire = new Wire(); constructor() { this.orders = new Orders(); } }
            """);
        assertThat(scan.functions()).extracting(Function::call).containsExactly("shop#Client.orders.list");
    }
}
