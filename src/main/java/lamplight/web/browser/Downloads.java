package lamplight.web.browser;

import org.teavm.jso.JSBody;

/** Hands the player a file. */
final class Downloads {
    private Downloads() {}

    /** A type that says nothing keeps a browser from adding an extension of its own. */
    @JSBody(
            params = {"name", "text"},
            script = """
                    var link = document.createElement('a');
                    link.href = URL.createObjectURL(new Blob([text], {type: 'application/octet-stream'}));
                    link.download = name;
                    link.click();
                    """)
    static native void start(String name, String text);
}
