package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Span;

/** A thing or a room as it stands. It is immutable, so worlds share those that have not changed. */
public record Entity(
        Declaration declared, List<String> tags, Map<String, Value> properties, Map<String, String> exits) {
    public static final String NAME = "name";
    public static final String DISPLAY = "display";
    public static final String LOC = "loc";
    static final String DESC = "desc";

    /**
     * What never changes about it.
     *
     * @param source its first line, which a thing or room made during play lacks
     * @param lines where each of its properties and exits is declared
     */
    public record Declaration(
            Value name,
            boolean isRoom,
            List<String> verbs,
            List<String> carriedVerbs,
            Map<Form, String> pronouns,
            Optional<Span> source,
            Map<String, Span> lines) {
        Optional<Span> sourceOf(String propertyOrDirection) {
            return lines.containsKey(propertyOrDirection) ? Optional.of(lines.get(propertyOrDirection)) : source;
        }
    }

    static Entity created(String name, boolean isRoom, Value text) {
        Declaration declared =
                new Declaration(Value.of(name), isRoom, List.of(), List.of(), Map.of(), Optional.empty(), Map.of());
        return new Entity(declared, List.of(), defaultProperties(name, isRoom, text), Map.of());
    }

    static Map<String, Value> defaultProperties(String name, boolean isRoom, Value text) {
        Map<String, Value> properties = new LinkedHashMap<>();
        String spaced = name.replace('_', ' ');
        if (isRoom) {
            properties.put(DESC, text.text().isEmpty() ? TemplateParser.valueOf("{Youre} in a " + spaced) : text);
        } else {
            properties.put(NAME, Value.of(spaced));
            properties.put(DISPLAY, text.text().isEmpty() ? Value.of(spaced) : text);
        }
        return properties;
    }

    public String name() {
        return declared.name().text();
    }

    public boolean isRoom() {
        return declared.isRoom();
    }

    public boolean has(String tag) {
        return tags.contains(tag);
    }

    public Value property(String key) {
        return properties.getOrDefault(key, Value.ZERO);
    }

    /** Adds a tag that it lacks, or removes one that it has. */
    Entity withTag(String tag, boolean present) {
        List<String> changed = new ArrayList<>(tags);
        if (present) {
            changed.add(tag);
        } else {
            changed.remove(tag);
        }
        return new Entity(declared, changed, properties, exits);
    }

    Entity withProperty(String key, Value value) {
        Map<String, Value> changed = new LinkedHashMap<>(properties);
        changed.put(key, value);
        return new Entity(declared, tags, changed, exits);
    }

    /** The usual directions come in their usual order, and invented ones after them. */
    Entity withExits(Map<String, String> newExits) {
        Map<String, String> ordered = new LinkedHashMap<>();
        for (String direction : Keywords.DIRECTIONS.keySet()) {
            if (newExits.containsKey(direction)) {
                ordered.put(direction, newExits.get(direction));
            }
        }
        ordered.putAll(newExits);
        return new Entity(declared, tags, properties, ordered);
    }

    int size() {
        return tags.size() + properties.size() + exits.size();
    }

    long costOfChangingExits() {
        return 4L * exits.size() + 4;
    }
}
