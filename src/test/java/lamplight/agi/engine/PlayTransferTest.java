package lamplight.agi.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import lamplight.agi.format.Colours;
import lamplight.agi.format.ImageConverter;
import lamplight.language.SourceLoader;
import lamplight.language.play.Tweak;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test starts in the yard, whose greeting has been read, a few steps from where ego came in. */
class PlayTransferTest {
    private static final int GREEN = 2;
    private static final int CYAN = 3;
    private static final int RED = 4;
    private static final int YELLOW = 14;

    private static final String NAMES = """
            %var visits 40  %var work 41  %var coins 42  %var early 43  %var late 44
            %flag arrived 40  %flag rang 41
            %object pail 1  %object crow 2  %object i.pail 1
            %view walker 0  %view thing 1
            """;
    private static final String MAIN = """
            %include "names"
            %message 1 "Game"  %message 2 "Help"  %message 3 "Try harder."  %message 4 "Pardon?"
            if (current.room == 0) {
                set.key(27, 0, 1); set.key(0, 59, 2);
                set.menu(1); set.menu.item(2, 2); submit.menu(); set(enable.menu);
                coins = 5; accept.input();
                new.room(1);
            }
            if (controller(1)) { menu.input(); }
            if (controller(2)) { print(3); }
            call.f(current.room);
            if (have.input && !have.match) { print(4); }
            """;
    private static final String YARD = """
            %include "names"
            %message 1 "Welcome."  %message 2 "A yard."  %message 3 "Ding."  %message 4 "Dong."  %message 5 "YARD"
            if (init.log) {
                ++visits;
                draw.pic(current.room);
                animate.obj(ego); set.view(ego, walker); position(ego, 30, 150); draw(ego);
                if (!has(i.pail)) { animate.obj(pail); set.view(pail, thing); position(pail, 80, 100); draw(pail); }
                show.pic();
                display(3, 2, 5);
                print(1);
            }
            if (said(look)) { print(2); }
            if (said(take)) { get(i.pail); erase(pail); }
            if (said(drop)) { add.to.pic(thing, 0, 0, 120, 60, 0, 4); }
            if (said(ring)) { ++score; print(3); print(4); }
            """;

    private final Map<String, String> texts = new HashMap<>(Map.of(
            "NAMES", NAMES,
            "RM0.CG", MAIN,
            "RM1.CG", YARD,
            "WORDS.TXT", ".d look 2\n.d take 3\n.d ring 4\n.d drop 5",
            "OBJECT.TXT", ".obj 1, Pail, 1"));
    private final Map<String, byte[]> art =
            new HashMap<>(Map.of("PIC.1", picture(GREEN), "VIEW.0", view(YELLOW, 1), "VIEW.1", view(RED, 3)));
    private AgiPlayer player = new AgiPlayer(build().start(Games.SEED));

    @BeforeEach
    void walkIntoTheYard() {
        player.dismiss();
        player.walk(Keys.RIGHT, 10);
    }

    private static byte[] picture(int colour) {
        return AgiFolder.hex("F0 %02X F8 00 00 FF".formatted(colour));
    }

    private static byte[] view(int colour, int cels) {
        return ImageConverter.view(
                new SourceLoader.Image(4 * cels, 6, (x, y) -> 0xFF000000 | Colours.RGB.get(colour)), 4, 6);
    }

    private AgiGame build() {
        AgiFolder folder = new AgiFolder();
        texts.forEach(folder::with);
        art.forEach(folder::with);
        return folder.build();
    }

    private void change(String file, String text, String replacement) {
        assertThat(texts.get(file)).contains(text);
        texts.put(file, texts.get(file).replace(text, replacement));
    }

    private void transfer() throws TransferException {
        player = new AgiPlayer(PlayTransfer.carry(player.machine(), build()));
    }

    private void edit(String file, String text, String replacement) throws TransferException {
        change(file, text, replacement);
        transfer();
    }

    private void enter(String line) {
        player.type(line);
        player.machine().press(Keys.ENTER);
        player.ticks(6);
    }

    private int colourAt(int x, int y) {
        return player.machine().frame(false)[(y + Screen.CELL) * Screen.WIDTH + 2 * x];
    }

    private State state() {
        return player.machine().parts().state;
    }

    private void assertEgoHasNotMoved() {
        assertThat(state().ego().x).isEqualTo(40);
        assertThat(state().ego().y).isEqualTo(150);
        assertThat(state().playerSteers).isTrue();
    }

    private void assertRefused(String words) {
        String before = player.machine().save();

        assertThatThrownBy(this::transfer).isInstanceOf(TransferException.class).hasMessageContaining(words);

        assertThat(player.machine().save()).isEqualTo(before);
        assertThat(player.ask("look")).isEqualTo("A yard.");
    }

    @Test
    void anEditedAnswerChangesNothingElse() throws TransferException {
        player.type("lo");
        player.cycles(1);
        String saved = player.machine().save();
        byte[] frame = player.machine().frame(false);

        edit("RM1.CG", "A yard.", "A cobbled yard.");

        assertThat(player.machine().save()).isEqualTo(saved);
        assertThat(player.machine().frame(false)).isEqualTo(frame);
        assertThat(player.ask("ok")).isEqualTo("A cobbled yard.");
    }

    @Test
    void anEditedCommentKeepsTheVeryMachine() throws TransferException {
        Machine before = player.machine();

        edit("RM1.CG", "if (said(look))", "[ Looking\nif (said(look))");

        assertThat(player.machine()).isSameAs(before);
    }

    @Test
    void theWindowThatIsUpTakesItsNewWordsAndNothingCountsTwice() throws TransferException {
        enter("ring");
        enter("");

        edit("RM1.CG", "Dong.", "Do");
        edit("RM1.CG", "\"Do\"", "\"Doom.\"");

        assertThat(player.dismiss()).isEqualTo("Doom.");
        assertThat(player.valueOf("score")).isEqualTo("1");
        assertThat(colourAt(80, 84)).isEqualTo(GREEN);
    }

    @Test
    void aLineThatWasNotUnderstoodGetsItsNewAnswer() throws TransferException {
        enter("gaze");
        assertThat(player.machine().window()).hasValue("Pardon?");

        edit("WORDS.TXT", ".d look 2", ".d look 2\n.s gaze look");

        assertThat(player.machine().window()).hasValue("A yard.");
    }

    @Test
    void aChangeByHandOutlastsTheWindowThatItWasMadeUnder() throws TransferException, UnreadableException {
        enter("look");
        player.machine().tweak(new Tweak.Assign("var 42", "77"));

        edit("RM1.CG", "print(2);", "");

        assertThat(player.machine().window()).isEmpty();
        assertThat(player.valueOf("coins")).isEqualTo("77");
    }

    @Test
    void aGameThatWasSavedIsNotSavedAgain() throws TransferException {
        edit("RM1.CG", "print(2);", "save.game(); print(2);");
        enter("look");
        player.machine().resume();
        player.ticks(1);

        edit("RM1.CG", "A yard.", "Saved.");

        assertThat(player.machine().request()).isEmpty();
        assertThat(player.machine().window()).hasValue("Saved.");
    }

    @Test
    void anEditedSetUpShowsWithoutBeingRunAgain() throws TransferException {
        change("RM1.CG", "position(ego, 30, 150)", "position(ego, 90, 120)");
        change("RM1.CG", "show.pic();", "set.horizon(70); add.to.pic(thing, 0, 0, 10, 90, 0, 4); show.pic();");
        edit("RM1.CG", "position(pail, 80, 100)", "position(pail, 60, 110)");

        assertThat(colourAt(80, 100)).isEqualTo(GREEN);
        assertThat(colourAt(60, 110)).isEqualTo(RED);
        assertThat(colourAt(10, 90)).isEqualTo(RED);
        assertThat(state().horizon).isEqualTo(70);
        assertThat(player.valueOf("visits")).isEqualTo("1");
        assertThat(player.machine().window()).isEmpty();
        assertEgoHasNotMoved();
    }

    @Test
    void aNewObjectAppearsAndMoves() throws TransferException {
        edit("RM1.CG", "show.pic();", """
                animate.obj(crow); set.view(crow, thing); position(crow, 10, 60); draw(crow);
                move.obj(crow, 20, 60, 1, arrived); move.obj(ego, 100, 150, 1, rang); show.pic();""");
        player.cycles(15);

        assertThat(colourAt(20, 60)).isEqualTo(RED);
        assertThat(player.valueOf("arrived")).isEqualTo("set");
        assertEgoHasNotMoved();
    }

    @Test
    void whatThePlayerHasTakenStaysTaken() throws TransferException {
        enter("take");

        edit("RM1.CG", "position(pail, 80, 100)", "position(pail, 60, 110)");

        assertThat(colourAt(60, 110)).isEqualTo(GREEN);
        assertThat(player.valueOf("Pail")).isEqualTo("carried");
    }

    @Test
    void anEditedGreetingIsShownAndThenGoes() throws TransferException {
        edit("RM1.CG", "Welcome.", "Wel");
        edit("RM1.CG", "\"Wel\"", "\"Well met.\"");

        assertThat(player.dismiss()).isEqualTo("Well met.");
        assertThat(colourAt(80, 84)).isEqualTo(GREEN);
        assertEgoHasNotMoved();
    }

    @Test
    void textThatTheSetUpWroteIsWrittenAnew() throws TransferException {
        change("RM1.CG", "\"YARD\"", "\"MEWS\"");
        edit("RM1.CG", "display(3, 2, 5);", "display(5, 2, 5);");

        AgiPlayer fresh = new AgiPlayer(build().start(Games.SEED));
        fresh.dismiss();
        fresh.walk(Keys.RIGHT, 10);
        assertThat(player.machine().frame(false)).isEqualTo(fresh.machine().frame(false));
    }

    @Test
    void aNewPictureGoesUnderWhatWasAddedToTheOld() throws TransferException {
        enter("drop");
        art.put("PIC.1", picture(CYAN));

        transfer();

        assertThat(colourAt(5, 160)).isEqualTo(CYAN);
        assertThat(colourAt(120, 60)).isEqualTo(RED);
        assertEgoHasNotMoved();
    }

    @Test
    void aViewThatLosesCelsShowsWhatItHasLeft() throws TransferException {
        player.until(machine -> state().sprite(1).cel == 2);
        art.put("VIEW.1", view(CYAN, 1));

        transfer();

        assertThat(colourAt(80, 100)).isEqualTo(CYAN);
    }

    @Test
    void aRestoredGameTakesEditsToo() throws TransferException, UnreadableException {
        String saved = player.machine().save();
        player = new AgiPlayer(build().start(2));
        player.machine().restore(saved);
        art.put("PIC.1", picture(CYAN));

        edit("RM1.CG", "position(pail, 80, 100)", "position(pail, 60, 110)");

        assertThat(colourAt(80, 100)).isEqualTo(CYAN);
        assertThat(colourAt(60, 110)).isEqualTo(RED);
        assertThat(player.valueOf("visits")).isEqualTo("1");
        assertEgoHasNotMoved();
    }

    @Test
    void theGamesStartGivesItsNewKeysValuesAndItems() throws TransferException {
        change("RM0.CG", "coins = 5;", "coins = 9;");
        change("OBJECT.TXT", "Pail, 1", "Pail, 1\n.obj 2, Rope, 255");
        edit("RM0.CG", "set.key(0, 59, 2)", "set.key(0, 60, 2)");
        player.machine().press(Keys.scan(60));

        assertThat(player.dismiss()).isEqualTo("Try harder.");
        assertThat(state().keys).doesNotContainKey(Keys.scan(59));
        assertThat(player.valueOf("coins")).isEqualTo("9");
        assertThat(player.valueOf("Rope")).isEqualTo("carried");
    }

    @Test
    void aValueThatThePlayHasChangedIsKept() throws TransferException, UnreadableException {
        player.machine().tweak(new Tweak.Assign("var 42", "1"));

        edit("RM0.CG", "coins = 5;", "coins = 9;");

        assertThat(player.valueOf("coins")).isEqualTo("1");
    }

    @Test
    void anOpenMenuStaysOpenWithItsNewEntries() throws TransferException {
        byte[] closed = player.machine().frame(false);
        player.machine().press(Keys.ESCAPE);
        player.until(machine -> machine.parts().isMenuOpen());

        edit("RM0.CG", "set.menu.item(2, 2);", "set.menu.item(1, 9); set.menu.item(2, 2);");
        player.machine().press(Keys.DOWN);
        player.machine().press(Keys.ENTER);

        assertThat(player.dismiss()).isEqualTo("Try harder.");
        assertThat(player.machine().frame(false)).isEqualTo(closed);
    }

    @Test
    void aScanStartFollowsItsPlaceInTheCode() throws TransferException {
        edit("RM1.CG", "if (said(look))", "++early; set.scan.start(); late = 1; if (said(look))");
        player.cycles(3);
        String early = player.valueOf("early");

        edit("RM1.CG", "++early;", "work = 0; work = 0; ++early;");
        player.cycles(3);

        assertThat(player.valueOf("early")).isEqualTo(early);
        assertThat(player.ask("look")).isEqualTo("A yard.");
    }

    @Test
    void aScanStartThatIsGoneIsForgottenByThePlayAndByASave() throws TransferException, UnreadableException {
        edit("RM1.CG", "if (said(take))", "set.scan.start(); if (said(take))");
        player.cycles(2);
        String saved = player.machine().save();

        edit("RM1.CG", "set.scan.start();", "");
        assertThat(player.ask("look")).isEqualTo("A yard.");
        player.machine().restore(saved);
        player.cycles(1);
        assertThat(player.ask("look")).isEqualTo("A yard.");
    }

    @Test
    void aMendedFaultLetsTheGameGoOn() throws TransferException {
        edit("RM1.CG", "print(2);", "++score; work = 9; call.f(work); print(2);");
        enter("look");
        assertThat(player.machine().fault()).isPresent();

        edit("RM1.CG", "call.f(work);", "");

        assertThat(player.dismiss()).isEqualTo("A yard.");
        assertThat(player.valueOf("score")).isEqualTo("1");
        assertThat(player.valueOf("error.number")).isEqualTo("0");
        assertEgoHasNotMoved();
    }

    @Test
    void aGameThatStoppedAsItStartedStartsOnceItIsMended() throws TransferException {
        change("RM0.CG", "coins = 5;", "++coins; work = 9; call.f(work);");
        player = new AgiPlayer(build().start(Games.SEED));
        player.until(Machine::isOver);

        edit("RM0.CG", "call.f(work);", "");

        assertThat(player.dismiss()).isEqualTo("Welcome.");
        assertThat(player.valueOf("coins")).isEqualTo("1");
    }

    @Test
    void aBuildWithoutTheRoomIsRefused() {
        change("RM0.CG", "new.room(1);", "");
        texts.remove("RM1.CG");

        assertRefused("Logic 1, which is this room's, is gone.");
    }

    @Test
    void aBuildWithoutEgosViewIsRefused() {
        art.remove("VIEW.0");

        assertRefused("There is no view 0.");
    }

    @Test
    void aSetUpThatNeverEndsIsRefused() {
        change("RM1.CG", "++visits;", ":again goto again;");

        assertRefused("its scan never ends");
    }

    @Test
    void aSetUpThatLeadsElsewhereIsRefused() {
        texts.put("RM2.CG", "");
        change("RM1.CG", "++visits;", "new.room(2);");

        assertRefused("no longer leaves the player in the room");
    }
}
