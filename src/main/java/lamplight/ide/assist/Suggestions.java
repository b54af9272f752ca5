package lamplight.ide.assist;

import org.fife.ui.autocomplete.CompletionProviderBase;
import lamplight.ide.ui.Icons;
import lamplight.ide.workspace.GameDocument;
import java.util.stream.Collectors;
import lamplight.ide.ui.Row;
import java.util.Comparator;
import java.util.List;
import java.util.ArrayList;
import lamplight.language.Completions;
import org.fife.ui.autocomplete.BasicCompletion;
import javax.swing.text.JTextComponent;
import java.util.Locale;
import org.fife.ui.autocomplete.TemplateCompletion;
import org.fife.ui.autocomplete.ParameterizedCompletion;
import org.fife.ui.autocomplete.CompletionProvider;
import java.awt.Point;
import java.util.function.ToIntFunction;

import org.fife.ui.autocomplete.Completion;

/** Hands the completion popup those of the latest suggestions that fit what has been typed since. */
final class Suggestions extends CompletionProviderBase {
    private static final int MOST_SHOWN = 200;

    /** A suggestion as the popup lists it. */
    interface Shown {
        Row row();
    }

    private final GameDocument document;
    private Completions offered = new Completions(0, List.of());
    private boolean asked;

    Suggestions(GameDocument document) {
        this.document = document;
    }

    void offer(Completions completions, boolean wasAsked) {
        offered = completions;
        asked = wasAsked;
    }

    @Override
    public String getAlreadyEnteredText(JTextComponent area) {
        return document.text().substring(Math.min(offered.start(), area.getCaretPosition()), area.getCaretPosition());
    }

    @Override
    public List<Completion> getCompletions(JTextComponent area) {
        return getCompletionsImpl(area);
    }

    /** A popup that nobody asked for leaves once a word is whole, so that Enter starts a new line. */
    @Override
    protected List<Completion> getCompletionsImpl(JTextComponent area) {
        String typed = getAlreadyEnteredText(area).toLowerCase(Locale.ROOT);
        if (area.getCaretPosition() < offered.start() || (!asked && offered.all().stream().anyMatch(each -> each.word().equalsIgnoreCase(typed)))) {
            return new ArrayList<>();
        }
        ToIntFunction<lamplight.language.Completion> position = each -> each.word().toLowerCase(Locale.ROOT).indexOf(typed);
        return offered.all().stream()
                .filter(each -> asked ? position.applyAsInt(each) >= 0 : position.applyAsInt(each) == 0)
                .sorted(Comparator.comparingInt(position))
                .limit(MOST_SHOWN)
                .map(this::adapt)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Completion adapt(lamplight.language.Completion suggestion) {
        Row row = new Row(suggestion.kind().map(Icons::of).orElseGet(Icons.COMMAND::icon), suggestion.word(), suggestion.detail(), "");
        String help = HelpText.entry(suggestion.word() + " " + (suggestion.kind().isEmpty() ? suggestion.detail() : ""), suggestion.help());
        return suggestion.template().<Completion>map(template -> new BlockTemplate(this, row, template, help)).orElseGet(() -> new PlainWord(this, row, help));
    }

    @Override
    public List<Completion> getCompletionsAt(JTextComponent area, Point point) {
        return List.of();
    }

    @Override
    public List<ParameterizedCompletion> getParameterizedCompletions(JTextComponent area) {
        return List.of();
    }

    private static final class PlainWord extends BasicCompletion implements Shown {
        private final Row row;

        PlainWord(CompletionProvider provider, Row row, String help) {
            super(provider, row.text(), null, help);
            this.row = row;
        }

        @Override
        public Row row() {
            return row;
        }
    }

    private static final class BlockTemplate extends TemplateCompletion implements Shown {
        private final Row row;

        BlockTemplate(CompletionProvider provider, Row row, String template, String help) {
            super(provider, row.text(), row.text(), template, null, help);
            this.row = row;
        }

        @Override
        public Row row() {
            return row;
        }
    }
}
