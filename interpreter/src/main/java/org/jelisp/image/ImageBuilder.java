package org.jelisp.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;
import org.jelisp.syntax.TokenTableCompiler;

/**
 * The build step that turns the primitives and the bundled Lisp into images.
 *
 * <p>One interpreter loads all sources and expands their macros. A second, clean one evaluates the
 * expanded preloaded files, and its symbols become the preloaded image.
 */
public final class ImageBuilder {
  private final Path lispRoot;
  private final Path classes;
  private final BuildErrors problems = new BuildErrors();

  private ImageBuilder(Path lispRoot, Path classes) {
    this.lispRoot = lispRoot;
    this.classes = classes;
  }

  /** Takes the folder of the Lisp sources and the folder of the classes, to which it writes. */
  public static void main(String[] args) throws IOException {
    ImageBuilder builder = new ImageBuilder(Path.of(args[0]), Path.of(args[1]));
    builder.build();
    builder.problems.messages().forEach(System.err::println);
    if (!builder.problems.messages().isEmpty()) {
      System.exit(1);
    }
  }

  private void build() throws IOException {
    TokenTableCompiler.writeTo(classes);
    Map<String, Path> files = new TreeMap<>();
    for (Path file : filesUnder(lispRoot, ".el")) {
      String name = file.getFileName().toString().replaceFirst("\\.el$", "");
      // The folders are SUBJECT/preloaded and SUBJECT/library, and a name leaves the subject out.
      boolean preloaded = lispRoot.relativize(file).getName(1).endsWith("preloaded");
      Path namesake = files.put(preloaded ? "preloaded/" + name : name, file);
      if (namesake != null) {
        problems.add("The name " + name + " is that of both " + namesake + " and " + file);
      }
    }
    Interpreter whole = withPrimitives();
    Map<String, byte[]> images = new SourceCompiler(whole, files, problems).compileAll();
    for (Map.Entry<String, byte[]> image : images.entrySet()) {
      if (!SourceCompiler.isPreloaded(image.getKey())) {
        write("library/" + image.getKey(), image.getValue());
      }
    }
    write(
        Format.PRELOADED,
        ImageWriter.ofSymbols(new Preloader(withPrimitives(), images, problems).preload(whole)));
  }

  private Interpreter withPrimitives() throws IOException {
    Interpreter lisp =
        new Interpreter(Host.silent(EnumSet.of(Capability.ENVIRONMENT, Capability.READ_FILES)));
    for (Path index : filesUnder(classes, ".subrs")) {
      for (String line : Files.readAllLines(index)) {
        String[] field = line.split("\t", 7);
        Subr.Spec spec =
            new Subr.Spec(
                field[0],
                Subr.Kind.valueOf(field[1]),
                Integer.parseInt(field[2]),
                Integer.parseInt(field[3]),
                field[4],
                Integer.parseInt(field[5]),
                field[6].replace('\t', '\n'));
        Symbol symbol = lisp.intern(spec.name());
        if (symbol.function() instanceof Subr other) {
          problems.add(
              "The primitive "
                  + symbol
                  + " is in both "
                  + other.spec().table()
                  + " and "
                  + spec.table());
        }
        Subr subr = new Subr(lisp, spec);
        symbol.setFunction(
            spec.kind() == Subr.Kind.MACRO ? new Cons(lisp.names().macro, subr) : subr);
      }
    }
    return lisp;
  }

  private static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  private void write(String name, byte[] image) throws IOException {
    Path file = classes.resolve(Format.resourceName(name));
    Files.createDirectories(file.getParent());
    Files.write(file, image);
  }
}
