package lamplight.language;

import java.util.List;
import lamplight.text.Html;
import lamplight.text.Source;

/** A web page that holds a game's source in its last text area with a certain id. */
public record ExportedPage(Language language, String sourceId) implements PublishedFormat {
    @Override
    public String name() {
        return "Web page";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public boolean recognises(String text) {
        return text.stripLeading().startsWith("<")
                && Html.lastTextArea(text, sourceId).isPresent();
    }

    @Override
    public Contents read(Source file) {
        return Html.lastTextArea(file.text(), sourceId)
                .map(text ->
                        PublishedFormat.holding(language, new Source(file.origin(), text), PackedFiles.in(file.text())))
                .orElseGet(() -> new Damaged(Diagnostic.error(file.at(0), "This page holds no game's source.")));
    }
}
