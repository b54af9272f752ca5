package lamplight.language.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.parsing.PlotSettings;
import lamplight.language.parsing.Setting;
import lamplight.language.parsing.SettingComment;
import lamplight.text.Anchor;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Gathers a game's page settings. A fault in one is only a warning, because to other tools the line is a comment. */
public final class SettingValues {
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,4}");
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s/]\\S*");
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");
    private static final String SOURCE = "source";
    private static final Set<String> NOT_YET_RELEASED = Set.of("solution", "hints", "map");

    private final Diagnostics diagnostics;
    private final Map<Setting, Span> values = new HashMap<>();
    private final List<Span> descriptions = new ArrayList<>();
    private final Map<String, Span> roomPictures = new LinkedHashMap<>();
    private final List<Span> files = new ArrayList<>();
    private final List<Span> kept = new ArrayList<>();
    private boolean releasesSource;

    public SettingValues(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** {@code room} is the one that the comment is under, if any. */
    public void add(SettingComment comment, Anchor anchor, Optional<String> room) {
        Setting setting = comment.setting();
        if (setting.equals(PlotSettings.INTENDED)
                || (setting.equals(PlotSettings.WIN) && comment.value().isEmpty())) {
            // It needs no value, and a game may have any number of them.
            return;
        }
        Span value = anchor.span(comment.valueRange());
        Optional<String> objection = objectionTo(setting, comment.value(), room);
        if (objection.isPresent()) {
            diagnostics.add(Diagnostic.warning(anchor.span(comment.whole()), objection.get()));
        } else if (setting.equals(PageSettings.DESCRIPTION)) {
            descriptions.add(value);
        } else if (setting.equals(PageSettings.FILE)) {
            files.add(value);
        } else if (setting.equals(PageSettings.RELEASE)) {
            release(value);
        } else {
            Span earlier = setting.equals(PageSettings.PICTURE)
                    ? roomPictures.put(room.orElseThrow(), value)
                    : values.put(setting, value);
            if (earlier != null) {
                diagnostics.add(Diagnostic.warning(
                        value, "This " + setting.key() + " replaces the one at " + earlier.place() + "."));
            }
        }
    }

    /** A line with any other word may be only a remark that has "source" in it, and so releases nothing. */
    private void release(Span words) {
        boolean isAsked = false;
        for (MatchResult found : WORD.matcher(words.text()).results().toList()) {
            Span word = words.source().span(words.start() + found.start(), words.start() + found.end());
            String name = found.group().toLowerCase(Locale.ROOT);
            if (name.equals(SOURCE)) {
                isAsked = true;
            } else if (NOT_YET_RELEASED.contains(name)) {
                diagnostics.add(Diagnostic.warning(
                        word, "Lamplight cannot release the " + name + " yet, so this word does nothing."));
            } else {
                String message = Wording.quote(word.text()) + " cannot be released, so this line does nothing.";
                diagnostics.add(Diagnostic.warning(word, message).suggesting(List.of(SOURCE)));
                return;
            }
        }
        releasesSource |= isAsked;
    }

    /** Keeps one of a language's own settings in the page's source. */
    public void keep(Span value) {
        kept.add(value);
    }

    private static Optional<String> objectionTo(Setting setting, String value, Optional<String> room) {
        if (value.isEmpty()) {
            return Optional.of("This line does nothing. Write it as " + Wording.quote(setting.signature()) + ".");
        }
        if (setting.equals(PageSettings.PICTURE) && room.isEmpty()) {
            return Optional.of("A picture belongs under a room, so this line does nothing.");
        }
        if (setting.equals(PageSettings.LANGUAGE)
                && !LANGUAGE_TAG.matcher(value).matches()) {
            return Optional.of("A language goes by a short tag, such as \"en\", \"fr\" or \"pt-BR\".");
        }
        if (setting.equals(PageSettings.URL) && !WEB_ADDRESS.matcher(value).matches()) {
            return Optional.of("A page's address starts with \"https://\", and has no spaces.");
        }
        return Optional.empty();
    }

    public Optional<Span> place(Setting setting) {
        return Optional.ofNullable(values.get(setting));
    }

    public Optional<String> text(Setting setting) {
        return place(setting).map(Span::text);
    }

    Map<String, Span> roomPictures() {
        return roomPictures;
    }

    List<Span> files() {
        return files;
    }

    boolean releasesSource() {
        return releasesSource;
    }

    /** The values that count, apart from those that name pictures and those that only Plot reads. */
    Stream<Span> inEffect() {
        Stream<Span> single = values.entrySet().stream()
                .filter(each -> !Set.of(PlotSettings.WIN, PageSettings.COVER).contains(each.getKey()))
                .map(Map.Entry::getValue);
        return Stream.of(single, descriptions.stream(), kept.stream()).flatMap(some -> some);
    }

    /** The rest of the details come from the settings in every language. */
    public Publication.Details details(String title, String author, Optional<String> id) {
        return new Publication.Details(
                title,
                author,
                id.filter(GameIds::isOwn),
                descriptions.stream().map(Span::text).collect(joining(" ")),
                text(PageSettings.LANGUAGE).orElse("en"),
                text(PageSettings.URL));
    }
}
