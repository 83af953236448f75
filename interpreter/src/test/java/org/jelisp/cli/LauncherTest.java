package org.jelisp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs a copy of bin/jelisp: with stand-ins for Maven and Java as a checkout, for real as a
 * release.
 */
class LauncherTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void copyLauncher() throws IOException {
    root = folder.resolve("my jelisp");
    Path launcher = Files.createDirectories(root.resolve("bin")).resolve("jelisp");
    Files.copy(
        TestCommand.PROJECT.resolve("bin/jelisp"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
    Path settings = Files.createDirectories(root.resolve("etc")).resolve("jvm.options");
    Files.copy(TestCommand.PROJECT.resolve("etc/jvm.options"), settings);
    Files.createSymbolicLink(folder.resolve("jelisp"), folder.relativize(launcher));
  }

  @Test
  void buildsOnceAndAgainWhenSourcesChange() throws Exception {
    makeCheckout();
    assertThat(shell("./jelisp a & ./jelisp a; wait").err()).containsOnlyOnce("building");
    assertThat(shell("./jelisp 'b c'")).isEqualTo(new TestCommand(0, "b c with archive\n", ""));
    assertThat(shell("touch -t 200001010000 */interpreter/target/jelisp.jar; ./jelisp a").err())
        .contains("building");
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpreter", "processor", "stdlib"})
  void noticesANewerFileInAnyModule(String module) throws Exception {
    makeCheckout();
    shell("./jelisp a");
    String edit = "touch -t 209901010000 'my jelisp/" + module + "/src/main/new'";
    assertThat(shell(edit + "; ./jelisp a").err()).contains("building");
  }

  @Test
  void refreshesTheArchiveForAnotherJdk() throws Exception {
    makeCheckout();
    assertThat(shell("./jelisp a; ./jelisp a; cat dumps").out()).containsOnlyOnce("dumped");
    assertThat(shell("rm dumps; touch -t 200001010000 tools/bin/java; ./jelisp a; cat dumps").out())
        .isEqualTo("a with archive\ndumped\n");
  }

  @Test
  void refreshesTheArchiveOnceTheJvmHasDroppedItsStamp() throws Exception {
    makeCheckout();
    String twice = "./jelisp a; rm */interpreter/target/class-data/resources/jdk; ./jelisp a";
    assertThat(shell(twice + "; ./jelisp a; cat dumps").out())
        .endsWith("archive\ndumped\ndumped\n");
  }

  @Test
  void theJvmDropsOnlyTheStampOfAnotherJdk() throws Exception {
    makeRelease();
    String run = "java -Djelisp.resources=. -cp */lib/jelisp.jar org.jelisp.cli.Main --eval 1";
    JdkStamp.write(folder);
    assertThat(shell(run).status()).isZero();
    assertThat(folder.resolve("jdk")).exists();
    Files.writeString(folder.resolve("jdk"), "/opt/jdk 17.0.1");
    assertThat(shell(run).status()).isZero();
    assertThat(folder.resolve("jdk")).doesNotExist();
  }

  @Test
  void releaseKeepsItsArchiveWhateverTheHome() throws Exception {
    makeCheckout();
    Files.createFile(Files.createDirectories(root.resolve("lib")).resolve("jelisp.jar"));
    String runs = "unset XDG_CACHE_HOME; HOME=$PWD/a ./jelisp a; HOME=$PWD/b ./jelisp b; cat dumps";
    assertThat(shell(runs).out()).isEqualTo("a with archive\nb with archive\ndumped\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC",
        "JDK_JAVA_OPTIONS=-XX:+UseParallelGC",
        "JDK_JAVA_OPTIONS=@flags",
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "JELISP_JAVA_OPTS=-XX:+UseG1GC"
      })
  void runsWithTheCollectorThatTheUserNames(String setting) throws Exception {
    makeRelease();
    Files.writeString(folder.resolve("flags"), "-XX:+UseG1GC");
    TestCommand result = shell(setting + " ./jelisp --eval '(princ 42)'");
    assertThat(result.out()).isEqualTo("42");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ulimit -v 400000;", "JAVA_TOOL_OPTIONS=-Xmx1k"})
  @EnabledOnOs(OS.LINUX)
  void tellsWhyJavaCannotStart(String obstacle) throws Exception {
    makeRelease();
    TestCommand result = shell(obstacle + " ./jelisp --eval 1");
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).containsPattern("heap|space|memory");
  }

  @ParameterizedTest
  @CsvSource({
    "check, true",
    "get fill-column, true",
    "-l a.el -f ert-run-tests-batch-and-exit, true",
    "checker.el, false",
    "a.el check, false"
  })
  void onlyInspectingAndTestingDoWithoutTheOptimizingCompiler(String arguments, boolean without)
      throws Exception {
    makeCheckout();
    shell("./jelisp a");
    tool("java", "echo \"$@\"");
    assertThat(shell("./jelisp " + arguments).out().contains("TieredStopAtLevel=1"))
        .isEqualTo(without);
  }

  @Test
  void failedBuildStopsAndLeavesNoLock() throws Exception {
    makeCheckout();
    tool("mvn", "exit 1");
    TestCommand result = shell("./jelisp a");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("the build failed");
    assertThat(root.resolve("interpreter/target")).isEmptyDirectory();
  }

  @Test
  void releaseRunsWithoutACacheUnderThePlainLocale() throws Exception {
    makeRelease();
    Files.writeString(
        folder.resolve("é.el"), "(princ (list (length (car argv)) argv (getenv \"LC_ALL\")))");
    assertThat(shell("LC_ALL=C ./jelisp é.el ü")).isEqualTo(new TestCommand(0, "(1 (ü) C)", ""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bareJarRunsUnderThePlainLocaleToo() throws Exception {
    makeRelease();
    Files.writeString(folder.resolve("é.el"), "(princ argv)");
    assertThat(shell("LC_ALL=C java -cp */lib/jelisp.jar org.jelisp.cli.Main é.el ü"))
        .isEqualTo(new TestCommand(0, "(ü)", ""));
  }

  @Test
  void refusedJavaFlagsAreExplained() throws Exception {
    makeRelease();
    TestCommand result = shell("JELISP_JAVA_OPTS=-Xmx1k ./jelisp --eval 1");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("JELISP_JAVA_OPTS", "heap");
  }

  @Test
  void hotCodeGivesTheSameResultsUnderTheLaunchersFlags() throws Exception {
    makeRelease();
    Path cases = TestCommand.PROJECT.resolve("test-scripts/cases");
    assertThat(
            shell("./jelisp --chdir '" + cases + "' -l harness.el -l language/hot-code.el").out())
        .isEqualTo(Files.readString(cases.resolve("language/hot-code.out")));
  }

  @Test
  void closedPipeEndsQuietly() throws Exception {
    makeRelease();
    assertThat(shell("./jelisp --eval '(while t (princ \"y\\n\"))' | head -n 1"))
        .isEqualTo(new TestCommand(0, "y\n", ""));
  }

  private void makeCheckout() throws IOException {
    for (String module : List.of("interpreter", "processor", "stdlib")) {
      Files.createDirectories(root.resolve(module).resolve("src/main"));
    }
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("interpreter/pom.xml"));
    tool("mvn", "touch interpreter/target/jelisp.jar");
    tool(
        "java",
        """
        for last; do
          case $last in
            -XX:SharedArchiveFile=*) archive=${last#*=} ;;
            -XX:DumpLoadedClassList=*) echo java/lang/Object > "${last#*=}" ;;
          esac
        done
        case $* in
          *cli.TrainingRun*) mkdir "$last"; touch "$last/jdk" ;;
          *-Xshare:dump*) touch "$archive"; echo dumped >> dumps ;;
          *--version) echo jelisp ;;
          *cli.Main*) [ -f "$archive" ] && echo "$last with archive" ;;
        esac
        """);
  }

  private void tool(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("tools/bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  /** The real jar is made after the tests, so this one only points at their class path. */
  private void makeRelease() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(joining(" "));
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path jar = Files.createDirectories(root.resolve("lib")).resolve("jelisp.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    tool("java", "exec '" + Path.of(System.getProperty("java.home"), "bin", "java") + "' \"$@\"");
  }

  private TestCommand shell(String script) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "script")
            .directory(folder.toFile())
            .redirectError(errors.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("tools").toString());
    builder.environment().put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("XDG_CACHE_HOME", "/dev/null/unwritable");
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.contains("JAVA_OPT") || name.equals("JAVA_TOOL_OPTIONS"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new TestCommand(process.waitFor(), out, Files.readString(errors));
  }
}
