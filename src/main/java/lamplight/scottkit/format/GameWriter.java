package lamplight.scottkit.format;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamplight.scottkit.data.GameData;

/** Writes a Scott Adams file, spaced exactly as ScottKit spaces it. */
public final class GameWriter {
    private final StringBuilder out = new StringBuilder();

    private GameWriter() {}

    public static String write(GameData game) {
        GameWriter writer = new GameWriter();
        GameData.Header header = game.header();
        writer.part(headerNumbers(game), String::valueOf);
        writer.part(game.slots(), slot -> spaced(SlotCodec.encode(slot)));
        writer.part(
                IntStream.range(0, game.verbs().size()).boxed().toList(),
                i -> quoted(game.verbs().get(i)) + " " + quoted(game.nouns().get(i)));
        writer.part(game.rooms(), room -> spaced(room.exits()) + " " + quoted(room.text()));
        writer.part(game.messages(), GameWriter::quoted);
        writer.part(game.items(), GameWriter::item);
        writer.part(game.slots(), slot -> quoted(slot.comment()));
        writer.part(List.of(header.version(), header.ident(), header.unknown2()), String::valueOf);
        return writer.out.toString();
    }

    private static List<Integer> headerNumbers(GameData game) {
        GameData.Header header = game.header();
        return List.of(
                header.unknown1(),
                game.items().size() - 1,
                game.slots().size() - 1,
                game.verbs().size() - 1,
                game.rooms().size() - 1,
                header.maxLoad(),
                header.start(),
                header.treasures(),
                header.wordLength(),
                header.lightTime(),
                game.messages().size() - 1,
                header.treasury());
    }

    private <T> void part(List<T> entries, Function<T, String> line) {
        if (!out.isEmpty()) {
            out.append('\n');
        }
        entries.forEach(entry -> out.append(line.apply(entry)).append('\n'));
    }

    private static String item(GameData.Item item) {
        return quoted(item.storedText()) + " " + item.start();
    }

    private static String spaced(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(joining(" "));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
