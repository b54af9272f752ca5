package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.language.Diagnostics;

/**
 * A thing, room or procedure that a game names and does not declare.
 *
 * @param places in the order of the text
 */
record UnknownName(String name, List<Place> places) {
    static List<UnknownName> allIn(Index index) {
        Map<String, List<Place>> entities = new LinkedHashMap<>();
        List<UnknownName> unknown = new ArrayList<>();
        for (Kind kind : List.of(Kind.THING, Kind.ROOM, Kind.ENTITY, Kind.PROCEDURE)) {
            for (Usage usage : index.usages(kind)) {
                boolean areEnough = unknown.size() + entities.size() > Diagnostics.MOST_OF_A_SEVERITY;
                List<Place> places = areEnough || exists(usage, index) ? List.of() : index.placesOf(usage);
                if (places.isEmpty()) {
                    continue;
                }
                if (kind == Kind.PROCEDURE) {
                    unknown.add(new UnknownName(usage.name, places));
                } else {
                    entities.computeIfAbsent(usage.name, name -> new ArrayList<>())
                            .addAll(places);
                }
            }
        }
        entities.forEach((name, places) -> {
            places.sort(Comparator.comparingInt(place -> place.span().start()));
            unknown.add(new UnknownName(name, places));
        });
        return unknown;
    }

    private static boolean exists(Usage usage, Index index) {
        return usage.has(Use.DECLARES)
                || usage.has(Use.CREATES)
                || (usage.kind == Kind.ENTITY && (index.isThing(usage.name) || index.isRoom(usage.name)))
                || index.unparsedNames.contains(usage.name)
                || (usage.kind != Kind.PROCEDURE
                        && index.dynamicEffects.contains(DynamicEffect.CREATES_ANYTHING)
                        && index.has(Kind.VALUE, Use.SETS, usage.name));
    }

    /** The first place that says which kind of name it is, or else the first of all. */
    Place mostTelling() {
        return places.stream()
                .filter(place -> place.mention().kind() != Kind.ENTITY)
                .findFirst()
                .orElse(places.get(0));
    }

    Kind kind() {
        return mostTelling().mention().kind();
    }

    long lines() {
        return places.stream().map(place -> place.span().line()).distinct().count();
    }

    /** The names that it may be a slip for. */
    Iterable<String> candidates(Index index) {
        return switch (kind()) {
            case THING -> index.things.keySet();
            case ROOM -> index.rooms.keySet();
            case PROCEDURE -> index.procedures.keySet();
            default ->
                () -> Stream.concat(index.things.keySet().stream(), index.rooms.keySet().stream())
                        .iterator();
        };
    }
}
