;;; button.el --- stretches of text that carry an action  -*- lexical-binding: t -*-

;; A button is an overlay, or a marker into text whose properties make it one.
;; A button type is a symbol that the button's `category' property inherits from.

(defvar button-map (let ((map (make-sparse-keymap)))
                     (define-key map "\r" 'push-button)
                     map)
  "The keys that act on a button.")

(defvar button-buffer-map (let ((map (make-sparse-keymap)))
                            (define-key map "\t" 'forward-button)
                            (define-key map [backtab] 'backward-button)
                            map)
  "The keys that move between buttons.")

(setplist 'default-button `(type button face button mouse-face highlight keymap ,button-map
                                 action ignore evaporate t rear-nonsticky t))
(put 'button 'button-category-symbol 'default-button)

(defun button-category-symbol (type)
  "Return the symbol whose properties are the defaults for buttons of TYPE."
  (or (get type 'button-category-symbol) (error "Unknown button type `%s'" type)))

(defun define-button-type (name &rest properties)
  "Define NAME as a type of button with PROPERTIES, which may name a `supertype'."
  (declare (indent defun))
  (let* ((parent (or (plist-get properties 'supertype) (plist-get properties :supertype) 'button))
         (category (make-symbol (format "%s-button" name))))
    (setplist category (copy-sequence (symbol-plist (button-category-symbol parent))))
    (put name 'button-category-symbol category)
    (pcase-dolist (`(,key ,value) (seq-partition `(,@properties type ,name supertype ,parent) 2))
      (put category key value))
    name))

(defun button-type-get (type property)
  "Return the value of PROPERTY for buttons of TYPE."
  (get (button-category-symbol type) property))

(defun button-type-put (type property value)
  "Make VALUE the value of PROPERTY for buttons of TYPE."
  (put (button-category-symbol type) property value))

(defun button-type-subtype-p (type supertype)
  "Return t if TYPE is SUPERTYPE or inherits from it."
  (while (and type (not (eq type supertype)))
    (setq type (button-type-get type 'supertype)))
  (and type t))

(defun button--holder (button)
  "Return the buffer that holds the text BUTTON, a marker or a position."
  (and (markerp button) (marker-buffer button)))

(defun button-start (button)
  "Return the position where BUTTON starts."
  (if (overlayp button)
      (overlay-start button)
    (or (previous-single-property-change (1+ button) 'button (button--holder button)) (point-min))))

(defun button-end (button)
  "Return the position where BUTTON ends."
  (if (overlayp button)
      (overlay-end button)
    (or (next-single-property-change button 'button (button--holder button)) (point-max))))

(defun button-get (button property)
  "Return the value of PROPERTY of BUTTON."
  (cond ((overlayp button) (overlay-get button property))
        (button (get-text-property button property (button--holder button)))))

(defun button--stored (property &optional value)
  "Return the list of the property and value that stand for PROPERTY being VALUE."
  (pcase property
    ((or 'type :type) (list 'category (button-category-symbol value)))
    ('category (error "Button `category' property may not be set directly"))
    (_ (list property value))))

(defun button-put (button property value)
  "Give PROPERTY of BUTTON the VALUE."
  (let ((stored (button--stored property value)))
    (if (overlayp button)
        (apply #'overlay-put button stored)
      (add-text-properties (button-start button) (button-end button) stored (button--holder button)))
    value))

(defun button-type (button)
  "Return the type of BUTTON."
  (button-get button 'type))

(defun button-has-type-p (button type)
  "Return t if BUTTON is of TYPE or of one of its subtypes."
  (button-type-subtype-p (button-type button) type))

(defun button-label (button)
  "Return the text of BUTTON."
  (buffer-substring-no-properties (button-start button) (button-end button)))

(defun button-activate (button &optional use-mouse-action)
  "Call the `action' of BUTTON, or if USE-MOUSE-ACTION its `mouse-action'.
The argument is the button's `button-data', or else the button."
  (funcall (or (and use-mouse-action (button-get button 'mouse-action)) (button-get button 'action))
           (or (button-get button 'button-data) button)))

(defun button--stored-plist (properties)
  "Return the plist that a new button with PROPERTIES has, but for `button'."
  (let ((plist (mapcan (lambda (pair) (apply #'button--stored pair)) (seq-partition properties 2))))
    (if (plist-member plist 'category) plist `(category default-button ,@plist))))

(defun make-button (start end &rest properties)
  "Return a new overlay that makes a button with PROPERTIES from START to END."
  (let ((overlay (make-overlay start end nil t)))
    (dolist (pair (seq-partition `(button ,overlay ,@(button--stored-plist properties)) 2) overlay)
      (apply #'overlay-put overlay pair))))

(defun make-text-button (start end &rest properties)
  "Make the text from START to END a button with PROPERTIES, and return START.
If START is a string, return a copy of it that is a button."
  (let ((plist `(button ,(list t) ,@(button--stored-plist properties))))
    (if (stringp start)
        (apply #'propertize start plist)
      (add-text-properties start end plist)
      start)))

(defun insert-button (label &rest properties)
  "Insert LABEL as a button with PROPERTIES, and return its overlay."
  (insert label)
  (apply #'make-button (- (point) (length label)) (point) properties))

(defun insert-text-button (label &rest properties)
  "Insert LABEL as a button with the text PROPERTIES, and return where it starts."
  (insert label)
  (apply #'make-text-button (- (point) (length label)) (point) properties))

(defun buttonize (string callback &optional data help-echo)
  "Return STRING as a button that calls CALLBACK on DATA and shows HELP-ECHO."
  (make-text-button string nil 'action callback 'button-data data 'help-echo help-echo))

(defalias 'button-buttonize #'buttonize)

(defun buttonize-region (start end callback &optional data help-echo)
  "Make the text from START to END a button; see `buttonize'.
That explains CALLBACK, DATA and HELP-ECHO."
  (make-text-button start end 'action callback 'button-data data 'help-echo help-echo))

(defun button-at (position)
  "Return the button at POSITION, or nil."
  (let ((button (get-char-property position 'button)))
    (cond ((overlayp button) button)
          (button (copy-marker position t)))))

(defun next-button (position &optional count-current)
  "Return the first button after POSITION, or with COUNT-CURRENT at it."
  (jelisp--expect integer-or-marker-p position)
  (let ((found (and count-current (button-at position))))
    (while (and (not found) (< position (point-max)))
      (setq position (next-single-char-property-change position 'button)
            found (button-at position)))
    found))

(defun previous-button (position &optional count-current)
  "Return the last button before POSITION, or with COUNT-CURRENT at it."
  (let* ((current (button-at position))
         (found (and count-current current)))
    (when current
      (setq position (button-start current)))
    (while (and (not found) (> position (point-min)))
      (setq position (previous-single-char-property-change position 'button)
            found (button-at position)))
    found))

(defun push-button (&optional position use-mouse-action)
  "Activate the button at POSITION or point, and return t if there is one.
USE-MOUSE-ACTION is as in `button-activate'."
  (interactive)
  (when-let* ((button (button-at (or position (point)))))
    (button-activate button use-mouse-action)
    t))

(defun forward-button (count &optional wrap _display-message no-error)
  "Move to the COUNTth next button and return it; with WRAP, go round the buffer.
Signal an error if there is none, unless NO-ERROR."
  (interactive "p\nd\nd")
  (let ((step (if (< count 0) #'previous-button #'next-button))
        (edge (if (< count 0) (point-max) (point-min)))
        (button (button-at (point))))
    (dotimes (_ (abs count))
      (when (setq button (or (funcall step (point)) (and wrap (funcall step edge t))))
        (goto-char (button-start button))))
    (or button
        (unless no-error
          (user-error (if wrap "No buttons!" "No more buttons"))))))

(defun backward-button (count &optional wrap display-message no-error)
  "Move to the COUNTth previous button.
WRAP, DISPLAY-MESSAGE and NO-ERROR are as in `forward-button'."
  (interactive "p\nd\nd")
  (forward-button (- count) wrap display-message no-error))

(provide 'button)
(provide 'preloaded/button)
;;; button.el ends here
