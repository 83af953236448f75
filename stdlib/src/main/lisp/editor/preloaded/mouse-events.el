;;; mouse-events.el --- the parts of a mouse event  -*- lexical-binding: t -*-

;;; Commentary:

;; No mouse sends events here, but they are plain lists that tests can make:
;; (TYPE POSITION [END-POSITION] [CLICKS]).

;;; Code:

(defun mouse-event-p (object)
  "Return non-nil if OBJECT is an event of one of the mouse's buttons, or of its motion."
  (memq (event-basic-type object) '(mouse-1 mouse-2 mouse-3 mouse-movement)))

(defun mouse-movement-p (object)
  "Return t if OBJECT is an event of the mouse's motion."
  (eq (car-safe object) 'mouse-movement))

(defmacro track-mouse (&rest body)
  "Run BODY with the variable `track-mouse' set."
  (declare (indent 0))
  `(let ((track-mouse t)) ,@body))

(defun event-start (event)
  "Return the position at which EVENT began.  That of a key is point, in no window."
  (if (consp event) (nth 1 event) (list nil (point) (cons 0 0) 0)))

(defun event-end (event)
  "Return the position at which EVENT ended."
  (if (and (consp event) (consp (nth 2 event))) (nth 2 event) (event-start event)))

(defun event-click-count (event)
  "Return how many clicks in a row EVENT stands for."
  (if (and (consp event) (integerp (nth 2 event))) (nth 2 event) 1))

(defun posn-window (position)
  "Return the window of POSITION."
  (car position))

(defun posn-area (position)
  "Return the symbol for the part of the window at POSITION, or nil for its text."
  (let ((place (nth 1 position)))
    (when (consp place) (setq place (car place)))
    (and (symbolp place) place)))

(defun posn-point (position)
  "Return the place in the buffer of POSITION, or nil if it has none."
  (or (nth 5 position) (and (integerp (nth 1 position)) (nth 1 position))))

(defun posn-x-y (position)
  "Return the pixel of POSITION, as (X . Y)."
  (nth 2 position))

(defun posn-timestamp (position)
  "Return the time of POSITION, in milliseconds."
  (nth 3 position))

(defun posn-string (position)
  "Return the displayed string at POSITION, as (STRING . INDEX), or nil."
  (and (stringp (car-safe (nth 4 position))) (nth 4 position)))

(defun posn-image (position)
  "Return the picture at POSITION, or nil."
  (nth 7 position))

(defun posn-object (position)
  "Return the picture or else the displayed string at POSITION."
  (or (posn-image position) (posn-string position)))

(provide 'preloaded/mouse-events)
;;; mouse-events.el ends here
