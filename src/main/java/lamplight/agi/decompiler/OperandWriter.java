package lamplight.agi.decompiler;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import lamplight.agi.compiler.Definition;
import lamplight.agi.compiler.ReservedNames;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Operation;
import lamplight.agi.model.Var;
import lamplight.agi.syntax.FanCommand;
import lamplight.agi.syntax.FanStrings;
import lamplight.agi.syntax.Marker;

/** Writes arguments by their names and texts, wherever that compiles to the same number. */
final class OperandWriter {
    private final SortedMap<Integer, String> messages;
    private final List<String> items;
    private final WordChooser words;
    private final String prose;
    private final Set<Definition> used = new HashSet<>();

    OperandWriter(SortedMap<Integer, String> messages, Inventory inventory, WordChooser words) {
        this.messages = messages;
        this.words = words;
        items = inventory.items().stream().map(Inventory.Item::name).toList();
        prose = String.join(" ", messages.values()).toLowerCase(Locale.ROOT);
    }

    /** The reserved names that have been written, with their values. AGI Studio needs them defined. */
    Map<String, String> namesUsed() {
        Map<String, String> names = new LinkedHashMap<>();
        ReservedNames.ALL.stream()
                .filter(used::contains)
                .forEach(name -> names.put(name.name(), bare(name.kind(), name.value())));
        return names;
    }

    List<String> write(Operation operation, List<Integer> arguments) {
        if (operation == Check.SAID) {
            return arguments.stream().map(group -> words.write(group, prose)).toList();
        }
        List<Kind> kinds = FanCommand.of(operation).parameters();
        if (operation == Check.EQUALN || operation == Action.ASSIGNN) {
            int var = arguments.get(0);
            return List.of(write(Kind.VAR, var), named(valuesOf(var), Kind.NUM, arguments.get(1)));
        }
        return IntStream.range(0, kinds.size())
                .mapToObj(position -> write(kinds.get(position), arguments.get(position)))
                .toList();
    }

    private static List<Definition> valuesOf(int var) {
        if (var == Var.EDGE_EGO_HIT.number() || var == Var.EDGE_OBJ_HIT.number()) {
            return ReservedNames.EDGES;
        }
        return var == Var.EGO_DIR.number() ? ReservedNames.DIRECTIONS : List.of();
    }

    private String write(Kind kind, int number) {
        return switch (kind) {
            case VAR -> named(ReservedNames.VARS, kind, number);
            case FLAG -> named(ReservedNames.FLAGS, kind, number);
            case OBJECT -> named(ReservedNames.OBJECTS, kind, number);
            case STRING -> named(ReservedNames.STRINGS, kind, number);
            case MSG ->
                isFirstWithItsText(number)
                        ? FanStrings.quoted(requireNonNull(messages.get(number)))
                        : bare(kind, number);
            case ITEM -> hasOwnName(number) ? FanStrings.quoted(items.get(number)) : bare(kind, number);
            default -> bare(kind, number);
        };
    }

    private boolean isFirstWithItsText(int message) {
        return messages.containsKey(message) && !messages.headMap(message).containsValue(messages.get(message));
    }

    /** AGI Studio ignores the case of an item's name. */
    private boolean hasOwnName(int item) {
        return item < items.size()
                && !items.get(item).isEmpty()
                && !items.get(item).equals(Inventory.UNNAMED)
                && items.stream().filter(items.get(item)::equalsIgnoreCase).count() == 1;
    }

    private String named(List<Definition> names, Kind kind, int number) {
        if (number >= names.size()) {
            return bare(kind, number);
        }
        used.add(names.get(number));
        return names.get(number).name();
    }

    private static String bare(Kind kind, int number) {
        return Marker.of(kind, number).map(Marker::toString).orElse(String.valueOf(number));
    }
}
