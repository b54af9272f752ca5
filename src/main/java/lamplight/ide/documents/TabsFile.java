package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import lamplight.files.PropertiesFile;
import lamplight.ide.editor.ViewPosition;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.project.analysis.MainFile;

/** The tabs that were open, in the data folder. A tab that is damaged is left out. */
record TabsFile(Path file, Languages languages) {
    /** What a tab holds. */
    sealed interface Content {}

    /** A file, with the main file of its game if that is another. */
    record OfFile(Path file, Optional<MainFile> game) implements Content {}

    /** A text with no file and no edits, such as a sample. */
    record Untitled(UUID id, Language language, String title, String text) implements Content {}

    record Tab(Content content, ViewPosition position, boolean isActive) {}

    void write(List<Tab> tabs) throws IOException {
        Map<String, String> values = new HashMap<>(Map.of("tabs", String.valueOf(tabs.size())));
        for (int number = 0; number < tabs.size(); number++) {
            String prefix = "tab." + number + ".";
            fieldsOf(tabs.get(number)).forEach((key, value) -> values.put(prefix + key, value));
        }
        PropertiesFile.write(file, values);
    }

    private static Map<String, String> fieldsOf(Tab tab) {
        Map<String, String> fields = new HashMap<>();
        ViewPosition position = tab.position();
        fields.put("caret", String.valueOf(position.caret()));
        fields.put("anchor", String.valueOf(position.anchor()));
        fields.put("top", String.valueOf(position.top()));
        fields.put("down", String.valueOf(position.down()));
        fields.put("left", String.valueOf(position.left()));
        fields.put("active", String.valueOf(tab.isActive()));
        if (tab.content() instanceof OfFile named) {
            fields.put("file", named.file().toString());
            named.game().ifPresent(game -> {
                fields.put("game", game.origin().path());
                fields.put("language", game.language().name());
            });
        } else if (tab.content() instanceof Untitled untitled) {
            fields.put("id", untitled.id().toString());
            fields.put("language", untitled.language().name());
            fields.put("title", untitled.title());
            fields.put("text", untitled.text());
        }
        return fields;
    }

    /** Nothing if there is no such file yet. */
    Optional<List<Tab>> read() {
        Map<String, String> values = PropertiesFile.read(file);
        if (!values.containsKey("tabs")) {
            return Optional.empty();
        }
        List<Tab> tabs = new ArrayList<>();
        int count = Math.min(values.size(), numberIn(values.getOrDefault("tabs", "")));
        for (int number = 0; number < count; number++) {
            String prefix = "tab." + number + ".";
            UnaryOperator<String> field = key -> values.getOrDefault(prefix + key, "");
            ViewPosition position = new ViewPosition(
                    numberIn(field.apply("caret")),
                    numberIn(field.apply("anchor")),
                    numberIn(field.apply("top")),
                    numberIn(field.apply("down")),
                    numberIn(field.apply("left")));
            contentOf(field)
                    .ifPresent(content ->
                            tabs.add(new Tab(content, position, Boolean.parseBoolean(field.apply("active")))));
        }
        return Optional.of(tabs);
    }

    private static int numberIn(String text) {
        return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    }

    private Optional<Content> contentOf(UnaryOperator<String> field) {
        Optional<Language> language = languages.named(field.apply("language"));
        try {
            if (field.apply("file").isEmpty()) {
                return language.map(known -> new Untitled(
                        UUID.fromString(field.apply("id")), known, field.apply("title"), field.apply("text")));
            }
            Optional<MainFile> game = language.map(known -> MainFile.of(Path.of(field.apply("game")), known));
            return Optional.of(new OfFile(Path.of(field.apply("file")), game));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
