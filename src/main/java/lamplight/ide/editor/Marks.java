package lamplight.ide.editor;

import java.util.List;
import java.util.function.Function;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import lamplight.ide.workspace.OpenDocument;
import lamplight.text.Span;
import lamplight.text.TextChange;

/** Stretches of an editor's text that keep their place as it is edited, until fresh ones replace them. */
public final class Marks<T> {
    /** A stretch, and what it stands for. */
    public static final class Mark<T> {
        private final T value;
        private int start;
        private int end;

        public Mark(int start, int end, T value) {
            this.start = start;
            this.end = end;
            this.value = value;
        }

        public int start() {
            return start;
        }

        public int end() {
            return end;
        }

        public T value() {
            return value;
        }
    }

    private final OpenDocument document;
    private final Runnable repaint;
    private List<Mark<T>> all = List.of();

    Marks(OpenDocument document, Runnable repaint) {
        this.document = document;
        this.repaint = repaint;
        document.content().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                move(event.getOffset(), event.getLength());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                move(event.getOffset(), -event.getLength());
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    private void move(int offset, int growth) {
        for (Mark<T> mark : all) {
            mark.start = mark.start < offset ? mark.start : Math.max(offset, mark.start + growth);
            mark.end = Math.max(mark.start, mark.end <= offset ? mark.end : Math.max(offset, mark.end + growth));
        }
    }

    public void set(List<Mark<T>> marks) {
        if (!all.isEmpty() || !marks.isEmpty()) {
            all = marks;
            repaint.run();
        }
    }

    /** Marks those values that are in this editor's file. Their spans may be of a text that has been edited since. */
    public void set(List<T> values, Function<T, Span> spanOf) {
        List<T> own = values.stream()
                .filter(value ->
                        spanOf.apply(value).origin().equals(document.origin().get()))
                .toList();
        set(own.stream()
                .map(value -> new Mark<>(
                        spanOf.apply(value).start(), spanOf.apply(value).end(), value))
                .toList());
        if (!own.isEmpty()) {
            TextChange change =
                    TextChange.between(spanOf.apply(own.get(0)).source().text(), document.text());
            move(change.start(), change.start() - change.oldEnd());
            move(change.start(), change.newEnd() - change.start());
        }
    }

    public List<Mark<T>> all() {
        return all;
    }

    public List<Mark<T>> touching(int start, int end) {
        return all.stream()
                .filter(mark -> mark.start <= end && mark.end >= start)
                .toList();
    }
}
