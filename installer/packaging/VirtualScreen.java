package installer.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An Xvfb of the build's own, so that training the window needs no desktop, and disturbs none. */
final class VirtualScreen implements AutoCloseable {
    private final Process server;

    VirtualScreen() throws IOException {
        server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1440x900x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static boolean isAtHand() {
        return Platform.current() == Platform.LINUX
                && Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "Xvfb")));
    }

    String awaitName() throws IOException {
        String number = server.inputReader(UTF_8).readLine();
        if (number == null) {
            throw new IOException("Xvfb did not start");
        }
        return ":" + number;
    }

    @Override
    public void close() {
        server.destroy();
    }
}
