/**
 * An Emacs Lisp interpreter to embed. This file is compiled apart from the classes, since the
 * command line runs on the class path with libraries that a host does not need.
 */
module org.jelisp {
  requires transitive java.scripting;
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires java.management;
  requires java.xml;
  requires jdk.security.auth;
  requires org.antlr.antlr4.runtime;

  exports org.jelisp.api;
  exports org.jelisp.api.script;

  provides javax.script.ScriptEngineFactory with
      org.jelisp.api.script.ElispEngineFactory;
}
