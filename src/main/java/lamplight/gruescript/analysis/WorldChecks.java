package lamplight.gruescript.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.syntax.Attribute;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.WorldMap;
import lamplight.text.Wording;

/** Finds rooms that nothing leads to, things that never appear, and exits with no way back. */
final class WorldChecks {
    private static final Set<String> TAGS_OF_REAL_THINGS =
            Set.of(Tags.PORTABLE, Tags.WEARABLE, Tags.ALIVE, Tags.CONVERSATION, Tags.LIGHTSOURCE);

    private final Index index;
    private final Diagnostics diagnostics;
    private final Set<String> gatheredTags;

    WorldChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
        this.gatheredTags = index.named(Kind.TAG, Use.GATHERS);
    }

    /** Returns the rooms that the player may be able to reach. */
    Set<String> run() {
        Set<String> reachable = WorldMap.reachable(entrances(), this::neighbours);
        SourceWriter writer = new SourceWriter(index);
        for (Declaration room : index.rooms.values()) {
            if (!reachable.contains(room.name())
                    && !index.has(Kind.ROOM, Use.GATHERS, room.name())
                    && !index.mayBeUsedUnseen(room.name())) {
                diagnostics.add(Diagnostic.warning(
                        room.nameSpan(),
                        "Nothing leads to " + Wording.quote(room.name())
                                + " from where the player can be. Add an exit or a \"goto\"."));
            }
            for (String destination : room.neighbours()) {
                checkWayBack(room, destination, writer);
            }
        }
        index.things.values().forEach(this::checkAppears);
        return reachable;
    }

    private Set<String> entrances() {
        Set<String> rooms = new HashSet<>(index.named(Kind.ROOM, Use.SETS));
        rooms.addAll(index.unparsedWords);
        rooms.addAll(index.probablyMeant);
        index.start().ifPresent(start -> rooms.add(start.name()));
        if (index.dynamicEffects.contains(DynamicEffect.GOES_ANYWHERE)) {
            index.rooms.values().stream()
                    .filter(room -> mayBeReferredTo(room, DynamicEffect.LISTS_ROOMS))
                    .forEach(room -> rooms.add(room.name()));
            if (index.dynamicEffects.contains(DynamicEffect.GOES_TO_THINGS)) {
                index.things.values().forEach(thing -> thing.location().ifPresent(rooms::add));
                rooms.addAll(index.named(Kind.ROOM, Use.GATHERS));
            }
        }
        return rooms;
    }

    /** Whether a variable could come to hold its name. */
    private boolean mayBeReferredTo(Declaration entity, DynamicEffect listsAll) {
        return index.dynamicEffects.contains(listsAll)
                || index.has(Kind.VALUE, Use.SETS, entity.name())
                || entity.hasAnyTag(gatheredTags);
    }

    private List<String> neighbours(String name) {
        Declaration room = index.rooms.get(name);
        return room == null ? List.of() : room.neighbours();
    }

    /** An exit to an unknown room has an error of its own, and may be the way back. */
    private void checkWayBack(Declaration room, String destination, SourceWriter writer) {
        Declaration other = index.rooms.get(destination);
        if (other == null
                || other.neighbours().contains(room.name())
                || !other.neighbours().stream().allMatch(index::isRoom)
                || index.has(Kind.ROOM, Use.SETS, room.name())
                || index.mayBeUsedUnseen(room.name())) {
            return;
        }
        room.entries(Attribute.DIR).stream()
                .filter(exit -> exit.word(1).equals(destination))
                .flatMap(exit ->
                        writer
                                .oneWayHint(room.anchor().span(exit.range()), room.name(), exit.word(0), destination)
                                .stream())
                .forEach(diagnostics::add);
    }

    /** A thing that is only ever referred to, such as a topic or a holder of properties, has no need to appear. */
    private void checkAppears(Declaration thing) {
        boolean isPlaced =
                thing.location().isPresent() || thing.summary().entity().isCarried();
        if (isPlaced || index.isSet(Kind.THING, thing.name(), DynamicEffect.MOVES_ANYTHING)) {
            return;
        }
        boolean isListed = index.dynamicEffects.contains(DynamicEffect.LISTS_THINGS)
                && index.dynamicEffects.contains(DynamicEffect.MOVES_ANYTHING);
        if (!isListed
                && !index.has(Kind.VALUE, Use.SETS, thing.name())
                && !thing.hasAnyTag(gatheredTags)
                && thing.block().unparsedWords().isEmpty()
                && !onlyHoldsValues(thing)) {
            diagnostics.add(Diagnostic.warning(
                    thing.nameSpan(),
                    Wording.quote(thing.name())
                            + " starts offstage, and nothing brings it on. Give it a \"loc\" line, or \"bring\" it."));
        }
    }

    /** Whether it is there for its properties, tags or name, and nothing expects the player to meet it. */
    private boolean onlyHoldsValues(Declaration thing) {
        String name = thing.name();
        boolean isExpected = index.has(Kind.THING, Use.NAMES, name)
                || thing.hasAnyTag(TAGS_OF_REAL_THINGS)
                || !thing.summary().entity().verbs().isEmpty();
        boolean isUsed = index.usage(Kind.ENTITY, name).isPresent() || index.has(Kind.VALUE, Use.NAMES, name);
        boolean isTable = !thing.entries(Attribute.PROP).isEmpty()
                && thing.entries(Attribute.DESC).isEmpty();
        return !isExpected && (isUsed || isTable);
    }
}
