package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** Takes UTF-8, and passes it on to a Windows console, which reads bytes by its own code page. */
final class ConsoleOutput extends ByteArrayOutputStream {
    private static final Map<Character, String> PLAINER = Map.of(
            '“', "\"", '”', "\"", '‘', "'", '’', "'", '–', "-", '—', "--", '…', "...", '→', "->", '›', ">", '×', "x");

    private final OutputStream console;
    private final Charset codePage;

    ConsoleOutput(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage;
    }

    /**
     * Nothing if the stream, which is stdout or stderr, goes to a file or a pipe. Java names a console's code page as
     * in cp850 or ms932, and any other encoding with a capital.
     */
    static Optional<Charset> codePageOf(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding", ""));
        boolean isCodePage = system.getProperty("os.name").startsWith("Windows") && name.matches("(cp|ms)[0-9]+");
        return isCodePage && Charset.isSupported(name) ? Optional.of(Charset.forName(name)) : Optional.empty();
    }

    @Override
    public synchronized void flush() throws IOException {
        CharsetEncoder encoder = codePage.newEncoder();
        String text = toString(UTF_8);
        reset();
        for (Map.Entry<Character, String> mark : PLAINER.entrySet()) {
            if (!encoder.canEncode(mark.getKey())) {
                text = text.replace(mark.getKey().toString(), mark.getValue());
            }
        }
        console.write(text.getBytes(codePage));
        console.flush();
    }
}
