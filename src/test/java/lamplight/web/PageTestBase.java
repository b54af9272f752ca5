package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import lamplight.files.Folders;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.testing.CommandLineRun;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Exports games to a site of each test's own, and plays them in a browser as a player would. */
@ExtendWith(Chromium.class)
abstract class PageTestBase {
    static final int PHONE_HEIGHT = 667;

    private static final String PRINTED = """
            const story = document.querySelector('html[data-typed]') ? ':scope > :not(.prompt)' : '.text, .room, .ending';
            const turn = document.querySelector('.turn:last-child');
            const parts = turn.isRead ? [] : [...turn.querySelectorAll(story)].filter(part => !part.matches('.reminder'));
            turn.isRead = true;
            return parts.map(part => part.textContent).join('').replace(/\\s/g, '');
            """;

    @TempDir
    Path folder;

    /** Only pages are served from it, so a picture that is not packed is not found. */
    @TempDir
    Path site;

    ChromeDriver browser;
    private HttpServer server;

    @BeforeAll
    static void needBrowser() {
        Chromium.assumeInstalled();
    }

    @BeforeEach
    void startSite(ChromeDriver driver) throws IOException {
        browser = driver;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Path file = site.resolve(exchange.getRequestURI().getPath().substring(1));
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.getResponseHeaders().set("Cache-Control", "no-store");
                boolean exists = Files.isRegularFile(file);
                exchange.sendResponseHeaders(exists ? 200 : 404, 0);
                exchange.getResponseBody().write(exists ? Files.readAllBytes(file) : new byte[0]);
            }
        });
        server.start();
        browser.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", origin(), "storageTypes", "local_storage"));
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        useScreen(1280, 720, false);
        useDarkColours(false);
    }

    @AfterEach
    void stopSite() {
        List<String> errors = browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
        browser.get("about:blank");
        server.stop(0);
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    private String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void usePhone(int height) {
        useScreen(375, height, true);
    }

    void useScreen(int width, int height, boolean isTouched) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", isTouched));
        browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", isTouched));
    }

    /** Text does not fade in, so that it has its colour as soon as it is there. */
    void useDarkColours(boolean isDark) {
        List<Map<String, String>> features = List.of(
                Map.of("name", "prefers-color-scheme", "value", isDark ? "dark" : "light"),
                Map.of("name", "prefers-reduced-motion", "value", "reduce"));
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", features));
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A picture that can be told by its width. */
    void writePicture(String name, int width) throws IOException {
        ImageIO.write(
                new BufferedImage(width, 20, BufferedImage.TYPE_INT_RGB),
                "png",
                write(name, "").toFile());
    }

    CommandLineRun export(Path game) {
        CommandLineRun run = CommandLineRun.of("", "export", game, "-o", site.resolve("page.html"));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    void open(SmallGame game, String source) throws IOException {
        export(write(game.file, source));
        reload();
    }

    /** Returns the sample's walkthrough, whose seed the page has been given. */
    Walkthrough openSample(String file, String walkthroughName) throws UnreadableException {
        Path game = Path.of("samples", file);
        Walkthrough walkthrough =
                WalkthroughFormat.readWithoutRules(TextFiles.readSource(WalkthroughFiles.named(game, walkthroughName)));
        export(game);
        visit("page.html?seed=" + walkthrough.seed());
        return walkthrough;
    }

    void reload() {
        visit("page.html");
    }

    void visit(String page) {
        browser.get(origin() + "/" + page);
    }

    /** Puts what an earlier release stored into the site's storage. */
    void store(String json) throws IOException {
        Files.writeString(site.resolve("blank.html"), "<link rel=icon href=data:,>");
        visit("blank.html");
        script(
                "Object.entries(JSON.parse(arguments[0])).forEach(([key, value]) => localStorage.setItem(key, value))",
                json);
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    boolean isShown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream().anyMatch(WebElement::isDisplayed);
    }

    void press(String... names) {
        for (String name : names) {
            find("button[name='" + name + "']").click();
        }
    }

    /** Types wherever the keyboard is. */
    void type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** Types each command, or presses its button. An empty line cuts a pause short. */
    void play(String... commands) {
        boolean isTyped = isShown("#command");
        for (String command : commands) {
            if (isTyped) {
                find("#command").sendKeys(command, Keys.ENTER, Keys.ENTER);
            } else {
                find("#panes button[name='" + command + "']").click();
            }
        }
    }

    /** Takes a walkthrough's step, which must print what it did then. */
    void playAsRecorded(Walkthrough.Entry entry) {
        if (entry.step() instanceof Step.Command command) {
            play(command.text());
        }
        assertThat(script(PRINTED))
                .isEqualTo(String.join("", entry.output())
                        .replace("[The game is over]", "")
                        .replaceAll("\\s", ""));
    }

    void save(String name) {
        press("menu", "save_button");
        type(name, Keys.ENTER);
    }

    void restore(String name) {
        press("menu", "restore_button", "restore " + name);
    }

    /** Waits for the download whose name ends so. */
    Path downloaded(String ending) {
        await(() -> !Folders.list(folder, ending).isEmpty());
        return Folders.list(folder, ending).get(0);
    }

    void carryOn() {
        press("restart_cancel");
    }

    String place() {
        return find("html").getDomAttribute("data-place");
    }

    String latestTurn() {
        return find(".turn:last-child").getText();
    }

    String dialog() {
        return find("#dialog").getText();
    }

    boolean carriesLamp() {
        return (find("#holding").getText() + find("#inventory").getText()).contains("lamp");
    }

    String script(String code, Object... arguments) {
        return String.valueOf(browser.executeScript(code, arguments));
    }

    /** Evaluates an expression once the page has been laid out and drawn. */
    String whenDrawn(String expression) {
        return String.valueOf(browser.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0](" + expression + ")))"));
    }

    /** The width of the picture that an element shows, once it has been decoded. */
    int pictureWidth(String selector) {
        return Integer.parseInt(script(
                "const picture = document.querySelector(arguments[0]); return picture.decode().then(() => picture.naturalWidth)",
                selector));
    }

    void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(20))
                .until(unused -> condition.getAsBoolean());
    }

    void assertAccessible() throws IOException {
        if (script("return typeof axe").equals("undefined")) {
            try (InputStream in = getClass().getResourceAsStream("/axe.min.js")) {
                script(new String(in.readAllBytes(), UTF_8));
            }
        }
        assertThat(script("""
                        return axe.run().then(found => found.violations.map(
                          each => each.id + ': ' + each.nodes.map(node => node.html + node.failureSummary)))""")).isEqualTo("[]");
    }
}
