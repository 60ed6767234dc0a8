package topo.base.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;
import topo.base.text.Controls;

/** Turns a JSON tree into the emitter's events. */
final class TreePrinter {
    /** Text that no version of YAML reads as a number, a date, a boolean or nothing, and that needs no escape. */
    private static final Pattern SAFE =
            Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[\\p{L}_/$][^\\p{C}\\p{Zl}\\p{Zp}]*");

    private final List<Event> events = new ArrayList<>();

    private TreePrinter() {}

    static String print(JsonNode node) {
        TreePrinter printer = new TreePrinter();
        printer.events.add(new StreamStartEvent());
        printer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        printer.add(node);
        printer.events.add(new DocumentEndEvent(false));
        printer.events.add(new StreamEndEvent());
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return Controls.escaped(new Present(settings).emitToString(printer.events.iterator()));
    }

    private void add(JsonNode node) {
        if (node.isObject()) {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            node.properties().forEach(field -> {
                text(field.getKey());
                add(field.getValue());
            });
            events.add(new MappingEndEvent());
        } else if (node.isArray()) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            node.forEach(this::add);
            events.add(new SequenceEndEvent());
        } else if (node.isTextual()) {
            text(node.asText());
        } else {
            scalar(node.isMissingNode() ? "null" : node.asText(), ScalarStyle.PLAIN);
        }
    }

    private void text(String text) {
        scalar(text, SAFE.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    }

    private void scalar(String value, ScalarStyle style) {
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), value, style));
    }
}
