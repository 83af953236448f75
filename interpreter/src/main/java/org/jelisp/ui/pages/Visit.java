package org.jelisp.ui.pages;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.custom.faces.Display;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Halt;
import org.jelisp.ui.editors.Editors;
import org.jelisp.ui.editors.Messages;
import org.jelisp.ui.editors.Samples;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jspecify.annotations.Nullable;

/** One visit to the screen: the trail of pages, and the edits, which outlive their page. */
public final class Visit {
  final Interpreter lisp;
  final Customizables customizables;
  final Samples samples;
  final Editors editors;
  final Workplace workplace;
  private final Map<Member, SettingView> views = new LinkedHashMap<>();
  private final Deque<Page> trail = new ArrayDeque<>();
  private boolean finished;
  private int refreshes;

  public Visit(Interpreter lisp, Workplace workplace, Display display) {
    this.lisp = lisp;
    this.workplace = workplace;
    this.customizables = new Customizables(lisp, workplace.reserve());
    this.samples = new Samples(lisp, display);
    this.editors = new Editors(lisp, samples, workplace.reserve());
  }

  public Page page() {
    return trail.element();
  }

  public CustomFile file() {
    return workplace.file();
  }

  public boolean isFinished() {
    return finished;
  }

  public boolean canGoBack() {
    return trail.size() > 1;
  }

  public void goBack() {
    if (canGoBack()) {
      trail.pop();
    }
  }

  public void open(Page page) {
    trail.push(page);
  }

  public void open(Member member) {
    customizables.load(member);
    open(member.isGroup() ? new GroupPage(this, member) : new SettingPage(this, member));
  }

  public void openList(String title, List<Member> members) {
    MemberList list = new MemberList(this);
    list.addOrExcuse("Groups", members);
    open(new ListPage(title, list));
  }

  /** Opens the first page of a configuration, with the groups of Emacs and of its packages. */
  public void openSetup(List<Member> packages) {
    open(new SetupPage(this, packages));
  }

  public void openThemes() {
    if (!(trail.peek() instanceof ThemesPage)) {
      open(new ThemesPage(this));
    }
  }

  /** Opens the tree of all groups, unfolded down to the group that is shown if there is one. */
  public void openTree() {
    if (!(trail.peek() instanceof TreePage)) {
      open(TreePage.ofAll(this, trail.peek() instanceof GroupPage shown ? shown.group() : null));
    }
  }

  public void openTree(Symbol root) {
    open(TreePage.of(this, Member.group(root)));
  }

  public void search(String words, Dialogs dialogs) {
    MemberList found = new Search(this, words).run();
    if (found.sections().isEmpty()) {
      dialogs.say("Nothing matches “" + words + "”.", Look.PENDING);
    } else {
      open(new ListPage("Search: " + words, found));
    }
  }

  /** Does work that may run the user's Lisp code, and returns its error in words, or null. */
  public @Nullable String attempt(Runnable work) {
    try {
      confine(work);
      return null;
    } catch (Halt halt) {
      throw halt;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return Messages.of(lisp, Exits.asSignal(failure));
    }
  }

  /** Does work that may run the user's Lisp code, and signals its error. */
  public void confine(Runnable work) {
    workplace.confine(work);
  }

  void finish() {
    finished = true;
  }

  SettingView view(Member member) {
    return views.computeIfAbsent(member, absent -> new SettingView(this, member));
  }

  List<SettingView> viewsOf(List<Member> members) {
    return members.stream().filter(member -> !member.isGroup()).map(this::view).toList();
  }

  /** Returns what has been edited or set during this visit, on any page, and is not saved. */
  List<SettingView> unsaved() {
    return views.values().stream().filter(view -> view.draft.wouldBeLost()).toList();
  }

  /** Returns a number that stays the same for as long as no setting can have changed. */
  int refreshes() {
    return refreshes;
  }

  /** Has every setting looked at again: a setter may change others than its own. */
  void refresh() {
    refreshes++;
    views.values().forEach(view -> view.draft.markStale());
  }
}
