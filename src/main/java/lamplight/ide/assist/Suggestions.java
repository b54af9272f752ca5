package lamplight.ide.assist;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Row;
import lamplight.language.Completion;
import org.fife.ui.autocomplete.BasicCompletion;
import org.fife.ui.autocomplete.CompletionProvider;
import org.fife.ui.autocomplete.CompletionProviderBase;
import org.fife.ui.autocomplete.ParameterizedCompletion;

/** Hands the completion popup those of the latest suggestions that fit what has been typed since. */
final class Suggestions extends CompletionProviderBase {
    private static final int MOST_SHOWN = 200;

    /** A suggestion as the popup lists it. */
    static final class Shown extends BasicCompletion {
        final Completion suggestion;

        private Shown(CompletionProvider provider, Completion suggestion) {
            super(provider, suggestion.word());
            this.suggestion = suggestion;
        }

        Row row(String note) {
            return new Row(
                    suggestion.kind().map(Icons::of).orElseGet(Icons.COMMAND::icon),
                    suggestion.word(),
                    suggestion.detail(),
                    note);
        }

        @Override
        public String getSummary() {
            return HelpText.entry(
                    suggestion.word() + " " + (suggestion.kind().isEmpty() ? suggestion.detail() : ""),
                    suggestion.help());
        }
    }

    private Offer offered = Offer.NONE;
    private boolean asked;

    void offer(Offer offer, boolean wasAsked) {
        offered = offer;
        asked = wasAsked;
    }

    /** Whether what has been typed may be all that the author meant, in a popup that they did not ask for. */
    boolean mayBeWhole(JTextComponent area) {
        return !asked && offered.wholeWords().contains(Offer.lowerCase(getAlreadyEnteredText(area)));
    }

    int start() {
        return offered.start();
    }

    @Override
    public String getAlreadyEnteredText(JTextComponent area) {
        try {
            return area.getText(start(), area.getCaretPosition() - start());
        } catch (BadLocationException caretHasLeft) {
            return "\n";
        }
    }

    @Override
    public List<org.fife.ui.autocomplete.Completion> getCompletions(JTextComponent area) {
        return getCompletionsImpl(area);
    }

    /** A popup that nobody asked for leaves once a word is whole, so that Enter starts a new line. */
    @Override
    protected List<org.fife.ui.autocomplete.Completion> getCompletionsImpl(JTextComponent area) {
        String typed = Offer.lowerCase(getAlreadyEnteredText(area));
        if (!asked && offered.has(typed)) {
            return new ArrayList<>();
        }
        ToIntFunction<Completion> position =
                each -> Offer.lowerCase(each.word()).indexOf(typed);
        return offered.all().stream()
                .filter(each -> asked ? position.applyAsInt(each) >= 0 : position.applyAsInt(each) == 0)
                .sorted(Comparator.comparingInt(position))
                .limit(MOST_SHOWN)
                .map(each -> new Shown(this, each))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public List<org.fife.ui.autocomplete.Completion> getCompletionsAt(JTextComponent area, Point point) {
        return List.of();
    }

    @Override
    public List<ParameterizedCompletion> getParameterizedCompletions(JTextComponent area) {
        return List.of();
    }
}
