;;; widget-buttons.el --- buttons, links and documentation, and moving among them  -*- lexical-binding: t -*-

;;; Code:

(require 'widget-fields)

(defvar widget-push-button-prefix "[" "Text before the label of a push button.")
(defvar widget-push-button-suffix "]" "Text after the label of a push button.")
(defvar widget-link-prefix "[" "Text before the label of a link.")
(defvar widget-link-suffix "]" "Text after the label of a link.")

;;;; Labels

(defun widget-item-value-create (widget)
  "Insert the value of WIDGET as `princ' prints it."
  (insert (widget-princ-to-string (widget-get widget :value))))

(defun widget--insert-bracketed (label)
  "Insert LABEL as a push button shows it."
  (insert widget-push-button-prefix label widget-push-button-suffix))

(defun widget-push-button-value-create (widget)
  "Insert the tag of WIDGET, or else its value, as a label in brackets."
  (widget--insert-bracketed (or (widget-get widget :tag) (widget-get widget :value))))

(defun widget-toggle-value-create (widget)
  "Insert the `:on' or the `:off' text of WIDGET, as its value says."
  (insert (widget-get widget (if (widget-value widget) :on :off))))

(defun widget-visibility-value-create (widget)
  "Insert the text by which WIDGET offers to hide or to show something."
  (insert (or (widget-get widget (if (widget-value widget) :on :off)) "")))

(defun widget-toggle-action (widget &optional event)
  "Flip the value of WIDGET, which EVENT has pressed."
  (widget-value-set widget (not (widget-value widget)))
  (widget-apply widget :notify widget event)
  (run-hook-with-args 'widget-edit-functions widget))

;;;; Links

(defmacro widget--define-link-actions (&rest entries)
  "Define the action of a kind of link for each of ENTRIES, which are (NAME COMMAND)."
  (macroexp-progn
   (mapcar (pcase-lambda (`(,name ,command))
             `(defun ,name (link &optional _event)
                ,(format "Follow LINK by giving its value to `%s'." command)
                (,command (widget-value link))))
           entries)))

(widget--define-link-actions
 (widget-function-link-action describe-function) (widget-variable-link-action describe-variable)
 (widget-face-link-action describe-face) (widget-file-link-action find-file))

(defun widget-emacs-library-link-action (link &optional _event)
  "Visit the library that LINK names."
  (find-file (locate-library (widget-value link))))

(defun widget--face-format-handler (widget escape)
  "Insert a link that describes the face in WIDGET if ESCAPE is `f'."
  (unless (eq escape ?f)
    (widget-default-format-handler widget escape))
  (widget--add-part widget :buttons
                    (widget-create-child-and-convert
                     widget 'link :tag "link" :action (lambda (&rest _) (describe-face (widget-value widget))))))

;;;; Documentation

(defun widget-docstring (widget)
  "Return the documentation that WIDGET shows, or nil."
  (let* ((value (widget-get widget :value))
         (source (widget-get widget :documentation-property))
         (text (cond ((widget-get widget :doc))
                     ((functionp source) (funcall source value))
                     (source (documentation-property value source)))))
    (and (stringp text) (not (equal text ""))
         (replace-regexp-in-string "\\`\\*\\|\n+\\'" "" text))))

(defun widget-add-documentation-string-button (widget &rest keywords)
  "Insert the documentation of WIDGET, as a `documentation-string' with KEYWORDS."
  (when-let ((text (widget-docstring widget)))
    (widget--indent widget)
    (widget--add-part widget :buttons
                      (apply #'widget-create-child-and-convert widget 'documentation-string
                             :indent (widget-get widget :documentation-indent)
                             (append keywords (list text))))))

(defun widget-documentation-string-value-create (widget)
  "Insert the first line of the text of WIDGET, and a button that shows or hides the rest."
  (let ((lines (split-string (substitute-command-keys (widget-value widget)) "\n"))
        (shown (widget-get (widget-get widget :parent) :documentation-shown))
        (start (point)))
    (widget--indent widget)
    (insert (pop lines))
    (widget-specify-doc widget start (point))
    (when lines
      (insert ?\s)
      (widget--add-part widget :buttons
                        (widget-create-child-and-convert
                         widget (widget-get widget :visibility-widget)
                         :on "Hide" :off "More" :always-active t :action #'widget-parent-action shown))
      (dolist (line (and shown lines))
        (insert ?\n)
        (widget--indent widget)
        (insert line)))
    (insert ?\n)))

(defun widget-documentation-string-action (widget &rest _)
  "Show the rest of the documentation WIDGET, or hide it."
  (let ((parent (widget-get widget :parent)))
    (widget-put parent :documentation-shown (not (widget-get parent :documentation-shown))))
  (widget-value-set widget (widget-value widget)))

;;;; Moving and pressing

(defun widget-at (&optional position)
  "Return the button or field at POSITION, by default at point."
  (or (get-char-property (or position (point)) 'button) (widget-field-at position)))

(defun widget-tabable-at (&optional position)
  "Return the button or field at POSITION, unless its `:tab-order' is negative."
  (let ((widget (widget-at position)))
    (and widget (>= (or (widget-get widget :tab-order) 0) 0) widget)))

(defun widget-map-buttons (function &optional buffer argument)
  "Call FUNCTION with each button of BUFFER and ARGUMENT, until it returns non-nil."
  (with-current-buffer (or buffer (current-buffer))
    (seq-some (lambda (overlay)
                (when-let ((button (overlay-get overlay 'button)))
                  (funcall function button argument)))
              (overlays-in (point-min) (point-max))))
  nil)

(defun widget--stops ()
  "Return the positions at which the buttons and fields of this buffer start, in order."
  (let ((starts (mapcar (lambda (overlay)
                          (and (or (overlay-get overlay 'button) (consp (overlay-get overlay 'field)))
                               (widget-tabable-at (overlay-start overlay))
                               (overlay-start overlay)))
                        (overlays-in (point-min) (point-max)))))
    (sort (delete-dups (delq nil starts)) #'<)))

(defun widget-echo-help (position)
  "Show the `:help-echo' of the widget at POSITION as a message."
  (let* ((widget (widget-at position))
         (help (and widget (widget-get widget :help-echo)))
         (text (if (functionp help) (funcall help widget) (eval help t))))
    (when text
      (message "%s" text))))

(defun widget-move (count &optional quietly)
  "Move to the COUNTth button or field ahead, or back if COUNT is negative.
Motion goes round at the ends of the buffer.  Unless QUIETLY, show its help."
  (let* ((stops (or (widget--stops) (error "No buttons or fields found")))
         (passed (seq-count (lambda (stop) (<= stop (point))) stops)))
    (unless (= count 0)
      (goto-char (nth (mod (+ passed count (if (or (> count 0) (widget-tabable-at)) -1 0)) (length stops))
                      stops)))
    (unless quietly
      (widget-echo-help (point)))
    (run-hooks 'widget-move-hook)))

(defun widget-forward (count)
  "Move forward over COUNT buttons or fields."
  (interactive "p")
  (run-hooks 'widget-forward-hook)
  (widget-move count))

(defun widget-backward (count)
  "Move back over COUNT buttons or fields."
  (interactive "p")
  (run-hooks 'widget-backward-hook)
  (widget-move (- count)))

(defun widget-button-press (position &optional event)
  "Press the button at POSITION, if there is one; EVENT is passed on to it."
  (interactive "d")
  (when-let ((button (get-char-property position 'button)))
    (widget-apply-action button event)))

(defvar widget-keymap
  (define-keymap "TAB" 'widget-forward "M-TAB" 'widget-backward "S-<tab>" 'widget-backward
    "<backtab>" 'widget-backward "RET" 'widget-button-press)
  "The keys for a buffer of widgets.")

(defvar widget-text-keymap
  (define-keymap :keymap (copy-keymap widget-keymap) "C-e" 'widget-end-of-line)
  "The keys for a field of several lines.")

(defvar widget-field-keymap
  (define-keymap :keymap (copy-keymap widget-text-keymap)
    "M-TAB" 'widget-complete "C-k" 'widget-kill-line "RET" 'widget-field-activate)
  "The keys for a field of one line.")

(defvar widget-key-sequence-map (make-composed-keymap nil widget-field-keymap)
  "The keys for a field that holds a key sequence.")

(widget-put (get 'editable-field 'widget-type) :keymap widget-field-keymap)
(widget-put (get 'text 'widget-type) :keymap widget-text-keymap)

(provide 'widget-buttons)
;;; widget-buttons.el ends here
