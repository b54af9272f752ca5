package lamplight.agi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import lamplight.language.Analyser;
import lamplight.language.Thumbnail;
import lamplight.language.WorldMap;
import lamplight.map.MapDrawer;
import lamplight.map.Painter;
import lamplight.map.Svg;
import lamplight.testing.AgiFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rooms of an AGI game: their exits, their names and their pictures. */
class RoomMapTest {
    private static final String NAMES = "%var next 76 %var work 77 %flag f 40\n";
    private static final String MAIN_LOOP = "if (current.room == 0) { new.room(1); } call.f(current.room);";
    private static final String HAND_ON = " if (next > 0) { work = next; next = 0; new.room.f(work); }";
    private static final byte[] ALL_RED = AgiFolder.hex("F0 04 F8 00 00 FF");
    private static final byte[] ALL_GREEN = AgiFolder.hex("F0 02 F8 00 00 FF");
    private static final int RED = 0xAA0000;
    private static final int GREEN = 0x00AA00;

    private final AgiFolder folder = new AgiFolder().with("WORDS.TXT", ".d look 2\n.d climb 3\n.d tree 4\n.d around 5");

    /** From logic 0 on. */
    private void write(String... logics) {
        for (int number = 0; number < logics.length; number++) {
            folder.with("RM" + number + ".CG", NAMES + logics[number]);
        }
    }

    private WorldMap map() {
        return folder.analyse("RM0.CG").worldMap();
    }

    private List<String> exits() {
        return map().exits().stream()
                .map(exit -> (exit.from() + " " + exit.label() + " " + exit.to()).replace("room ", ""))
                .toList();
    }

    @Test
    void aNumberThatLogicZeroHandsOnIsAnExitFromTheRoomThatStoresIt() {
        write(
                MAIN_LOOP + HAND_ON,
                "if (edge.ego.hit == right) { next = 2; }",
                "if (edge.ego.hit == left) { next = 1; } if (said(climb, tree)) { next = 3; }",
                "");

        assertThat(map().rooms()).map(WorldMap.Room::id).containsExactly("room 1", "room 2", "room 3");
        assertThat(exits()).containsExactly("1 east 2", "2 west 1", "2 climb tree 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                             | if (edge.ego.hit == top) { work = 2; } if (work) { new.room.f(work); } | 1 north 2
            if (edge.ego.hit == top) { new.room.f(next); } | if (init.log) { next = 2; }                                            | 1 north 2
            ''                                             | work = current.room; ++work; if (said(climb)) { new.room.f(work); }    | 1 climb 2
            if (current.room == 1 && edge.ego.hit == top) { new.room(2); } | ''                                                     | 1 north 2
            if (next) { new.room.f(next); }                | next = 2; position.f(ego, next, next);                                 |
            """)
    void anExitIsFollowedThroughVarsAndTestsOfTheRoom(String logic0, String room1, String exit) {
        write(MAIN_LOOP + logic0, room1, "");

        assertThat(String.join("", exits())).isEqualTo(exit == null ? "" : exit);
    }

    @Test
    void aCloseUpLeadsBackToWhereItWasEnteredFrom() {
        write(MAIN_LOOP, "if (said(look, tree)) { new.room(2); }", "if (have.key()) { new.room.f(previous.room); }");

        assertThat(exits()).containsExactly("1 look tree 2", "2 by itself 1");
    }

    @Test
    void aCalledLogicIsNoRoomAndItsExitsAreItsCallers() {
        write(MAIN_LOOP, "call(3);", "", "if (edge.ego.hit == bottom) { new.room(2); }");

        assertThat(exits()).containsExactly("1 south 2");
        assertThat(folder.analyse("RM0.CG").roomTitles()).isEqualTo(Map.of("room 1", "Room 1", "room 2", "Room 2"));
    }

    @Test
    void aRoomThatNothingLeadsToIsShownAsSuch() {
        write(
                "if (current.room == 0) { if (restart.in.progress) { new.room(2); } new.room(1); }",
                "",
                "",
                "draw.pic(current.room);");

        assertThat(map().rooms())
                .map(room -> room.traits().toString())
                .containsExactly("[START]", "[]", "[UNREACHABLE]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            [ The lane. Press F5 to play.                         -> #1 The lane
            // *****\\n//\\n// Logic 1: Temple front\\n// *****   -> #1 Temple front
            /* *****\\n * RM1.CG\\n * a damp cellar\\n */         -> #1 A damp cellar
            [logics for room 1 -- rmOutsideBar\\n[ by A. Writer   -> #1 Outside bar
            [logics for room -- 1:west pier                       -> #1 West pier
            [ rm1\\n[ March 3, 1988\\n[ === Mill pond ===         -> #1 Mill pond
            // Logic 1                                            -> Room 1
            [*****\\n\\n[ LOCAL DEFINES                           -> Room 1
            [%include "old.h"                                     -> Room 1
            """)
    void aRoomIsNamedByItsHeading(String heading, String title) {
        write(MAIN_LOOP);
        folder.with("RM1.CG", heading.replace("\\n", "\n") + "\n");

        assertThat(map().rooms().get(0).title()).isEqualTo(title);
    }

    @Test
    void withoutAHeadingItIsNamedByItsConstantOrElseByWhatItLooksLike() {
        String look = """
                %message 1 "An oak." %message 2 "You are in a %m3 clearing. Paths lead off." %message 3 "mossy"
                if (said(look, tree)) { print(1); } if (said(look)) { print(2); }
                """;
        write(MAIN_LOOP, "%define rm.old.mill 2 if (f) { new.room(rm.old.mill); } new.room(3);", look, look);

        assertThat(map().rooms())
                .map(WorldMap.Room::title)
                .containsExactly("Room 1", "#2 Old mill", "#3 A mossy clearing");
    }

    @Test
    void aLogicWithoutSourceIsNamedByWhatItLooksLike() {
        write(MAIN_LOOP, "%message 1 \"A bare attic.\" if (said(look, around)) { print(1); }");
        byte[] compiled =
                folder.analyse("RM1.CG").ownPart().orElseThrow().compiled().get();
        AgiFolder withoutSource = new AgiFolder()
                .with("WORDS.TXT", folder.source("WORDS.TXT").text())
                .with("RM0.CG", MAIN_LOOP)
                .with("RM.1", compiled);

        assertThat(withoutSource.analyse("RM0.CG").roomTitles()).containsEntry("room 1", "#1 A bare attic");
    }

    @Test
    void aRoomShowsThePictureThatItDrawsWithWidePixels() {
        write(MAIN_LOOP, "work = 9; load.pic(work); draw.pic(work);");
        folder.with("PIC.1", ALL_GREEN).with("PIC.9", ALL_RED);

        Thumbnail picture = map().rooms().get(0).picture().orElseThrow();

        assertThat(picture.pixels()).containsOnly(RED);
        assertThat((double) picture.width() / picture.height()).isEqualTo(320.0 / 168);
    }

    @Test
    void aPictureIsPaintedAgainOnlyWhenItChanges() {
        Analyser analyser = new Agi().newAnalyser();
        write(MAIN_LOOP, "");
        folder.with("PIC.1", ALL_RED);
        Thumbnail first = firstPicture(analyser);

        write(MAIN_LOOP, "set(f);");
        assertThat(firstPicture(analyser)).isSameAs(first);

        folder.with("PIC.1", ALL_GREEN);
        assertThat(firstPicture(analyser).pixels()).containsOnly(GREEN);
    }

    private Thumbnail firstPicture(Analyser analyser) {
        WorldMap map = analyser.analyse(folder.source("RM0.CG"), folder).worldMap();
        return map.rooms().get(0).picture().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exportedMapsHaveThePictures(boolean dark) throws IOException {
        write(MAIN_LOOP, "");
        folder.with("PIC.1", ALL_RED);

        String svg = new String(Svg.of(MapDrawer.draw(map()), dark), UTF_8);
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Painter.png(MapDrawer.draw(map()), dark)));

        assertThat(svg).contains("data:image/png;base64,", ">Room 1<");
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(argb -> (argb & 0xFFFFFF) == RED)
                        .count())
                .isGreaterThan(10_000);
    }
}
