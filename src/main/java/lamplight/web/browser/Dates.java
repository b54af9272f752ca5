package lamplight.web.browser;

import org.teavm.jso.JSBody;

/** Has the browser write dates. */
final class Dates {
    private Dates() {}

    /** Such as "2025-03-14", for a file's name. */
    @JSBody(script = "return new Date().toISOString().slice(0, 10);")
    static native String today();

    /** The day and the time of day, in the player's own language and time zone. */
    @JSBody(
            params = "time",
            script = "return new Date(time).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});")
    static native String local(double time);
}
