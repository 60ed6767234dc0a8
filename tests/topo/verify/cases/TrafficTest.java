package topo.verify.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.base.Json;
import topo.verify.cases.PlannedRequest.CannedReply;

class TrafficTest {
    private static WireRequest request(String method, String type, String body) {
        return WireRequest.read(
                method,
                "/a",
                Map.of("Content-Type", type),
                body.replace('`', '"').getBytes(UTF_8));
    }

    private static PlannedRequest planned(String method, int status) {
        CannedReply reply = new CannedReply(status, Map.of(), Json.object());
        return new PlannedRequest(request(method, "", ""), !method.equals("GET"), false, reply, null);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/json | {`a`:1,`b`:[2.0]} | { `b`:[2], `a`:1 } | true",
                "application/json | {`a`:1} | {`a`:`1`} | false",
                "application/json | {`a`:null,`b`:1} | {`b`:1} | false",
                "application/json | [1,2] | [2,1] | false",
                "application/x-www-form-urlencoded | a=x%20y&b=1%2C2 | b=1,2&a=x+y | true",
                "application/x-www-form-urlencoded | a=1&a=2 | a=1,2 | false",
                "application/xml | <p n=`1`><q>x</q></p> | <?xml version=`1.0`?><p n='1'> <q>x</q> </p> | true",
                "application/xml | <p><q>x</q></p> | <p><q>y</q></p> | false"
            })
    void aBodyIsComparedByWhatItMeans(String type, String planned, String sent, boolean same) {
        assertThat(request("POST", type, planned)
                        .difference(request("POST", type, sent))
                        .isEmpty())
                .isEqualTo(same);
    }

    @Test
    void aReadGetsTheReplyOfItsSideOfAWrite() {
        Traffic traffic =
                new Traffic(List.of(planned("GET", 404), planned("PUT", 201), planned("GET", 200)), List.of());
        assertThat(List.of("GET", "GET", "PUT", "GET"))
                .map(method -> traffic.answer(request(method, "", "")).status())
                .containsExactly(404, 404, 201, 200);
        assertThat(traffic.fault()).isEmpty();
    }

    @Test
    void aWriteMayNotOvertakeTheReadBeforeIt() {
        Traffic traffic = new Traffic(List.of(planned("GET", 200), planned("PUT", 200)), List.of());
        traffic.answer(request("PUT", "", ""));
        traffic.answer(request("GET", "", ""));
        assertThat(traffic.fault()).hasValue("it sent PUT /a out of turn; the order is GET /a, PUT /a");
    }
}
