package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lamplight.files.FileFailures;
import lamplight.files.OrdinaryFile;
import lamplight.files.OutputGuard;

/** Asks where to put a saved game, and puts it there. */
record SavePrompt(Terminal terminal, OutputGuard guard) {
    void save(String saved) throws IOException {
        String name = terminal.ask("Filename: ").orElse("").strip();
        terminal.out().print(write(saved, name) + "\n");
    }

    private String write(String saved, String name) {
        if (name.isEmpty()) {
            return "Not saved.";
        }
        try {
            if (!mayReplace(Path.of(name))) {
                return "Not saved.";
            }
            guard.write(Path.of(name), saved.getBytes(UTF_8));
            return "Saved.";
        } catch (IOException e) {
            return "Not saved: " + FileFailures.reason(e) + ".";
        } catch (InvalidPathException e) {
            return "Not saved: that is not a file name.";
        }
    }

    /** Piped input is a script, whose next line is a command. */
    private boolean mayReplace(Path file) throws IOException {
        return !terminal.interactive()
                || !OrdinaryFile.exists(file)
                || terminal.ask("There is already a file of that name. Replace it? (y/n) ")
                        .filter(answer -> answer.strip().matches("(?i)y(es)?"))
                        .isPresent();
    }
}
