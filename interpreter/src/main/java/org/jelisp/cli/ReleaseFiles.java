package org.jelisp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the manual page and the shell completion for the release archive, at build time. */
public final class ReleaseFiles {
  private ReleaseFiles() {}

  /** Takes the folder to write to, laid out like /usr/share, and the version. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    CommandLine jelisp = RootCommand.model(new Interpreter(Host.silent(Set.of())), List.of());
    write(share.resolve("man/man1/jelisp.1"), ManualPage.of(jelisp.getCommandSpec(), args[1]));
    write(share.resolve("bash-completion/completions/jelisp"), AutoComplete.bash("jelisp", jelisp));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
