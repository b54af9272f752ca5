package lamplight.playtest.truth;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.play.Inspector;
import lamplight.language.play.Session;

/** A state by the names in its source, as the author would be shown it. Each tag is a fact of its own. */
record Facts(Map<String, String> values) {
    static final String ROOM = "room";
    static final String HELD = "$held";
    static final String CARRIED = "carried";

    /** A Scott Adams player can be there too, among all that is out of play. */
    static final String GONE = "gone";

    static final String DESTROYED = "destroyed";

    /** The value of a flag that is clear, a tag that is absent, or an exit that is shut. */
    static final String NOTHING = "0";

    /** What the engine keeps of the last command. */
    static final Set<String> ECHOES = Set.of("$verb", "$thing", "$direction", "$this");

    static Facts of(Session session) {
        Map<String, String> values = new TreeMap<>();
        for (Inspector.Fact fact : session.inspector().facts()) {
            if (fact.group().equals("Tags")) {
                Pattern.compile("\\S+")
                        .matcher(fact.value())
                        .results()
                        .forEach(tag -> values.put(tag(fact.name(), tag.group()), "1"));
            } else if (Set.of("Things", "Items").contains(fact.group())) {
                values.put(place(fact.name()), fact.value().replaceFirst("^(nowhere|offstage)$", GONE));
            } else {
                values.put(fact.key().replace("$room", ROOM), fact.value());
            }
        }
        values.keySet().removeAll(ECHOES);
        values.values().removeIf(value -> value.equals(NOTHING) || value.equals("clear"));
        return new Facts(values);
    }

    static String place(String thing) {
        return "place of " + thing;
    }

    static String tag(String owner, String tag) {
        return "tag " + tag + " of " + owner;
    }

    String get(String key) {
        return values.getOrDefault(key, key.startsWith(place("")) ? DESTROYED : key.equals(ROOM) ? GONE : NOTHING);
    }

    Set<String> differencesFrom(Facts other) {
        return Stream.concat(values.keySet().stream(), other.values.keySet().stream())
                .filter(key -> !get(key).equals(other.get(key)))
                .collect(toSet());
    }

    Facts without(Collection<String> keys) {
        Map<String, String> rest = new TreeMap<>(values);
        rest.keySet().removeAll(keys);
        return new Facts(rest);
    }
}
