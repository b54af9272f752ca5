package lamplight.scottkit;

import static org.assertj.core.api.Assertions.assertThat;

import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.testing.Games;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip gives one error, on its own word, and the rest of the file is still read. */
class RecoveryTest {
    private static final String BEFORE = "room hall \"hall\"\nitem key \"key\"\n";
    private static final String AFTER =
            "\n\nroom yard \"open yard\"\n  exit north hall\naction go out\n  print \"Out.\"\n  goto yard\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            rom cave "cave"                          | rom      | Did you mean "room"?
            room cave                                | room     | needs some text in quotes
            room cave dark and damp                  | and      | belongs in an action
            room cave dark damp                      | damp     | more than this line takes
            room cave "cave~  exit north hall        | "cave    | never ends
            room cave “cave”                         | “cave”   | curly quotes
            room cave "cave”                         | "cave”   | curly quotes
            room cave "c"~exit n hall                | n        | Did you mean "north"?
            room cave "c"~exit north~exit south hall | exit     | needs a room
            action look~  print "x"                  | look     | needs a colon
            action a b when heer key~  look          | heer     | Did you mean "here"?
            action a b wen here key~  look           | wen      | Did you mean "when"?
            action a b~  here key~  look             | here     | is a condition
            action a b~  at hall~  look              | at       | is a condition
            action a b when~  look                   | when     | needs a condition
            action a b~  goto~  print "x"            | goto     | needs a room
            action a b~  frobnicate key hall~  look  | frobnicate | no result
            action a b~  "Hello."                    | Hello.   | put "print" before it
            action a b~  look~acton c d~  look       | acton    | Did you mean "action"?
            action a b~  look when here key          | when     | must come before
            occur 25 when here key look              | 25       | Did you mean "25%"?
            occur 200% look                          | 200      | 0% to 100%
            maxload lots                             | lots     | whole number
            %rom cave~damp cave                      | %rom     | Did you mean "%room"?
            %action a b~here key now~%result~look    | now      | more than this line takes
            """)
    void oneSlipGivesOneError(String slip, String word, String message) {
        Analysis analysis = Games.analyse(new ScottKit(), BEFORE + slip.replace('~', '\n') + AFTER);
        assertThat(Games.errors(analysis)).singleElement().asString().contains("'" + word + "'", message);
        assertThat(analysis.outline()).extracting(OutlineEntry::label).contains("yard", "go out");
        assertThat(analysis.game()).isEmpty();
    }
}
