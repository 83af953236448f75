;;; typed-input.el --- reading the keys that a program has typed  -*- lexical-binding: t -*-

;; There is no keyboard.  Tests type by filling `unread-command-events' or by
;; running a keyboard macro; without either, a key is a line of standard input.

(defvar executing-kbd-macro-index 0
  "How many events of `executing-kbd-macro' have been read.")

(defvar last-input-event nil "The event that was read last.")

(defconst typed-input--characters
  '((return . ?\r) (tab . ?\t) (linefeed . ?\n) (escape . ?\e) (backspace . ?\d) (delete . ?\d))
  "The function keys that count as characters.")

(defun typed-input--next ()
  "Take the next typed event, or return nil if there is none."
  (when-let* ((event (cond (unread-command-events
                            (pcase (pop unread-command-events)
                              (`(,(or 't 'no-record) . ,event) event)
                              (event event)))
                           ((and (arrayp executing-kbd-macro)
                                 (length> executing-kbd-macro executing-kbd-macro-index))
                            (setq executing-kbd-macro-index (1+ executing-kbd-macro-index))
                            (car (listify-key-sequence
                                  (substring executing-kbd-macro (1- executing-kbd-macro-index)
                                             executing-kbd-macro-index)))))))
    (setq last-input-event event)))

(defun discard-input ()
  "Drop the `unread-command-events'."
  (setq unread-command-events nil))

(defun typed-input--as-character (event)
  "Return the character that EVENT counts as, or else EVENT."
  (alist-get event typed-input--characters event))

(defun typed-input--require-interaction ()
  "Signal an error if no question may be asked."
  (when inhibit-interaction
    (signal 'inhibited-interaction nil)))

(defun read-event (&optional prompt _inherit-input-method seconds)
  "Return the next typed event; at the end of a keyboard macro, -1.
If none was typed, return nil after SECONDS if that is given.  Otherwise print
PROMPT and return the first character of a line of standard input."
  (typed-input--require-interaction)
  (cond ((typed-input--next))
        (executing-kbd-macro -1)
        (seconds (sleep-for seconds) nil)
        (t (setq last-input-event (aref (concat (read-string (or prompt "")) "\r") 0)))))

(defun read-char (&optional prompt inherit-input-method seconds)
  "Like `read-event' on PROMPT, INHERIT-INPUT-METHOD and SECONDS, but insist on a character."
  (let ((event (typed-input--as-character (read-event prompt inherit-input-method seconds))))
    (when (and event (not (integerp event)))
      (push event unread-command-events)
      (error "Non-character input-event"))
    event))

(defun read-char-exclusive (&optional prompt inherit-input-method seconds)
  "Like `read-char' on PROMPT, INHERIT-INPUT-METHOD and SECONDS, but pass over other events."
  (let (event)
    (while (and (setq event (typed-input--as-character
                             (read-event prompt inherit-input-method seconds)))
                (not (integerp event))))
    event))

(defun read-key (&optional prompt _disable-fallbacks)
  "Return the next event, as `read-event' does with PROMPT."
  (read-event prompt))

(defun typed-input--sequence (next)
  "Return the events that NEXT gives up to a whole key sequence, or nil if it gives out."
  (let ((keys []) event)
    (while (and (setq event (funcall next))
                (progn (unless (key-binding (vconcat keys (list event)) t)
                         (setq event (typed-input--as-character event)))
                       (keymapp (key-binding (setq keys (vconcat keys (list event))) t)))))
    (and event keys)))

(defun read-key-sequence-vector (prompt &rest _options)
  "Read events, as `read-event' does with PROMPT, up to a whole key sequence."
  (typed-input--sequence (lambda () (read-event prompt))))

(defun read-key-sequence (prompt &rest _options)
  "Like `read-key-sequence-vector' on PROMPT, but return a string if all events are ASCII."
  (kbd (key-description (read-key-sequence-vector prompt))))

(defun typed-input--line (initial)
  "Return the text that the typed keys add to INITIAL, up to RET.
Only characters and DEL edit it."
  (let ((text (or (car-safe initial) initial ""))
        key)
    (while (not (memq (setq key (typed-input--as-character (typed-input--next))) '(?\r ?\n)))
      (setq text (cond ((memq key '(nil ?\C-g)) (signal 'minibuffer-quit nil))
                       ((eq key ?\d) (substring text 0 (max 0 (1- (length text)))))
                       ((and (characterp key) (>= key ?\s)) (concat text (string key)))
                       (t (error "The key %s needs a minibuffer, which jelisp does not have"
                                 (key-description (vector key)))))))
    text))

(provide 'preloaded/typed-input)
;;; typed-input.el ends here
