package topo.tools.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.Project;
import topo.Scripts;
import topo.Scripts.Result;
import topo.io.Json;
import topo.io.TextFiles;
import topo.state.State;
import topo.state.StateFile;

class PatternsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            ^[a-z]+\\d{2,}$ ^[a-z]+\\d{2,}$
            \\A\\w+\\z ^\\w+$
            [\\w-.]+\\@\\_ [\\w\\-.]+@_
            (?P<year>\\d{4})\\-x (\\d{4})-x
            a{b} a\\{b\\}
            [\\p{L}\\-]+(?!x) [\\p{L}\\-]+(?!x)
            """)
    void rewritesForEcmaScript(String pattern, String portable) {
        assertThat(Patterns.portable(pattern)).contains(portable);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)abc", "a++", "\\p{Alpha}", "[a-z&&[^b]]", "(?>a)", "(?=a)*", "(a", "[z-a]", "/^a$/i", "\\h"})
    void givesUpWhereTheMeaningWouldChange(String pattern) {
        assertThat(Patterns.portable(pattern)).isEmpty();
    }
}
