package lamplight.ide.assist;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import lamplight.ide.editor.Editor;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.Occurrence;
import lamplight.language.Symbols;
import lamplight.tasks.Worker;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** Asks questions of the analysis of the text as it stands, in the background. An answer that an edit has overtaken is dropped. */
public final class AnalysisQueries {
    /** A place in a game, with all that is known about the game. */
    public record At(Analysis analysis, Span caret, Supplier<Symbols> symbols) {
        public Optional<Occurrence> name() {
            return symbols.get().at(caret);
        }
    }

    private final Workspace workspace;
    private final Worker worker;

    /** Only the worker uses this. */
    private @Nullable Symbols lastSymbols;

    public AnalysisQueries(Workspace workspace, Worker worker) {
        this.workspace = workspace;
        this.worker = worker;
        workspace.games().closed().listen(game -> worker.execute(() -> lastSymbols = null));
    }

    public <T> void atCaret(Editor editor, Function<At, T> question, Consumer<T> answer) {
        at(editor, editor.area()::getCaretPosition, question, answer);
    }

    public <T> void at(Editor editor, IntSupplier offset, Function<At, T> question, Consumer<T> answer) {
        OpenDocument document = editor.document();
        workspace
                .gameOf(document)
                .scheduler()
                .whenCurrent(analysis -> document.analysedSource().ifPresent(source -> {
                    At at = new At(
                            analysis,
                            source.at(Math.min(offset.getAsInt(), source.text().length())),
                            () -> symbolsOf(analysis));
                    worker.compute(() -> question.apply(at), result -> {
                        if (document.text().equals(source.text())) {
                            answer.accept(result);
                        }
                    });
                }));
    }

    private Symbols symbolsOf(Analysis analysis) {
        if (lastSymbols == null || !lastSymbols.isOf(analysis)) {
            lastSymbols = new Symbols(analysis);
        }
        return lastSymbols;
    }
}
