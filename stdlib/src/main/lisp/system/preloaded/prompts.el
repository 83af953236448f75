;;; prompts.el --- questions that are answered on standard input  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom use-short-answers nil
  "Non-nil makes `yes-or-no-p' accept y and n."
  :type 'boolean
  :group 'menu)

(defvar inhibit-interaction nil
  "Non-nil makes every question signal `inhibited-interaction'.")

(defcustom minibuffer-default-prompt-format " (default %s)"
  "How `format-prompt' shows a default."
  :type 'string
  :group 'minibuffer)

(defvar minibuffer-history nil
  "Answers to earlier questions.")

(defvar completing-read-function #'completing-read-default
  "The function that does the work of `completing-read'.")

(defun prompts--first (defaults)
  "Return the first of DEFAULTS, which is a list or one value."
  (if (consp defaults) (car defaults) defaults))

(defun prompts--or-default (answer defaults)
  "Return ANSWER, or if it is empty the first of DEFAULTS."
  (if (and defaults (equal answer "")) (prompts--first defaults) answer))

(defun format-prompt (prompt default &rest format-args)
  "Return PROMPT, formatted with FORMAT-ARGS, followed by DEFAULT and a colon."
  (let ((shown (prompts--first default)))
    (concat (if format-args (apply #'format prompt format-args) prompt)
            (and shown (not (equal shown "")) (format minibuffer-default-prompt-format shown))
            ": ")))

(defun read-from-minibuffer (prompt &optional initial-contents _keymap read _hist default-value
                                    _inherit-input-method)
  "Print PROMPT and return the next line of standard input.
With READ, return the Lisp object on it, or in DEFAULT-VALUE if it is empty.
In a keyboard macro, the line is what its keys add to INITIAL-CONTENTS."
  (typed-input--require-interaction)
  (let ((line (if executing-kbd-macro (typed-input--line initial-contents) (prompts--read-line prompt))))
    (if (not read)
        line
      (let* ((text (prompts--or-default line default-value))
             (parsed (read-from-string text)))
        (when (string-match-p "[^ \t\n]" text (cdr parsed))
          (error "Trailing garbage following expression"))
        (car parsed)))))

(defun read-string (prompt &optional initial-input _history default-value _inherit-input-method)
  "Print PROMPT and return the next line of input, or DEFAULT-VALUE if it is empty.
INITIAL-INPUT is as for `read-from-minibuffer'."
  (prompts--or-default (read-from-minibuffer prompt initial-input) default-value))

(defun read-no-blanks-input (prompt &optional _initial _inherit-input-method)
  "Print PROMPT and return the next line of input."
  (read-from-minibuffer prompt))

(defun read-minibuffer (prompt &optional _initial-contents)
  "Print PROMPT and return the Lisp object on the next line of input."
  (read-from-minibuffer prompt nil nil t))

(defun eval-minibuffer (prompt &optional _initial-contents)
  "Print PROMPT and return the value of the form on the next line of input."
  (eval (read-minibuffer prompt) t))

(defun read-number (prompt &optional default _hist)
  "Ask with PROMPT until the answer is a number.  An empty one stands for DEFAULT."
  (let* ((fallback (prompts--first default))
         (colon (and fallback (string-match-p ":?[ \t]*\\'" prompt)))
         (question (if colon
                       (concat (substring prompt 0 colon)
                               (format minibuffer-default-prompt-format fallback)
                               (substring prompt colon))
                     prompt))
         answer)
    (while (let ((line (read-from-minibuffer question)))
             (setq answer (if (equal line "") fallback (ignore-errors (read line))))
             (not (numberp answer)))
      (message "Please enter a number."))
    answer))

(defun y-or-n-p (prompt)
  "Ask PROMPT until the answer is y or n, and return t for y."
  (let* ((question (concat prompt (and (string-match-p "[^ ]\\'" prompt) " ") "(y or n) "))
         (answer (read-string question)))
    (while (not (member answer '("y" "Y" "n" "N")))
      (setq answer (read-string (concat "Please answer y or n.  " question))))
    (equal (downcase answer) "y")))

(defun yes-or-no-p (prompt)
  "Ask PROMPT until the answer is yes or no, and return t for yes."
  (if use-short-answers
      (y-or-n-p prompt)
    (let (answer)
      (while (not (member (setq answer (downcase (read-string (concat prompt "(yes or no) "))))
                          '("yes" "no")))
        (message "Please answer yes or no."))
      (equal answer "yes"))))

(defun completing-read (prompt collection &optional predicate require-match initial-input hist def
                               inherit-input-method)
  "Ask with PROMPT for an element of COLLECTION, through `completing-read-function'.
PREDICATE, REQUIRE-MATCH, INITIAL-INPUT, HIST, DEF and INHERIT-INPUT-METHOD
are passed on to it."
  (funcall completing-read-function
           prompt collection predicate require-match initial-input hist def inherit-input-method))

(defun completing-read-default (prompt collection &optional predicate require-match initial-input
                                       _hist def _inherit-input-method)
  "Print PROMPT and return the next line of input, or DEF if it is empty.
In a keyboard macro, that line starts as INITIAL-INPUT, and with REQUIRE-MATCH
it is completed among the elements of COLLECTION that satisfy PREDICATE."
  (let* ((answer (read-string prompt initial-input nil def))
         (completion (and executing-kbd-macro require-match (stringp answer) (not (equal answer ""))
                          (not (test-completion answer collection predicate))
                          (or (try-completion answer collection predicate) answer))))
    (cond ((not (stringp completion)) answer)
          ((test-completion completion collection predicate) completion)
          (t (signal 'minibuffer-quit nil)))))

(defun read-file-name (prompt &optional _dir default-filename _mustmatch _initial _predicate)
  "Print PROMPT and read a file name.  An empty one stands for DEFAULT-FILENAME."
  (substitute-in-file-name (read-string prompt nil nil default-filename)))

(defun read-directory-name (prompt &optional dir default-dirname _mustmatch _initial)
  "Print PROMPT and read a directory name, by default DEFAULT-DIRNAME or DIR."
  (read-file-name prompt dir (or default-dirname dir default-directory)))

(defun read-passwd (prompt &optional confirm default)
  "Print PROMPT and read a line that a terminal does not show, by default DEFAULT.
With CONFIRM, ask until the same answer is given twice."
  (let (secret)
    (while (progn (setq secret (prompts--read-line prompt t))
                  (and confirm (not (equal secret (prompts--read-line "Confirm password: " t)))))
      (message "Password not repeated accurately; please start over"))
    (prompts--or-default secret default)))

(provide 'preloaded/prompts)
;;; prompts.el ends here
