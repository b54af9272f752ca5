package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilerSettings;
import lamplight.agi.compiler.Includes;
import lamplight.agi.compiler.LogicCompiler;
import lamplight.agi.decompiler.Decompiler;
import lamplight.agi.model.Action;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Check;
import lamplight.agi.model.Code;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Dialect;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecompilerTest {
    private static final Vocabulary WORDS =
            new Vocabulary(new TreeMap<>(Map.of("acquire", 2, "get", 2, "beaker", 3, "jar", 3, "pot", 3)));
    private static final Inventory ITEMS = new Inventory(
            16,
            Stream.of("?", "Key", "Cake", "cake")
                    .map(name -> new Inventory.Item(name, 0))
                    .toList());

    private static Optional<String> decompile(byte[] code, Map<Integer, String> messages) {
        Logic logic = new Logic(new Bytes("code", code), new TreeMap<>(messages));
        return new Decompiler(WORDS, ITEMS).decompile(7, new Bytes("logic 7", logic.write()));
    }

    private static byte[] compile(String source) {
        CompilerSettings settings = new CompilerSettings(Dialect.FAN, WORDS, ITEMS, Optional.empty());
        return LogicCompiler.compile(Games.source(source), Includes.NONE, settings)
                .logic()
                .code()
                .toArray();
    }

    @Test
    void writesWhatAnAuthorWould() {
        byte[] code = compile("""
                if (isset(f5) && (!lessn(v40, 2) || said(2, 3, 77))) {
                  again: decrement(v40); print(m1); print(m3); print(m9);
                  if (equaln(v2, 4)) { get(i1); get(i2); get(i9); } else { rindirect(v40, v41); goto(again); }
                } else { mul.n(v40, 3); draw(o0); }
                return();""");

        assertThat(decompile(code, Map.of(1, "A \"jar\"\n\u0001", 3, "A \"jar\"\n\u0001")))
                .contains("""
                // Logic 7

                #define edgeEgoHit         v2
                #define newRoom            f5
                #define ego                o0
                #define LEFT_EDGE          4

                if (newRoom && (v40 >= 2 || said("get", "jar", 77))) {
                label1:
                  v40--;
                  print("A \\"jar\\"\\n\\x01");
                  print(m3);
                  print(m9);
                  if (edgeEgoHit == LEFT_EDGE) {
                    get("Key");
                    get(i2);
                    get(i9);
                  } else {
                    v40 = *v41;
                    goto(label1);
                  }
                } else {
                  v40 *= 3;
                  draw(ego);
                }

                return();

                #message 1 "A \\"jar\\"\\n\\x01"
                #message 3 "A \\"jar\\"\\n\\x01"
                """);
    }

    @Test
    void everyCommandAndEveryCharacterComesBack() {
        ByteWriter code = new ByteWriter();
        for (Action action : Action.ALL) {
            code.u8(action.code())
                    .u8(IntStream.rangeClosed(1, action.letters().length()).toArray());
        }
        for (Check check : Check.ALL) {
            int[] arguments = check == Check.SAID
                    ? new int[] {1, 2, 0}
                    : new int[check.letters().length()];
            code.u8(Code.IF, check.code())
                    .u8(arguments)
                    .u8(Code.NOT, check.code())
                    .u8(arguments)
                    .u8(0, Code.IF)
                    .u16(0);
        }
        String characters = Bytes.decode(
                new ByteWriter().u8(IntStream.range(1, 256).toArray()).toArray());

        assertThat(decompile(code.u8(0).toArray(), Map.of(1, characters))).isPresent();
    }

    @Test
    void anyNestingOfBlocksAndJumpsComesBack() {
        Random random = new Random(Games.SEED);
        for (int trial = 0; trial < 300; trial++) {
            List<String> labels = new ArrayList<>(List.of("a:", "b:", "c:"));
            String source = block(random, labels, 0) + String.join(" ", labels) + " return();";

            assertThat(decompile(compile(source), Map.of())).as(source).isPresent();
        }
    }

    private static String block(Random random, List<String> labels, int depth) {
        StringBuilder source = new StringBuilder();
        for (int count = random.nextInt(4); count > 0; count--) {
            source.append(
                    switch (random.nextInt(depth < 3 ? 5 : 3)) {
                        case 0 -> "v50++; ";
                        case 1 -> "goto(" + "abc".charAt(random.nextInt(3)) + "); ";
                        case 2 -> labels.isEmpty() ? "" : labels.remove(0) + " ";
                        case 3 -> "if (f50) { " + block(random, labels, depth + 1) + "} ";
                        default ->
                            "if (f50) { " + block(random, labels, depth + 1) + "} else { "
                                    + block(random, labels, depth + 1) + "} ";
                    });
        }
        return source.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no such action             | F0 00
            a jump into an instruction | FE 01 00 03 01 02 00
            no return at the end       | 01 01
            a block past the end       | FF 07 01 FF 09 00 00
            a block that ends mid-way  | FF 07 01 FF 01 00 01 01 00
            an empty condition         | FF FF 00 00 00
            """)
    void whatNoSourceGivesStaysCompiled(String fault, String code) {
        assertThat(decompile(AgiFolder.hex(code), Map.of())).as(fault).isEmpty();
    }
}
