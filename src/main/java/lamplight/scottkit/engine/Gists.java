package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.play.Gist;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.SourceMap;

/** Sums up a game's actions from its compiled slots, so that its source, its compiled file and its page agree. */
record Gists(GameData data, SourceMap names) {
    private static final Set<Result> ONLY_FOR_SHOW = Set.of(
            Result.PRINT, Result.PRINTLN, Result.PAUSE, Result.CLEAR, Result.LOOK, Result.LOOK2, Result.CONTINUE);

    /** A continuation without conditions is part of the action that it continues, as the rest of a long action is. */
    List<Gist> all() {
        List<List<Slot>> wholes = new ArrayList<>();
        List<Slot> continued = new ArrayList<>();
        for (Slot slot : data.slots()) {
            if (!slot.isContinuation()) {
                continued = new ArrayList<>();
            }
            List<Slot> whole = slot.checks().isEmpty() || !slot.isContinuation() ? continued : new ArrayList<>();
            whole.add(slot);
            wholes.add(whole);
        }
        List<Gist> gists = new ArrayList<>(Collections.nCopies(names.actions().size(), Gist.EMPTY));
        for (int slot = wholes.size() - 1; slot >= 0; slot--) {
            gists.set(names.slots().get(slot).action(), gistOf(wholes.get(slot)));
        }
        return gists;
    }

    private Gist gistOf(List<Slot> slots) {
        List<Slot.Effect> effects =
                slots.stream().flatMap(slot -> slot.effects().stream()).toList();
        Stream<String> conditions =
                slots.get(0).checks().stream().map(check -> names.spell(check.condition(), List.of(check.argument())));
        Stream<String> results = effects.stream()
                .filter(effect -> !ONLY_FOR_SHOW.contains(effect.result()))
                .map(effect -> names.spell(effect.result(), effect.arguments()));
        List<String> texts = effects.stream()
                .filter(effect -> effect.result() == Result.PRINT
                        && effect.first() < data.messages().size())
                .map(effect -> data.messages().get(effect.first()))
                .toList();
        return new Gist(
                SourceMap.title(slots.get(0), data),
                Stream.concat(conditions, results).toList(),
                texts,
                !slots.get(0).checks().isEmpty(),
                effects.stream().anyMatch(effect -> effect.result() == Result.GAME_OVER));
    }
}
