package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.agi.model.AgiException;
import lamplight.text.Wording;

/** Fills in the codes in a message, and breaks it into lines. */
final class Messages {
    private static final int DEEPEST = 8;
    private static final int LONGEST = 4000;

    private final State state;
    private final ResourceCache cache;
    private final Parser parser;

    Messages(State state, ResourceCache cache, Parser parser) {
        this.state = state;
        this.cache = cache;
        this.parser = parser;
    }

    String get(int logic, int number) {
        String message = cache.logic(logic).messages().get(number);
        if (message == null) {
            throw new AgiException("Logic " + logic + " has no message " + number + ".");
        }
        return message;
    }

    /** For where a missing message does not stop other interpreters. */
    String orEmpty(int logic, int number) {
        return cache.logic(logic).messages().getOrDefault(number, "");
    }

    String expand(String text, int logic) {
        StringBuilder out = new StringBuilder();
        expand(text, logic, 0, out);
        return out.toString();
    }

    private void expand(String text, int logic, int depth, StringBuilder out) {
        if (depth > DEEPEST || out.length() > LONGEST) {
            throw new AgiException("The codes in " + Wording.quote(text) + " lead back to themselves.");
        }
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next != '%' && next != '\\') {
                out.append(next);
            } else if (next == '\\' && at < text.length()) {
                out.append(text.charAt(at++));
            } else if (at < text.length()) {
                char code = text.charAt(at++);
                int end = "vmgswo".indexOf(code) < 0 ? at : endOfNumber(text, at);
                String inserted = insertion(code, number(text, at, end), logic);
                at = end;
                if (code == 'v' && text.startsWith("|", at)) {
                    end = endOfNumber(text, at + 1);
                    out.append("0".repeat(Math.max(0, number(text, at + 1, end) - inserted.length())));
                    at = end;
                }
                expand(inserted, code == 'g' ? 0 : logic, depth + 1, out);
            }
        }
    }

    private static int endOfNumber(String text, int start) {
        int end = start;
        while (end < text.length() && end < start + 3 && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static int number(String text, int start, int end) {
        return start == end ? 0 : Integer.parseInt(text, start, end, 10);
    }

    private String insertion(char code, int number, int logic) {
        return switch (code) {
            case 'v' -> String.valueOf(state.var(number));
            case 'm', 'g' -> orEmpty(code == 'g' ? 0 : logic, number);
            case 's' -> state.string(number);
            case 'w' -> parser.word(number - 1);
            case 'o' -> cache.resources.inventory().nameOf(state.var(number));
            default -> "";
        };
    }

    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String rest = paragraph;
            while (rest.length() >= width) {
                int space = rest.lastIndexOf(' ', width - 1);
                lines.add(
                        space < 0
                                ? rest.substring(0, width)
                                : rest.substring(0, space).stripTrailing());
                rest = space < 0 ? rest.substring(width) : rest.substring(space).stripLeading();
            }
            if (!rest.isEmpty() || paragraph.isEmpty()) {
                lines.add(rest);
            }
        }
        return lines;
    }
}
