package lamplight.gruescript;

import java.util.List;
import lamplight.language.Diagnostic;
import lamplight.language.Language;
import lamplight.language.PublishedFormat;
import lamplight.text.Html;
import lamplight.text.Source;

/** A web page that holds a game's source in its last {@code <textarea id="gsEdit">}. */
record ExportedPage(Language language) implements PublishedFormat {
    private static final String EDITOR_ID = "gsEdit";

    @Override
    public String name() {
        return "Gruescript web page";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public boolean recognises(String text) {
        return text.stripLeading().startsWith("<")
                && Html.lastTextArea(text, EDITOR_ID).isPresent();
    }

    @Override
    public Contents read(Source file) {
        return Html.lastTextArea(file.text(), EDITOR_ID)
                .map(text -> PublishedFormat.holding(language, new Source(file.origin(), text)))
                .orElseGet(() -> new Damaged(Diagnostic.error(file.at(0), "This page holds no game's source.")));
    }
}
