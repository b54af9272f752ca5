package lamplight.web.browser;

import java.util.Locale;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.scottkit.engine.RoomScene;
import lamplight.text.Html;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The text of the turns so far, scrolled so that the latest is in view. */
final class Story {
    private static final int MOST_TURNS_SHOWN = 200;

    private final HTMLElement scroller = Dom.byId("scroller");
    private final HTMLElement content = Dom.byId("scroller_content");
    private final Captions captions;
    private final Runnable showInstructions;
    private final MoreButton more;
    private HTMLElement latest = content;
    private String echo = "";
    private String lastRoom = "";
    private String lastPicture = "";

    Story(Captions captions, Runnable showInstructions) {
        this.captions = captions;
        this.showInstructions = showInstructions;
        more = new MoreButton(scroller, content, "more_story", captions.of(Phrase.MORE));
        Dom.onResize(scroller, this::showLatest);
        // A picture has no height until it has been decoded. Changing the layout has to wait for the next frame.
        Dom.onResize(content, () -> Window.requestAnimationFrame(time -> fitLatest()));
    }

    void clear() {
        content.clear();
        lastRoom = "";
        lastPicture = "";
        startTurn();
    }

    private void startTurn() {
        latest = Dom.add(content, "div", "turn");
        if (content.getChildNodes().getLength() > MOST_TURNS_SHOWN) {
            content.removeChild(content.getFirstChild());
        }
    }

    /** A move that says nothing leaves the last turn as the latest. */
    void begin(Turn turn) {
        boolean saysSomething =
                !turn.echo().isEmpty() || turn.output().stream().anyMatch(output -> !(output instanceof Output.Log));
        if (saysSomething && latest.hasChildNodes()) {
            startTurn();
        }
        echo = turn.echo();
        if (!echo.isEmpty()) {
            Dom.add(latest, "div", "prompt", echo);
        }
    }

    void write(Output output) {
        if (output instanceof Output.Paragraph paragraph) {
            write(paragraph);
        } else if (output instanceof Output.Text text) {
            Dom.add(latest, "span", "text").setTextContent(text.plainText());
        } else if (output instanceof Output.RoomDescription room) {
            write(room.plainText());
        } else if (output instanceof Output.ClearScreen) {
            clear();
        }
    }

    private void write(Output.Paragraph paragraph) {
        HTMLElement element =
                Dom.add(latest, "div", paragraph.role().name().toLowerCase(Locale.ROOT), paragraph.html());
        if (paragraph.role() == Output.Role.ROOM) {
            lastRoom = paragraph.html();
        } else if (paragraph.role() == Output.Role.OFFER_OF_HELP) {
            Dom.button(element, "instructions", captions.of(Phrase.INTRO_INSTRUCTIONS_BUTTON), showInstructions);
        }
    }

    /** A Scott Adams game looks again whenever an item appears, which the buttons show by themselves. LOOK is one word. */
    private void write(String roomInFull) {
        int end = RoomScene.endOfDescription(roomInFull);
        String room = Html.escape(roomInFull.substring(0, end));
        boolean isRepeated = room.equals(lastRoom)
                && echo.contains(" ")
                && !Dom.all(latest, ".text").isEmpty();
        Dom.add(latest, "div", isRepeated ? "room repeated" : "room", room);
        Dom.add(latest, "div", "things_in_room").setTextContent(roomInFull.substring(end + 1));
        lastRoom = room;
    }

    /** On a small screen the story is the only place for the room, so it must tell of any change in it. */
    void catchUpWith(String room, String picture) {
        if (!room.equals(lastRoom)) {
            Dom.add(latest, "div", "room reminder", room);
            lastRoom = room;
        }
        if (!picture.equals(lastPicture) && !picture.isEmpty()) {
            HTMLElement figure = Dom.add(latest, "div", "reminder", picture);
            Dom.all(latest, ".room").stream()
                    .reduce((first, second) -> second)
                    .ifPresent(last -> latest.insertBefore(figure, last));
        }
        lastPicture = picture;
    }

    /** Tells of the room again, at no cost in time. */
    void look(String room, String picture) {
        startTurn();
        lastRoom = "";
        lastPicture = "";
        catchUpWith(room, picture);
        fitLatest();
    }

    /** Something that the page has to say, rather than the game. */
    HTMLElement remark(String text) {
        HTMLElement remark = Dom.add(latest, "div", "remark");
        remark.setTextContent(text);
        fitLatest();
        return remark;
    }

    /** The style sheet takes room from the buttons if the new text needs it. */
    void fitLatest() {
        Dom.byId("game").getStyle().setProperty("--new_text", latest.getOffsetHeight() + "px");
        showLatest();
    }

    private void showLatest() {
        scroller.setScrollTop(latest.getOffsetTop());
        more.update();
    }
}
