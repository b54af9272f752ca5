package lamplight.ide.ui;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dialog;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import lamplight.files.OutputNames;
import lamplight.files.TextFiles;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The questions and messages that stop to wait for the author. */
public final class Dialogs {
    private static final int MESSAGE_WIDTH = 420;

    /** A kind of file that a chooser offers. The first extension is added to a new name that has none. */
    public record FileType(String name, List<String> extensions) {}

    private final FocusTracker focus;
    private @Nullable Path lastFolder;

    public Dialogs(FocusTracker focus) {
        this.focus = focus;
    }

    public JFrame owner() {
        return focus.mainFrame();
    }

    public void error(String title, String message) {
        JOptionPane.showMessageDialog(focus.activeFrame(), wrapped(message), title, JOptionPane.ERROR_MESSAGE);
    }

    public void inform(String title, String message) {
        JOptionPane.showMessageDialog(focus.activeFrame(), wrapped(message), title, JOptionPane.INFORMATION_MESSAGE);
    }

    /** The answer chosen, which is empty if the dialog was dismissed. The first is the default. */
    public Optional<String> ask(String title, String message, String... answers) {
        return ask(title, wrapped(message), JOptionPane.QUESTION_MESSAGE, answers);
    }

    /** The same, under a form. */
    public Optional<String> ask(String title, JComponent form, String... answers) {
        return ask(title, form, JOptionPane.PLAIN_MESSAGE, answers);
    }

    /** Whether the author is in the middle of answering something. */
    public boolean isAsking() {
        return focus.frames().stream()
                .flatMap(frame -> Arrays.stream(frame.getOwnedWindows()))
                .anyMatch(window -> window instanceof Dialog dialog && dialog.isModal() && dialog.isVisible());
    }

    /** Asks before something that would lose work. Enter and Escape both decline. */
    public boolean agree(String title, String message, String proceed, String decline) {
        return ask(title, message, decline, proceed).equals(Optional.of(proceed));
    }

    /** Shows a form whose controls take effect at once. */
    public void show(String title, JComponent form) {
        ask(title, form, JOptionPane.PLAIN_MESSAGE, "Close");
    }

    /** Shows a form, and returns whether the author went ahead. */
    public boolean confirm(String title, JComponent form, String proceed) {
        return ask(title, form, JOptionPane.PLAIN_MESSAGE, proceed, "Cancel").equals(Optional.of(proceed));
    }

    private Optional<String> ask(String title, JComponent content, int type, String... answers) {
        int chosen = JOptionPane.showOptionDialog(
                focus.activeFrame(), content, title, JOptionPane.DEFAULT_OPTION, type, null, answers, answers[0]);
        return chosen < 0 ? Optional.empty() : Optional.of(answers[chosen]);
    }

    /** Asks for a line of text until there is no objection to it, or the author gives up. */
    public Optional<String> askForText(
            String title, String question, String initial, Function<String, Optional<String>> objection) {
        JTextField field = Widgets.field(title, "");
        field.setText(initial);
        JLabel complaint = Widgets.label(" ");
        complaint.setForeground(Palette.ERROR.color());
        JPanel form = new JPanel(new MigLayout("insets 0, wrap", "[380::, fill]"));
        form.add(Widgets.label(question));
        form.add(field);
        form.add(complaint);
        field.selectAll();
        while (confirmTyping(title, form, field)) {
            String text = field.getText().strip();
            Optional<String> problem = objection.apply(text);
            if (problem.isEmpty()) {
                return Optional.of(text);
            }
            complaint.setText(problem.get());
            field.selectAll();
        }
        return Optional.empty();
    }

    /** Shows a form with the keyboard in one of its fields, where an option pane would give that to its first button. */
    public boolean confirmTyping(String title, JPanel form, JTextComponent field) {
        String[] answers = {"OK", "Cancel"};
        JOptionPane pane =
                new JOptionPane(
                        form, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, answers, answers[0]) {
                    @Override
                    public void selectInitialValue() {
                        super.selectInitialValue();
                        field.requestFocusInWindow();
                    }
                };
        JDialog dialog = pane.createDialog(focus.activeFrame(), title);
        dialog.setVisible(true);
        dialog.dispose();
        return answers[0].equals(pane.getValue());
    }

    public List<Path> chooseFilesToOpen(String title, FileType type, Optional<Path> near) {
        SystemFileChooser chooser = chooser(title, type, near);
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(focus.activeFrame()) != SystemFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        List<Path> files =
                Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList();
        files.forEach(file -> lastFolder = file.getParent());
        return files;
    }

    public Optional<Path> chooseFolder(String title, Optional<Path> near) {
        SystemFileChooser chooser = chooser(title, near);
        chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
        return chooser.showOpenDialog(focus.activeFrame()) == SystemFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    public Optional<Path> chooseFileToWrite(String title, FileType type, Optional<Path> near, String stem) {
        SystemFileChooser chooser = chooser(title, type, near);
        String extension = "." + type.extensions().get(0);
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), stem + extension));
        if (chooser.showSaveDialog(focus.activeFrame()) != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path file = chooser.getSelectedFile().toPath();
        lastFolder = file.getParent();
        if (!TextFiles.originOf(file).extension().isEmpty()) {
            return Optional.of(file);
        }
        // The chooser asked about replacing the name as it was typed, not this one.
        Path completed = Path.of(file + extension);
        boolean agreed = !Files.exists(completed)
                || confirm(title, wrapped(completed + " already exists. Replace it?"), "Replace");
        return agreed ? Optional.of(completed) : Optional.empty();
    }

    /** Asks again until the name has one of the type's own extensions, as nothing else will be written under it. */
    public Optional<Path> chooseFileToExport(String title, FileType type, Optional<Path> near, String stem) {
        Optional<Path> file = chooseFileToWrite(title, type, near, stem);
        Optional<String> objection = file.flatMap(chosen -> OutputNames.objectionToFile(chosen, type.extensions()));
        if (objection.isEmpty()) {
            return file;
        }
        error("Not Written", objection.get());
        return chooseFileToExport(
                title, type, file, TextFiles.originOf(file.orElseThrow()).stem());
    }

    private SystemFileChooser chooser(String title, FileType type, Optional<Path> near) {
        SystemFileChooser chooser = chooser(title, near);
        chooser.setFileFilter(new SystemFileChooser.FileNameExtensionFilter(
                type.name(), type.extensions().toArray(String[]::new)));
        return chooser;
    }

    private SystemFileChooser chooser(String title, Optional<Path> near) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle(title);
        near.map(Path::getParent)
                .or(() -> Optional.ofNullable(lastFolder))
                .ifPresent(folder -> chooser.setCurrentDirectory(folder.toFile()));
        return chooser;
    }

    private static JComponent wrapped(String message) {
        JTextArea text = Widgets.named(Widgets.paragraph(message), "Message");
        text.setSize(UIScale.scale(MESSAGE_WIDTH), Short.MAX_VALUE);
        return text;
    }
}
