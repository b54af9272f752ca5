package lamplight.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Hands tests one browser, which is started for the first and closed after the last. Without one they are skipped. */
final class Chromium implements ParameterResolver {
    /** It warns that it lacks a library for this version's developer tools, which the tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private record Running(ChromeDriver driver) implements AutoCloseable {
        @Override
        public void close() {
            driver.quit();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == ChromeDriver.class;
    }

    @Override
    public ChromeDriver resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> new Running(start()), Running.class)
                .driver();
    }

    /** Skips the test if the browser or its driver is not installed. */
    static void assumeInstalled() {
        assumeTrue(
                browser().isPresent() && driver().isPresent(),
                "The page's tests need Chrome or Chromium, and chromedriver on the PATH");
    }

    private static Optional<File> browser() {
        Stream<File> onWindows = foldersIn("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
                .map(folder -> new File(folder, "Google/Chrome/Application/chrome.exe"));
        Stream<File> onMac = Stream.of("Google Chrome", "Chromium")
                .map(name -> new File("/Applications/" + name + ".app/Contents/MacOS/" + name));
        Stream<File> onPath =
                Stream.of("google-chrome", "chromium", "chromium-browser").flatMap(name -> programsIn(name, "PATH"));
        return Stream.of(onPath, onWindows, onMac)
                .flatMap(places -> places)
                .filter(File::canExecute)
                .findFirst();
    }

    /** GitHub's machines say where theirs is in a variable. */
    private static Optional<File> driver() {
        return programsIn("chromedriver", "PATH", "CHROMEWEBDRIVER")
                .filter(File::canExecute)
                .findFirst();
    }

    private static Stream<File> programsIn(String name, String... variables) {
        return foldersIn(variables).map(folder -> new File(folder, OS.WINDOWS.isCurrentOs() ? name + ".exe" : name));
    }

    private static Stream<String> foldersIn(String... variables) {
        return Stream.of(variables)
                .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                .flatMap(folders -> Stream.of(folders.split(File.pathSeparator, -1)));
    }

    private static ChromeDriver start() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser().orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-component-update", "--disable-quic");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver().orElseThrow())
                        .build(),
                options);
    }
}
