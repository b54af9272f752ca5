package lamplight.web.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Asks the player for a file, and reads it as text. */
final class FileChooser {
    private static final int MOST_BYTES = 20_000_000;

    @JSFunctor
    interface Reader extends JSObject {
        void read(String text);
    }

    private FileChooser() {}

    /** Returns what opens the chooser. {@code failed} is for a file that is far too large, or cannot be read. */
    static Runnable addTo(HTMLElement panel, Reader reader, Dom.Callback failed) {
        HTMLElement input = Dom.add(panel, "input", "");
        input.setAttribute("type", "file");
        input.setHidden(true);
        input.addEventListener("change", event -> read(input, MOST_BYTES, reader, failed));
        return input::click;
    }

    @JSBody(
            params = {"input", "mostBytes", "read", "failed"},
            script = """
                    var file = input.files[0];
                    var reader = new FileReader();
                    reader.onload = function () { read(reader.result); };
                    reader.onerror = function () { failed(); };
                    if (file && file.size > mostBytes) {
                      failed();
                    } else if (file) {
                      reader.readAsText(file);
                    }
                    """)
    private static native void read(HTMLElement input, int mostBytes, Reader read, Dom.Callback failed);
}
