package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Entry;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.WorldMap;
import lamplight.text.Wording;

/** Finds rooms that nothing leads to, things that never appear, and exits with no way back. */
final class WorldChecks {
    private final Index index;
    private final Diagnostics diagnostics;

    WorldChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
    }

    /** Returns the rooms that the player may be able to reach. */
    Set<String> run() {
        Set<String> reachable = WorldMap.reachable(entrances(), this::neighbours);
        SourceWriter writer = new SourceWriter(index);
        for (Declaration room : index.rooms.values()) {
            if (!reachable.contains(room.name())
                    && !index.named(Kind.ROOM, Use.GATHERS).contains(room.name())) {
                diagnostics.add(Diagnostic.warning(
                        room.nameSpan(),
                        "Nothing leads to " + Wording.quote(room.name())
                                + " from where the player can be. Add an exit or a \"goto\"."));
            }
            room.entries(Attribute.DIR).forEach(exit -> checkWayBack(room, exit, writer));
        }
        index.things.values().forEach(this::checkAppears);
        return reachable;
    }

    private Set<String> entrances() {
        Set<String> rooms = new HashSet<>(index.named(Kind.ROOM, Use.SETS));
        rooms.addAll(index.unparsedWords);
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
                || index.named(Kind.VALUE, Use.SETS).contains(entity.name())
                || entity.hasAnyTag(index.named(Kind.TAG, Use.GATHERS));
    }

    private List<String> neighbours(String name) {
        Declaration room = index.rooms.get(name);
        List<String> neighbours = new ArrayList<>();
        if (room != null) {
            room.entries(Attribute.DIR).forEach(exit -> neighbours.add(exit.word(1)));
        }
        return neighbours;
    }

    private void checkWayBack(Declaration room, Entry exit, SourceWriter writer) {
        String destination = exit.word(1);
        if (index.rooms.containsKey(destination)
                && !neighbours(destination).contains(room.name())
                && !index.named(Kind.ROOM, Use.SETS).contains(room.name())
                && !index.unparsedWords.contains(room.name())) {
            writer.oneWayHint(room.anchor().span(exit.range()), room.name(), exit.word(0), destination)
                    .ifPresent(diagnostics::add);
        }
    }

    /** A thing that is only ever referred to, such as a topic or a holder of properties, has no need to appear. */
    private void checkAppears(Declaration thing) {
        boolean isPlaced = thing.location().isPresent()
                || !thing.entries(Attribute.CARRIED).isEmpty();
        if (isPlaced || index.isSet(Kind.THING, thing.name(), DynamicEffect.MOVES_ANYTHING)) {
            return;
        }
        boolean isListed = index.dynamicEffects.contains(DynamicEffect.LISTS_THINGS)
                && index.dynamicEffects.contains(DynamicEffect.MOVES_ANYTHING);
        if (!isListed
                && !index.named(Kind.VALUE, Use.SETS).contains(thing.name())
                && !thing.hasAnyTag(index.named(Kind.TAG, Use.GATHERS))
                && thing.block().unparsedWords().isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    thing.nameSpan(),
                    Wording.quote(thing.name())
                            + " starts offstage, and nothing brings it on. Give it a \"loc\" line, or \"bring\" it."));
        }
    }
}
