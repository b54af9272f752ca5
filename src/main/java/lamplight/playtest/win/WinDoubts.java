package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;
import lamplight.language.ending.Tone;
import lamplight.playtest.search.EndingLog;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Watches for endings that may be wins though they were not taken for one, or the other way round. Any thread may use it. */
public final class WinDoubts {
    private final ModelledGame game;
    private final WinChoice choice;

    /** For each test that different endings may pass, the ends of the plays that have passed it. */
    private final Map<WinTest, EndingLog> taken = new LinkedHashMap<>();

    /** The other plays that have come to the last line of a win. */
    private final Map<EndingLog.Variant, State> refused = new ConcurrentHashMap<>();

    private volatile @Nullable State nearMiss;

    WinDoubts(ModelledGame game, WinChoice choice) {
        this.game = game;
        this.choice = choice;
        choice.tests().stream()
                .filter(test ->
                        test instanceof WinningBlock || (test instanceof WinningEnding win && !win.speaksForItself()))
                .forEach(test -> taken.put(test, new EndingLog(game.game())));
    }

    void noteWin(WinTest test, State end) {
        Optional.ofNullable(taken.get(test)).ifPresent(log -> log.record(end));
    }

    /** A turn has shown the win, but the game has not then had to end as a win does. */
    void noteNearMiss(State state) {
        nearMiss = state;
    }

    void noteOther(State state) {
        taken.forEach((test, log) -> {
            if (!state.isOver()) {
                log.record(state);
            } else if (test instanceof WinningEnding win && win.isAtLastLine(state)) {
                refused.merge(log.endingOf(state), state, (old, fresh) -> old.tone() == Tone.LOSS ? fresh : old);
            }
        });
    }

    /** The plays that end at the win's last line in some other way. */
    public List<State> rivals() {
        return Stream.concat(strangers(), refused.values().stream()).toList();
    }

    /** The last behaviour that led up to an ending, if its last line is shared. */
    public OptionalInt leaderOf(State end) {
        return taken.values().stream()
                .limit(rivals().isEmpty() ? 0 : 1)
                .flatMap(log -> end.events().firings().stream()
                        .filter(log.endingOf(end).ending().leadUp()::contains))
                .filter(Firing::isWhole)
                .mapToInt(Firing::behaviour)
                .reduce((earlier, later) -> later);
    }

    /** Those that were taken for the win, though they differ from the walkthrough, or from one another under one mark. */
    private Stream<State> strangers() {
        return taken.entrySet().stream().flatMap(entry -> {
            EndingLog log = entry.getValue();
            if (entry.getKey() instanceof WinningEnding win) {
                return log.plays().stream()
                        .filter(end -> !win.isExactly(log.endingOf(end).ending(), end));
            }
            boolean onlyLeadsUp = ((WinningBlock) entry.getKey()).onlyLeadsUp();
            List<State> ends = log.plays();
            boolean areWordedApart = ends.stream()
                                    .map(end -> log.endingOf(end).words())
                                    .distinct()
                                    .count()
                            > 1
                    && ends.stream().anyMatch(end -> end.tone() != Tone.WIN);
            return ends.stream().skip(onlyLeadsUp || areWordedApart ? 1 : ends.size());
        });
    }

    /** Why the win may be the wrong one, or not the only one, as a sentence. */
    public Optional<String> find() {
        Stream<State> rivals =
                Stream.concat(strangers(), refused.values().stream().filter(end -> end.tone() != Tone.LOSS));
        return choice.doubt()
                .or(() -> rivals.map(WinDoubts::describe).min(Comparator.naturalOrder()))
                .or(this::anotherWritten);
    }

    private static String describe(State rival) {
        return "The game can also end with " + Wording.quote(Ending.lastWordsOf(rival.turn())) + " after `"
                + rival.route().last() + "`, which may or may not be a win.";
    }

    private Optional<String> anotherWritten() {
        return game.game().endings().stream()
                .filter(ending -> !choice.isPicked()
                        && WinGuess.toneOf(ending) == Tone.WIN
                        && choice.tests().stream().noneMatch(test -> test.mayBe(ending)))
                .findFirst()
                .map(ending -> "Another ending says " + Wording.quote(Wording.excerpt(ending.lastLine())) + ".");
    }

    /** Why a failure to win proves nothing: any other doubt, or that what was picked is not an ending at all. */
    public Optional<String> ofNoWin() {
        List<String> texts = new ArrayList<>(game.model().otherTexts());
        game.model().sayings().forEach(saying -> texts.add(saying.words()));
        game.game()
                .gists()
                .forEach(gist -> texts.addAll(Stream.concat(gist.texts().stream(), gist.logic().stream())
                        .toList()));
        game.game().endings().forEach(ending -> texts.add(ending.words()));
        return find().or(() -> Optional.ofNullable(nearMiss)
                        .map(state -> "What was picked as the win happens after `"
                                + state.route().last() + "`, but the game then goes on, or seems lost."))
                .or(() -> choice.tests().stream()
                        .flatMap(test -> test instanceof WinningWords words
                                        && texts.stream().noneMatch(words::areIn)
                                ? Stream.of(words)
                                : Stream.empty())
                        .findFirst()
                        .map(words -> "No line of the game has the words " + Wording.quote(words.words()) + "."));
    }
}
