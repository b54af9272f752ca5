package lamplight.ide.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import lamplight.ide.workspace.HighlightedText;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.text.Source;
import lamplight.text.Span;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rsyntaxtextarea.folding.FoldManager;
import org.fife.ui.rsyntaxtextarea.folding.FoldParser;
import org.fife.ui.rsyntaxtextarea.folding.FoldParserManager;
import org.fife.ui.rsyntaxtextarea.folding.FoldType;

/** Folds each declaration. The editor asks for folds on the event thread, so this only hands over finished results. */
public final class Folding implements FoldParser {
    private Folding() {}

    /** An editor looks its parser up once, as it is made, so this must come first. */
    static void register() {
        FoldParserManager.get().addFoldParserMapping(HighlightedText.SYNTAX, new Folding());
    }

    static void install(CodeArea area, OpenDocument document) {
        area.putClientProperty(Folding.class, document);

        area.setCodeFoldingEnabled(true);
        document.analysis().onChange(() -> {
            if (area.getFoldManager().getFoldCount() == 0) {
                area.getFoldManager().reparse();
            }
        });
    }

    /** Folds or unfolds every block. Returns false if there are none. */
    public static boolean setAll(CodeArea area, boolean folded) {
        FoldManager manager = area.getFoldManager();
        manager.reparse();
        IntStream.range(0, manager.getFoldCount())
                .forEach(index -> manager.getFold(index).setCollapsed(folded));
        showCaret(area);
        return manager.getFoldCount() > 0;
    }

    /** Folds or unfolds the block that the caret is in. Returns false if it is in none. */
    public static boolean toggleAtCaret(CodeArea area) {
        FoldManager manager = area.getFoldManager();
        manager.reparse();
        Optional<Fold> block = IntStream.range(0, manager.getFoldCount())
                .mapToObj(manager::getFold)
                .filter(fold -> fold.containsOrStartsOnLine(area.getCaretLineNumber()))
                .findFirst();
        block.ifPresent(Fold::toggleCollapsedState);
        showCaret(area);
        return block.isPresent();
    }

    private static void showCaret(CodeArea area) {
        area.followRows();
        SwingUtilities.invokeLater(() -> area.boundsOf(area.getCaretPosition()).ifPresent(area::scrollRectToVisible));
    }

    @Override
    public List<Fold> getFolds(RSyntaxTextArea area) {
        FoldManager manager = area.getFoldManager();
        List<Fold> present = new ArrayList<>(IntStream.range(0, manager.getFoldCount())
                .mapToObj(manager::getFold)
                .toList());
        if (!(area.getClientProperty(Folding.class) instanceof OpenDocument document)) {
            return present;
        }
        return document.analysedSource()
                .flatMap(source ->
                        document.analysis().get().map(analysis -> folds(area, spansIn(source, analysis), present)))
                .orElse(present);
    }

    private static List<Span> spansIn(Source source, Analysis analysis) {
        return analysis.outline().stream()
                .map(OutlineEntry::whole)
                .filter(span -> span.origin().equals(source.origin()) && span.end() > source.endOfLine(span.start()))
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    /** Folds track their text as it is edited, so most are still right and need not be made again. */
    private static List<Fold> folds(RSyntaxTextArea area, List<Span> spans, List<Fold> present) {
        Map<Integer, Fold> byStart = new HashMap<>();
        present.forEach(fold -> byStart.put(fold.getStartOffset(), fold));
        List<Fold> folds = new ArrayList<>();
        int free = 0;
        try {
            for (Span span : spans) {
                if (span.start() >= free) {
                    Fold fold = byStart.get(span.start());
                    if (fold == null || fold.getEndOffset() != span.end() - 1) {
                        fold = new Fold(FoldType.CODE, area, span.start());
                        fold.setEndOffset(span.end() - 1);
                    }
                    folds.add(fold);
                    free = span.endOfLine().end();
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The analysis was of the text as it stands", e);
        }
        return folds;
    }
}
