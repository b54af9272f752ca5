package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.SettingComment;
import lamplight.text.CssColours;

/** The settings in a game block. */
public final class Header {
    private static final Map<Phrase, Value> ENGLISH = english();

    private final Value title;
    private final List<String> formerIds;
    private final Map<Attribute, String> settings = new EnumMap<>(Attribute.class);
    private final Map<ColourArea, Integer> colours = new EnumMap<>(ColourArea.class);
    private final Map<Phrase, Value> phrases = new EnumMap<>(ENGLISH);

    public Header(Block game) {
        title = game.head().orElseThrow().text().value();
        formerIds = game.settings().stream()
                .filter(comment -> comment.setting().equals(PageSettings.FORMERLY))
                .map(SettingComment::value)
                .toList();
        for (Entry entry : game.entries()) {
            switch (entry.attribute()) {
                case COLOUR ->
                    colours.put(
                            ColourArea.BY_WORD.get(entry.word(0)),
                            CssColours.rgb(entry.word(1)).orElseThrow());
                case LOCALISE ->
                    phrases.put(Phrase.BY_WORD.get(entry.word(0)), entry.text().value());
                default ->
                    settings.put(
                            entry.attribute(),
                            entry.words().isEmpty() ? entry.text().value().text() : entry.word(0));
            }
        }
    }

    private static Map<Phrase, Value> english() {
        Map<Phrase, Value> english = new EnumMap<>(Phrase.class);
        for (Phrase phrase : Phrase.values()) {
            english.put(phrase, TemplateParser.valueOf(phrase.english()));
        }
        return english;
    }

    public String title() {
        return title.text();
    }

    public String author() {
        return settings.getOrDefault(Attribute.AUTHOR, "");
    }

    public String version() {
        return settings.getOrDefault(Attribute.VERSION, "");
    }

    /** What tells this game's saves from another's. */
    public String id() {
        return declaredId().orElse(title());
    }

    public Optional<String> declaredId() {
        return Optional.ofNullable(settings.get(Attribute.ID));
    }

    /** Its id, and then those that it used to have. */
    public List<String> ids() {
        return Stream.concat(Stream.of(id()), formerIds.stream()).toList();
    }

    public boolean isFirstPerson() {
        return "1".equals(settings.get(Attribute.PERSON));
    }

    public boolean isOn(Attribute option) {
        boolean offByDefault = option == Attribute.EXAMINE || option == Attribute.CONVERSATION;
        return settings.getOrDefault(option, offByDefault ? "off" : "on").equals("on");
    }

    /** The colour that the game gives an area, as RGB. */
    public Optional<Integer> colour(ColourArea area) {
        return Optional.ofNullable(colours.get(area));
    }

    public Value phrase(Phrase phrase) {
        return requireNonNull(phrases.get(phrase));
    }
}
