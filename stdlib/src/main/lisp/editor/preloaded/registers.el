;;; registers.el --- named places for text, numbers and positions  -*- lexical-binding: t -*-

(require 'preloaded/gv)

(defvar register-alist nil
  "Alist from the name of each register, a character, to its contents.")

(defvar register-separator nil
  "The register whose text goes between the pieces added to another, or nil.")

(defun get-register (register)
  "Return the contents of REGISTER, or nil."
  (cdr (assq register register-alist)))

(defun set-register (register value)
  "Store VALUE in REGISTER and return it."
  (setf (alist-get register register-alist) value))

(gv-define-simple-setter get-register set-register)

(defun registerv-make (data &rest functions)
  "Return a value for a register that holds DATA and knows how to use it.
FUNCTIONS are :print-func, :jump-func and :insert-func, each called with DATA."
  (record 'registerv data (plist-get functions :print-func) (plist-get functions :jump-func)
          (plist-get functions :insert-func)))

(defun registerv-p (object)
  "Return t if OBJECT comes from `registerv-make'."
  (eq (type-of object) 'registerv))

(defun registerv-data (value)
  "Return the data of VALUE, which comes from `registerv-make'."
  (unless (registerv-p value)
    (signal 'wrong-type-argument (list 'registerv value)))
  (aref value 1))

(defun register--use (value slot action)
  "Call the function in SLOT of VALUE with its data; ACTION says what that does."
  (funcall (or (aref value slot) (error "Don't know how to %s register value %S" action value))
           (registerv-data value)))

(defun point-to-register (register &optional _arg)
  "Store the position of point in REGISTER."
  (interactive "cPoint to register: ")
  (set-register register (point-marker)))

(defun jump-to-register (register &optional _delete)
  "Go to the position, or visit the file, that REGISTER holds."
  (interactive "cJump to register: ")
  (pcase (get-register register)
    ((and (pred markerp) marker)
     (switch-to-buffer (or (marker-buffer marker)
                           (user-error "That register's buffer no longer exists")))
     (goto-char marker))
    ((and (pred registerv-p) value) (register--use value 3 "jump to"))
    (`(file . ,name) (find-file name))
    (_ (user-error "Register doesn't contain a buffer position or configuration"))))

(defalias 'register-to-point #'jump-to-register)

(defun copy-to-register (register start end &optional delete-flag region)
  "Store the text from START to END in REGISTER; with DELETE-FLAG, delete it.
With REGION, take the text of the region instead."
  (interactive "cCopy to register: \nr\nP")
  (set-register register (filter-buffer-substring (if region (region-beginning) start) (if region (region-end) end)
                                                  delete-flag))
  nil)

(defun register--extend (register start end delete in-front)
  "Add the text from START to END to REGISTER, IN-FRONT or behind; maybe DELETE it."
  (let ((old (get-register register)))
    (unless (string-or-null-p old)
      (user-error "Register does not contain text"))
    (let ((pieces (remq nil (list old (filter-buffer-substring start end delete)))))
      (set-register register (mapconcat #'identity (if in-front (nreverse pieces) pieces)
                                        (or (get-register register-separator) "")))
      nil)))

(defun append-to-register (register start end &optional delete-flag)
  "Add to the end of REGISTER the text from START to END; with DELETE-FLAG, delete it."
  (interactive "cAppend to register: \nr\nP")
  (register--extend register start end delete-flag nil))

(defun prepend-to-register (register start end &optional delete-flag)
  "Add to the front of REGISTER the text from START to END; with DELETE-FLAG, delete it."
  (interactive "cPrepend to register: \nr\nP")
  (register--extend register start end delete-flag t))

(defun number-to-register (number register)
  "Store NUMBER in REGISTER.  If it is nil, move over a number and store that."
  (interactive "P\ncNumber to register: ")
  (set-register register
                (cond (number (prefix-numeric-value number))
                      ((re-search-forward "\\=\\s-*-?[0-9]+" nil t) (string-to-number (match-string 0)))
                      (t 0))))

(defun increment-register (prefix register)
  "Add the number PREFIX to the number in REGISTER, or the region to its text."
  (interactive "P\ncIncrement register: ")
  (pcase (get-register register)
    ((and (pred numberp) old) (set-register register (+ old (prefix-numeric-value prefix))))
    ((pred string-or-null-p) (append-to-register register (region-beginning) (region-end) prefix))
    (_ (user-error "Register does not contain a number or text"))))

(defun insert-register (register &optional after)
  "Insert the contents of REGISTER, with point before them and the mark AFTER.
If AFTER is non-nil, it is the other way round."
  (interactive "*cInsert register: \nP")
  (let ((value (get-register register)))
    (push-mark)
    (cond ((stringp value) (insert value))
          ((registerv-p value) (register--use value 4 "insert"))
          ((number-or-marker-p value) (insert (number-to-string (+ value 0))))
          ((stringp (car-safe value)) (insert-rectangle value))
          (t (user-error "Register does not contain text")))
    (unless after
      (exchange-point-and-mark))))

(provide 'register)
(provide 'preloaded/registers)
;;; registers.el ends here
