package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Turns names and numerals into the numbers of a game file, and notes each use of a name. */
public final class Resolver {
    /** Stands in for a name that could not be looked up. */
    public static final int UNRESOLVED = Integer.MIN_VALUE / 32;

    private static final Pattern NUMBERED_ROOM = Pattern.compile("_ROOM(-?\\d{1,6})");
    private static final int LARGEST_NUMBER = 100_000_000;

    /** A name that stands for a room or an item. */
    public record Use(Parameter kind, Draft.Term name, boolean isKnown) {}

    private final Draft draft;
    private final Diagnostics diagnostics;
    private final Map<String, Integer> rooms;
    private final Map<String, Integer> items;
    private final List<Use> uses = new ArrayList<>();

    /** For each of the game's items in order, its place in the draft; past the draft's end for a filler. */
    private final List<Integer> itemOrder = new ArrayList<>();

    Resolver(Draft draft, Diagnostics diagnostics) {
        this.draft = draft;
        this.diagnostics = diagnostics;
        this.rooms = numbered(draft.rooms, "room", 1);
        this.items = numbered(draft.items, "item", 0);
        IntStream.range(0, draft.items.size()).forEach(itemOrder::add);
        Optional.ofNullable(draft.settings.get(Directive.LIGHTSOURCE)).ifPresent(this::moveLightSourceToItsPlace);
    }

    private Map<String, Integer> numbered(List<? extends Draft.Named> declarations, String kind, int first) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (int i = 0; i < declarations.size(); i++) {
            Draft.Term name = declarations.get(i).name;
            Integer earlier = numbers.put(name.text(), first + i);
            if (earlier != null) {
                String what = "This " + kind + " " + Wording.quote(name.text());
                Span replaced = declarations.get(earlier - first).name.span();
                diagnostics.add(Diagnostic.warning(name.span(), Drafter.replaces(what, replaced)));
            }
        }
        return numbers;
    }

    private void moveLightSourceToItsPlace(Draft.Term name) {
        if (item(name) == UNRESOLVED) {
            return;
        }
        while (itemOrder.size() <= GameData.LIGHT_SOURCE) {
            itemOrder.add(itemOrder.size());
        }
        // Of two items with this name ScottKit lights the first, and then gives the name to whichever ends up later.
        int lamp = draft.items.stream().map(item -> item.name.text()).toList().indexOf(name.text());
        Collections.swap(itemOrder, lamp, GameData.LIGHT_SOURCE);
        for (int number = 0; number < itemOrder.size(); number++) {
            Optional<Draft.Item> item = itemNumbered(number);
            if (item.isPresent()) {
                items.put(item.get().name.text(), number);
            }
        }
    }

    int itemCount() {
        return itemOrder.size();
    }

    /** Empty for the fillers that put the light source in its place. */
    public Optional<Draft.Item> itemNumbered(int number) {
        boolean declared = number >= 0 && number < itemOrder.size() && itemOrder.get(number) < draft.items.size();
        return declared ? Optional.of(draft.items.get(itemOrder.get(number))) : Optional.empty();
    }

    public Optional<Draft.Room> roomNumbered(int number) {
        return number >= 1 && number <= draft.rooms.size()
                ? Optional.of(draft.rooms.get(number - 1))
                : Optional.empty();
    }

    public List<Use> uses() {
        return uses;
    }

    int room(Draft.Term name) {
        Matcher numbered = NUMBERED_ROOM.matcher(name.text());
        if (rooms.containsKey(name.text()) || !numbered.matches()) {
            return lookUp(Parameter.ROOM, name, rooms);
        }
        int number = Integer.parseInt(numbered.group(1));
        if (number > draft.rooms.size() && number != GameData.CARRIED_AS_BYTE) {
            diagnostics.add(Diagnostic.warning(name.span(), "There is no room number " + number + "."));
        }
        return number;
    }

    int item(Draft.Term name) {
        return lookUp(Parameter.ITEM, name, items);
    }

    private int lookUp(Parameter kind, Draft.Term name, Map<String, Integer> numbers) {
        uses.add(new Use(kind, name, numbers.containsKey(name.text())));
        return numbers.getOrDefault(name.text(), UNRESOLVED);
    }

    /** The numbers of the rooms, or of the items, by name. */
    public Map<String, Integer> numbers(Parameter kind) {
        return Collections.unmodifiableMap(kind == Parameter.ROOM ? rooms : items);
    }

    int number(Draft.Term numeral) {
        String quoted = Wording.quote(numeral.text());
        if (!numeral.text().matches("-?[0-9]+")) {
            diagnostics.add(Diagnostic.error(numeral.span(), "A whole number is needed here, not " + quoted + "."));
            return UNRESOLVED;
        }
        double value = Double.parseDouble(numeral.text());
        if (Math.abs(value) > LARGEST_NUMBER) {
            diagnostics.add(Diagnostic.error(numeral.span(), quoted + " is too large for a Scott Adams game."));
            return UNRESOLVED;
        }
        return (int) value;
    }
}
