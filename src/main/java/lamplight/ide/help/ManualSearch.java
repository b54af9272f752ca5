package lamplight.ide.help;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Finds the sections of the manual that have some words. It reads the pages when first asked, and belongs to one thread. */
final class ManualSearch {
    /** The text under one heading. */
    record Section(ManualPage page, String heading, String text) {}

    private final List<Section> sections = new ArrayList<>();

    static List<String> wordsOf(String query) {
        return Pattern.compile("\\S+")
                .matcher(query.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Those with the words in their heading come first, and then those with them side by side. */
    List<Section> find(String query) {
        if (sections.isEmpty()) {
            ManualPage.all().forEach(this::read);
        }
        List<String> words = wordsOf(query);
        List<String> phrase = List.of(String.join(" ", words));
        return sections.stream()
                .filter(section -> hasAll(section.heading() + " " + section.text(), words))
                .sorted(Comparator.comparing((Section section) -> !hasAll(section.heading(), words))
                        .thenComparing(section -> !hasAll(section.text(), phrase)))
                .toList();
    }

    private static boolean hasAll(String text, List<String> words) {
        return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private void read(ManualPage page) {
        for (Element heading : Jsoup.parse(page.toHtml()).select("h1, h2, h3")) {
            String text = heading.nextElementSiblings().stream()
                    .takeWhile(element -> !element.is("h1, h2, h3"))
                    .map(Element::text)
                    .collect(joining(" "));
            sections.add(new Section(page, heading.text(), text));
        }
    }
}
