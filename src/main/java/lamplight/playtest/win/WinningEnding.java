package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.Timeline;
import lamplight.playtest.ending.Ending;
import lamplight.playtest.ending.Firing;
import lamplight.playtest.ending.Tone;
import lamplight.playtest.search.State;

/**
 * The win is the ending that some play came to.
 *
 * @param isDelayed whether its lead-up comes some turns before the game is over
 * @param isShared whether other things might lead up to its last line
 * @param filledIn its last words, if they were put together from braces
 */
record WinningEnding(Ending ending, Tone tone, boolean isDelayed, boolean isShared, Optional<String> filledIn)
        implements WinTest {

    static WinningEnding of(WrittenEnding written) {
        return new WinningEnding(Ending.of(written), Tone.WIN, false, false, Optional.empty());
    }

    /** The play must be over. A line whose own words say that the game is won is the win however it is reached. */
    static WinningEnding of(Timeline play) {
        State last = State.of(play);
        Ending ending = last.events().ending();
        Optional<WrittenEnding> written = play.game().endings().stream()
                .filter(each -> Ending.of(each).sharesLastLineWith(ending))
                .findFirst();
        if (written.filter(each -> Tone.of(each.words(), each.fate()) == Tone.WIN)
                .isPresent()) {
            return of(written.get());
        }
        String said = withoutNumbers(Ending.lastWordsOf(last.turn()));
        Optional<String> filledIn = Optional.of(said)
                .filter(words -> written.filter(each -> !each.lastLine().contains("{")
                                || withoutNumbers(each.lastLine().replaceAll("\\{[^}]*}", ""))
                                        .equals(words))
                        .isEmpty());
        Timeline before = play.previous().orElse(play);
        boolean isShared = !MoveSource.ofCommand(
                        before.copyOfState(), play.step().describe())
                .behaviour()
                .equals(OptionalInt.of(ending.behaviour()));
        List<Timeline> turns = play.history();
        Set<Firing> silent = Set.copyOf(Firing.silentIn(play.game()));
        List<List<Firing>> firings = turns.stream()
                .map(turn -> turn.events().firings().stream()
                        .filter(firing -> !silent.contains(firing))
                        .toList())
                .toList();
        int turn = turns.size() - 1;
        Set<Firing> leadUp = firstTimesIn(firings, turn, ending);
        while (leadUp.isEmpty()
                && isShared
                && turn > 0
                && ForcedEnd.from(State.of(turns.get(turn - 1))).isPresent()) {
            leadUp = firstTimesIn(firings, --turn, ending);
        }
        boolean isDelayed = !leadUp.isEmpty() && turn < turns.size() - 1;
        return new WinningEnding(
                new Ending(ending.behaviour(), ending.fate(), leadUp),
                last.tone(),
                isDelayed,
                isShared || !leadUp.isEmpty(),
                filledIn);
    }

    private static Set<Firing> firstTimesIn(List<List<Firing>> firings, int turn, Ending ending) {
        Set<Firing> fresh = new HashSet<>(firings.get(turn));
        firings.subList(0, turn).forEach(earlier -> earlier.forEach(fresh::remove));
        fresh.removeIf(firing -> firing.behaviour() == ending.behaviour());
        return fresh;
    }

    private static String withoutNumbers(String words) {
        return WinningWords.plain(words).replaceAll("-?\\d+", "");
    }

    @Override
    public boolean isShownBy(State state) {
        return (isDelayed || (state.isOver() && isAtLastLine(state)))
                && state.events().firings().containsAll(ending.leadUp())
                && (tone == Tone.LOSS || !isShared || state.tone() != Tone.LOSS)
                && (isDelayed
                        || filledIn.stream()
                                .allMatch(words -> words.equals(withoutNumbers(Ending.lastWordsOf(state.turn())))));
    }

    boolean isAtLastLine(State end) {
        return end.events().ending().sharesLastLineWith(ending);
    }

    @Override
    public boolean mayBe(WrittenEnding written) {
        return Ending.of(written).sharesLastLineWith(ending);
    }

    /** Only the last line is taken to be necessary, so that a proof holds for any other ending that shares it. */
    @Override
    public Modelled in(GameModel model, Logic logic) {
        Node ends = WinTest.endingsOf(model, logic, behaviour -> behaviour == ending.behaviour());
        List<Node> aims = new ArrayList<>(List.of(ends));
        ending.leadUp().stream()
                .map(Firing::behaviour)
                .sorted()
                .forEach(behaviour -> aims.add(model.firings().getOrDefault(behaviour, Node.ALWAYS)));
        List<Node> reads = new ArrayList<>();
        for (GameModel.Saying saying : model.sayings()) {
            reads.add(isShared ? saying.when() : Node.ALWAYS);
            reads.add(
                    filledIn.isPresent() && saying.behaviour() == ending.behaviour() ? saying.wording() : Node.ALWAYS);
        }
        return new Modelled(ends, logic.all(aims), reads, events -> isDelayed);
    }
}
