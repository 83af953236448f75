package org.jelisp.custom.disk;

import java.io.IOException;

/** Something to do with files. */
interface FileWork {
  void run() throws IOException;
}
