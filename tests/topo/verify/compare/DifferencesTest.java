package topo.verify.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.base.Json;

class DifferencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {'type':'string'} | {'type':'integer'} | argument `a` is string in the design, integer on the server
        {'type':'integer'} | {'type':'number'} | argument `a` is integer in the design, number on the server
        {'type':'string'} | {} | argument `a` is string in the design, of any type on the server
        {'enum':['x','y']} | {'enum':['x']} | argument `a` does not take "y" on the server
        {'enum':['x']} | {'enum':['x','y']} | argument `a` also takes "y" on the server
        {'enum':['x']} | {'type':'string'} | argument `a` takes only "x" in the design, any value on the server
        {'items':{'enum':[1]}} | {'items':{'enum':[1,2]}} | argument `a[]` also takes 2 on the server
        {'properties':{'b':{}}} | {'properties':{}} | argument `a.b` is missing from the server
        """)
    void findsDriftInAnArgument(String designed, String served, String sentence) {
        assertThat(drift(argument(designed), argument(served))).containsExactly(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        {'type':'string','description':'x'} | {'type':'string','description':'y','maxLength':3}
        {'type':'string'} | {'anyOf':[{'type':'string'},{'type':'null'}]}
        {'enum':['x','y']} | {'oneOf':[{'const':'y'},{'const':'x'}]}
        {'enum':[1]} | {'type':'number','enum':[1.0]}
        {'type':'object'} | {'type':'object','properties':{'deep':{'type':'string'}}}
        {'items':{'$ref':'#/properties/a'}} | {'allOf':[{'items':{'$ref':'#/properties/a'}}]}
        """)
    void anotherSpellingIsNoDrift(String designed, String served) {
        assertThat(drift(argument(designed), argument(served))).isEmpty();
    }

    @Test
    void findsArgumentsThatAreMissingAddedOrNewlyRequired() {
        assertThat(drift(
                        "{'properties':{'id':{},'note':{}}}",
                        "{'properties':{'id':{},'zone':{}},'required':['id','zone']}"))
                .containsExactly(
                        "argument `id` is optional in the design, required on the server",
                        "argument `note` is missing from the server",
                        "argument `zone` is not in the design, and the server requires it");
    }

    @Test
    void namesActionsAndTheirLikelyRenames() {
        assertThat(drift(
                        "{'properties':{'action':{'enum':['delete','archive']}}}",
                        "{'properties':{'action':{'enum':['remove','ship']}}}"))
                .containsExactly(
                        "action \"delete\" is missing from the server; likely renamed to \"remove\"",
                        "action \"archive\" is missing from the server",
                        "action \"ship\" is not in the design");
    }

    @Test
    void comparesARenamedArgumentWithItsTwin() {
        Differences found = new Differences(
                json("{'inputSchema':{'properties':{'order_id':{'type':'string'}}}}"),
                json("{'inputSchema':{'properties':{'orderId':{'type':'integer'}}}}"));
        assertThat(found.renamed()).containsExactly(Map.entry("order_id", "orderId"));
        assertThat(found.sentences()).hasSize(2).last().asString().contains("string in the design, integer");
    }

    @Test
    void anOmittedHintHasTheProtocolsDefault() {
        JsonNode reads = json("{'annotations':{'readOnlyHint':true,'destructiveHint':false,'openWorldHint':true}}");
        assertThat(new Differences(reads, json("{'annotations':{'readOnlyHint':true}}")).sentences())
                .isEmpty();
        assertThat(new Differences(reads, json("{'annotations':{'destructiveHint':true}}")).sentences())
                .containsExactly(
                        "readOnlyHint is true in the design, false on the server (MCP's default, as it is omitted)",
                        "destructiveHint is false in the design, true on the server");
    }

    @ParameterizedTest
    @CsvSource({
        "get_order,getOrder,true",
        "get_order,fetch_order,true",
        "list_orders,shop_list_orders,true",
        "get_order,delete_order,false",
        "get_order,get_invoice,false"
    })
    void tellsARenameFromAnotherTool(String before, String after, boolean renamed) {
        assertThat(RenameDetector.renames(
                        List.of(before), name -> Json.object(), List.of(after), name -> Json.object()))
                .isEqualTo(renamed ? Map.of(before, after) : Map.of());
    }

    private static String argument(String schema) {
        return "{'properties':{'a':" + schema + "}}";
    }

    private static List<String> drift(String designed, String served) {
        return new Differences(json("{'inputSchema':" + designed + "}"), json("{'inputSchema':" + served + "}"))
                .sentences();
    }

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'), "test");
    }
}
