package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lamplight.playtest.ending.Ending;
import lamplight.playtest.ending.Firing;
import lamplight.playtest.ending.Tone;
import lamplight.playtest.search.EndingLog;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.text.Wording;

/** Watches for endings that may be wins though they were not taken for one, or the other way round. Any thread may use it. */
public final class WinDoubts {
    private final ModelledGame game;
    private final WinChoice choice;
    private final List<WinningEnding> shared;
    private final EndingLog taken;
    private final Map<Ending, State> refused = new ConcurrentHashMap<>();

    WinDoubts(ModelledGame game, WinChoice choice) {
        this.game = game;
        this.choice = choice;
        this.taken = new EndingLog(game.game());
        this.shared = choice.tests().stream()
                .flatMap(test -> test instanceof WinningEnding ending
                                && (ending.isShared() || ending.filledIn().isPresent())
                        ? Stream.of(ending)
                        : Stream.empty())
                .toList();
    }

    void note(State state, boolean isWin) {
        if (shared.isEmpty()) {
            return;
        }
        if (isWin || !state.isOver()) {
            taken.record(state);
        } else if (shared.stream().anyMatch(win -> win.isAtLastLine(state))) {
            refused.merge(taken.endingOf(state), state, (old, fresh) -> old.tone() == Tone.LOSS ? fresh : old);
        }
    }

    /** The plays that end at the win's last line in some other way. */
    public List<State> rivals() {
        return Stream.concat(strangers(), refused.values().stream()).toList();
    }

    /** The last behaviour that led up to an ending, if its last line is shared. */
    public OptionalInt leaderOf(State end) {
        Set<Firing> leadUp = rivals().isEmpty() ? Set.of() : taken.endingOf(end).leadUp();
        return end.events().firings().stream()
                .filter(firing -> firing.isWhole() && leadUp.contains(firing))
                .mapToInt(Firing::behaviour)
                .reduce((earlier, later) -> later);
    }

    /** Those that were taken for the win, though more led up to them. */
    private Stream<State> strangers() {
        return taken.plays().stream()
                .filter(end -> shared.stream().anyMatch(win -> win.isAtLastLine(end))
                        && shared.stream()
                                .noneMatch(win -> win.ending()
                                        .leadUp()
                                        .containsAll(taken.endingOf(end).leadUp())));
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
        return "The game also comes to that last line in another way, after `"
                + rival.route().last() + "`.";
    }

    private Optional<String> anotherWritten() {
        return game.game().endings().stream()
                .filter(ending -> !choice.isPicked()
                        && WinGuess.toneOf(ending) == Tone.WIN
                        && choice.tests().stream().noneMatch(test -> test.mayBe(ending)))
                .findFirst()
                .map(ending -> "Another ending says " + Wording.quote(Wording.excerpt(ending.lastLine())) + ".");
    }

    /** Why a failure to win proves nothing: that, or the words that pick the win are not in the game. */
    public Optional<String> ofNoWin() {
        List<String> texts = new ArrayList<>(game.model().otherTexts());
        game.model().sayings().forEach(saying -> texts.add(saying.words()));
        game.game().endings().forEach(ending -> texts.add(ending.words()));
        game.game().behaviours().forEach(behaviour -> behaviour.lines().forEach(line -> texts.add(line.text())));
        return find().or(() -> choice.tests().stream()
                .flatMap(test ->
                        test instanceof WinningWords words && texts.stream().noneMatch(words::areIn)
                                ? Stream.of(words)
                                : Stream.empty())
                .findFirst()
                .map(words -> "No line of the game has the words " + Wording.quote(words.words()) + "."));
    }
}
