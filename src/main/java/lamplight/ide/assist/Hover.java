package lamplight.ide.assist;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.ToolTipManager;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Widgets;
import lamplight.language.Diagnostic;
import lamplight.language.Occurrence;
import lamplight.prose.SpellingReport;
import lamplight.tasks.Property;

/** Explains what is under the pointer, or at the caret: its problems, and its keyword's help or its name's description. */
public final class Hover {
    private final AnalysisQueries queries;

    public Hover(AnalysisQueries queries) {
        this.queries = queries;
    }

    /** Swing asks for a tooltip a moment after the pointer stops, by when the answer has come. */
    public void install(Editor editor) {
        CodeArea area = editor.area();
        Map<Integer, String> answer = new HashMap<>();
        Property<Integer> hovered = new Property<>(-1);
        hovered.onChange(() -> {
            int offset = hovered.get();
            answer.clear();
            if (offset >= 0) {
                queries.at(
                        editor,
                        () -> offset,
                        explainer(editor),
                        help -> help.ifPresent(html -> answer.put(offset, html)));
            }
        });
        editor.document().edits().listen(edited -> hovered.set(-1));
        area.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                hovered.set(area.characterAt(event.getPoint()).orElse(-1));
            }
        });
        area.setToolTipSupplier((unused, event) -> answer.get(hovered.get()));
        ToolTipManager.sharedInstance().registerComponent(area);
    }

    public void showAtCaret(Editor editor) {
        queries.atCaret(editor, explainer(editor), help -> {
            JLabel label = Widgets.named(new JLabel(help.orElse("There is no help for what is at the caret.")), "Help");
            label.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
            JPopupMenu popup = new JPopupMenu();
            popup.add(label);
            editor.area().showAtCaret(popup);
        });
    }

    private static Function<AnalysisQueries.At, Optional<String>> explainer(Editor editor) {
        Optional<SpellingReport> spelling = editor.document().spelling().get();
        return at -> explain(at, spelling);
    }

    private static Optional<String> explain(AnalysisQueries.At at, Optional<SpellingReport> spelling) {
        List<String> paragraphs = new ArrayList<>();
        for (Diagnostic problem : at.analysis().diagnostics()) {
            if (problem.span().touches(at.caret())) {
                paragraphs.add(HelpText.of(problem.message())
                        + (problem.fixes().isEmpty() ? "" : " <i>Alt+Enter has a fix.</i>"));
            }
        }
        spelling.flatMap(report -> report.at(at.caret()).map(report::explain))
                .ifPresent(hint -> paragraphs.add(
                        HelpText.of(hint.message()) + " <i>Alt+Enter can change it, or add it to the word list.</i>"));
        at.analysis()
                .keywordAt(at.caret())
                .map(found -> HelpText.entry(
                        found.keyword().signature(), found.keyword().help()))
                .or(() -> at.name()
                        .map(Occurrence::symbol)
                        .filter(symbol -> paragraphs.isEmpty())
                        .map(symbol -> HelpText.entry(
                                symbol.kind().singular() + " " + symbol.name(),
                                at.symbols().get().describe(symbol))))
                .ifPresent(paragraphs::add);
        return paragraphs.isEmpty() ? Optional.empty() : Optional.of(HelpText.tooltip(paragraphs));
    }
}
