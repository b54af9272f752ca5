package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Span;

/** Reads {@code OBJECT.TXT} and {@code VIEWS.TXT}, whose entries are a keyword and some fields. */
public final class ListFileParser {
    private ListFileParser() {}

    private static List<List<Token>> entries(List<Token> tokens, String... keywords) {
        List<List<Token>> entries = new ArrayList<>();
        for (Token token : tokens) {
            if (token.sort() != Token.Sort.END && !token.is(",")) {
                if (entries.isEmpty() || Stream.of(keywords).anyMatch(keyword -> isKeyword(token, keyword))) {
                    entries.add(new ArrayList<>());
                }
                entries.get(entries.size() - 1).add(token);
            }
        }
        return entries;
    }

    private static boolean isKeyword(Token token, String keyword) {
        return token.sort() == Token.Sort.NAME && token.text().equalsIgnoreCase(keyword);
    }

    private static boolean isByte(Token token) {
        return token.sort() == Token.Sort.NUMBER && token.number() >= 0 && token.number() < Resources.MOST;
    }

    private static boolean isItem(List<Token> entry) {
        return isKeyword(entry.get(0), ".obj")
                && entry.size() >= 4
                && isByte(entry.get(1))
                && isByte(entry.get(entry.size() - 1));
    }

    private static Span nameIn(List<Token> item) {
        return item.get(2).span().to(item.get(item.size() - 2).span());
    }

    /** Where each item's name is written, with its quotes if it has any. */
    public static List<Span> itemNames(List<Token> tokens) {
        return entries(tokens, ".obj", ".numani").stream()
                .filter(ListFileParser::isItem)
                .map(ListFileParser::nameIn)
                .toList();
    }

    /** The file's items take the place of the known ones that have their numbers. */
    public static Inventory inventory(List<Token> tokens, Inventory known, Diagnostics diagnostics) {
        int highestObject = known.highestObject();
        SortedMap<Integer, Inventory.Item> items = new TreeMap<>();
        for (List<Token> entry : entries(tokens, ".obj", ".numani")) {
            Token last = entry.get(entry.size() - 1);
            if (isKeyword(entry.get(0), ".numani") && entry.size() == 2 && isByte(last)) {
                highestObject = last.number();
            } else if (isItem(entry)) {
                String name =
                        entry.size() == 4 ? entry.get(2).text() : nameIn(entry).text();
                if (items.put(
                                entry.get(1).number(),
                                new Inventory.Item(name.isEmpty() ? Inventory.UNNAMED : name, last.number()))
                        != null) {
                    diagnostics.add(Diagnostic.error(
                            entry.get(1).span(),
                            "There is an item " + entry.get(1).number() + " already."));
                }
            } else {
                diagnostics.add(Diagnostic.error(
                        entry.get(0).span(),
                        "An entry is .obj number, \"name\", room or else .numani number, with numbers from 0 to 255."));
            }
        }
        IntStream.range(0, known.items().size())
                .forEach(number -> items.putIfAbsent(number, known.items().get(number)));
        int count = items.isEmpty() ? 0 : items.lastKey() + 1;
        return new Inventory(
                highestObject,
                IntStream.range(0, count)
                        .mapToObj(number -> items.getOrDefault(number, new Inventory.Item(Inventory.UNNAMED, 0)))
                        .toList());
    }

    public static Map<Integer, String> viewTexts(List<Token> tokens, Diagnostics diagnostics) {
        Map<Integer, String> texts = new HashMap<>();
        for (List<Token> entry : entries(tokens, "%viewtext", "#viewtext")) {
            if (entry.size() == 3 && isByte(entry.get(1)) && entry.get(2).sort() == Token.Sort.STRING) {
                texts.put(entry.get(1).number(), entry.get(2).text());
            } else {
                diagnostics.add(Diagnostic.warning(
                        entry.get(0).span(), "This is passed over. An entry is %viewtext number \"text\"."));
            }
        }
        return texts;
    }
}
