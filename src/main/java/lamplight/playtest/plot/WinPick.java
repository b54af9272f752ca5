package lamplight.playtest.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.parsing.PlotMarks;
import lamplight.language.play.Behaviour;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.search.State;
import lamplight.playtest.win.WinDoubts;
import lamplight.text.MovedLines;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/**
 * An ending that the author can pick as the win.
 *
 * @param place the action or block to mark, or nothing if the words have to do
 */
public record WinPick(String words, Optional<Span> place) {

    static WinPick of(WrittenEnding ending, List<Behaviour> behaviours) {
        String words =
                ending.words().isBlank() ? behaviours.get(ending.behaviour()).title() : ending.lastLine();
        return new WinPick(words, Ending.of(ending).source(behaviours));
    }

    /** Where endings share a last line, the place is what leads up to it, and the words are all of the turn's. */
    static WinPick of(State end, WinDoubts doubts, List<Behaviour> behaviours) {
        OptionalInt leader = doubts.leaderOf(end);
        return leader.isPresent()
                ? new WinPick(
                        end.turn().plainText().strip().replace('\n', ' '),
                        behaviours.get(leader.getAsInt()).source())
                : new WinPick(
                        Ending.lastWordsOf(end.turn()), end.events().ending().source(behaviours));
    }

    /** The first for each place. */
    static List<WinPick> distinct(Stream<WinPick> picks) {
        Set<String> seen = new HashSet<>();
        return picks.filter(pick -> seen.add(pick.place.map(Span::toString).orElse(pick.words)))
                .toList();
    }

    public List<TextEdit> editsTo(List<Source> sources) {
        return place.flatMap(span -> MovedLines.find(span, sources))
                .map(span -> PlotMarks.pickingWin(sources, span))
                .orElseGet(() -> PlotMarks.pickingWin(sources, words));
    }
}
