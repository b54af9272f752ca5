package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;
import lamplight.language.ending.Tone;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Turn;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.Timeline;
import lamplight.playtest.search.State;
import lamplight.text.Span;

/**
 * The win is the ending that some play came to.
 *
 * @param lines those of its lead-up that printed, since a block may stop at any of several
 * @param words its last words, or nothing if the line's own say that the game is won
 * @param isFilledIn whether those were put together from braces
 * @param isDelayed whether its lead-up comes some turns before the game is over
 * @param isShared whether other things might lead up to its last line
 */
record WinningEnding(
        Ending ending,
        Set<Span> lines,
        Tone tone,
        String words,
        boolean isFilledIn,
        boolean isDelayed,
        boolean isShared)
        implements WinTest {

    static WinningEnding of(WrittenEnding written) {
        return new WinningEnding(Ending.of(written), Set.of(), Tone.WIN, "", false, false, false);
    }

    /** The play must be over. A line whose own words say that the game is won is the win however it is reached. */
    static WinningEnding of(Timeline play) {
        Ending ending = play.events().ending();
        Optional<WrittenEnding> written = play.game().endings().stream()
                .filter(each -> Ending.of(each).sharesLastLineWith(ending))
                .findFirst();
        if (written.filter(each -> WinGuess.toneOf(each) == Tone.WIN).isPresent()) {
            return of(written.get());
        }
        String words = Ending.lastWordsOf(play.turn());
        boolean isFilledIn = written.filter(each -> !each.isFilledIn()
                        || gistOf(each.lastLine().replaceAll("\\{[^}]*}", "")).equals(gistOf(words)))
                .isEmpty();
        OptionalInt answer = MoveSource.ofCommand(
                        play.previous().orElse(play).copyOfState(), play.step().describe())
                .behaviour();
        boolean isShared = !answer.equals(OptionalInt.of(ending.behaviour()));
        List<Timeline> turns = play.history();
        List<List<Firing>> firings =
                turns.stream().map(turn -> turn.events().firings()).toList();
        int turn = turns.size();
        Set<Firing> leadUp;
        do {
            leadUp = new HashSet<>(firings.get(--turn));
            firings.subList(0, turn).forEach(leadUp::removeAll);
            Firing.silentIn(play.game()).forEach(leadUp::remove);
            leadUp.remove(new Firing(ending.behaviour(), true));
        } while (leadUp.isEmpty()
                && isShared
                && turn > 0
                && !ForcedEnd.endsOf(State.of(turns.get(turn - 1))).isEmpty());
        List<Behaviour> behaviours = play.game().behaviours();
        Set<Span> lines = sourcesIn(turns.get(turn).turn());
        lines.retainAll(leadUp.stream()
                .filter(firing -> !firing.isWhole())
                .flatMap(firing -> behaviours.get(firing.behaviour()).lines().stream())
                .toList());
        boolean isDelayed = !leadUp.isEmpty() && turn < play.number();
        return new WinningEnding(
                new Ending(ending.behaviour(), ending.fate(), leadUp),
                lines,
                State.of(play).tone(),
                words,
                isFilledIn,
                isDelayed,
                isShared || !leadUp.isEmpty());
    }

    private static Set<Span> sourcesIn(Turn turn) {
        return turn.output().stream()
                .flatMap(output -> output.source().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String gistOf(String words) {
        return WinningWords.plain(words).replaceAll("-?\\d+", "");
    }

    boolean speaksForItself() {
        return words.isEmpty() && !isShared;
    }

    @Override
    public boolean isShownBy(State state) {
        return (isDelayed || (state.isOver() && isAtLastLine(state)))
                && state.events().firings().containsAll(ending.leadUp())
                && (lines.isEmpty() || sourcesIn(state.turn()).containsAll(lines));
    }

    @Override
    public boolean allows(State end) {
        return isAtLastLine(end)
                && (tone == Tone.LOSS || !isShared || end.tone() != Tone.LOSS)
                && (!isFilledIn || gistOf(words).equals(gistOf(Ending.lastWordsOf(end.turn()))));
    }

    boolean isAtLastLine(State end) {
        return end.events().ending().sharesLastLineWith(ending);
    }

    /** Whether a win had no more lead up to it, and has the same numbers in its last words or else sounds like winning. */
    boolean isExactly(Ending other, State end) {
        String said = Ending.lastWordsOf(end.turn());
        return ending.leadUp().containsAll(other.leadUp())
                && (said.equals(words) || !gistOf(said).equals(gistOf(words)) || end.tone() == Tone.WIN);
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
            reads.add(isFilledIn && saying.behaviour() == ending.behaviour() ? saying.wording() : Node.ALWAYS);
        }
        return new Modelled(ends, logic.all(aims), reads, events -> isDelayed);
    }
}
