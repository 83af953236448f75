;;; easymenu.el --- menus as keymaps  -*- lexical-binding: t -*-

(defun easy-menu--event (name)
  "Return the event for the item called NAME."
  (if (stringp name) (intern name) name))

(defun easy-menu--properties (keywords)
  "Return the `menu-item' properties for the KEYWORDS of an item or a menu."
  (let (properties)
    (while keywords
      (let ((keyword (pop keywords)) (value (pop keywords)))
        (pcase keyword
          ((or :active :enable) (unless (eq value t) (setq properties `(:enable ,(or value ''nil) ,@properties))))
          ((or :included :visible) (unless (eq value t) (setq properties `(:visible ,(or value ''nil) ,@properties))))
          ((or :help :keys :key-sequence :filter) (setq properties `(,@properties ,keyword ,value))))))
    properties))

(defun easy-menu--leading-keywords (items)
  "Return the keywords and values at the start of ITEMS."
  (and (keywordp (car items))
       `(,(car items) ,(cadr items) ,@(easy-menu--leading-keywords (cddr items)))))

(defun easy-menu--command (callback)
  "Return CALLBACK as a binding: a form becomes a command."
  (if (or (symbolp callback) (functionp callback) (keymapp callback) (arrayp callback))
      callback
    (let ((command (make-symbol "menu-function")))
      (fset command (eval `(lambda () (interactive) ,callback) t))
      command)))

(defun easy-menu--entry (item)
  "Return the keymap entry for ITEM: a text, a vector or a submenu."
  (pcase item
    ((pred stringp)
     (if (string-match-p "\\`-+\\'" item)
         (list nil 'menu-item "--")
       (list (intern item) 'menu-item item)))
    ((pred vectorp)
     (pcase-let* ((`(,name ,callback . ,rest) (append item nil))
                  (keywords (if (and rest (not (keywordp (car rest)))) (list :active (car rest)) rest))
                  (label (or (plist-get keywords :label) name))
                  (style (plist-get keywords :style)))
       `(,(easy-menu--event name) menu-item
         ,(if (plist-get keywords :suffix) `(concat ,label " " ,(plist-get keywords :suffix)) label)
         ,(easy-menu--command callback)
         ,@(and (memq style '(toggle radio))
                `(:button (,(if (eq style 'toggle) :toggle :radio) . ,(plist-get keywords :selected))))
         ,@(easy-menu--properties keywords))))
    ((pred keymapp) (easy-menu--entry (cons (keymap-prompt item) item)))
    (`(,name . ,(and (pred keymapp) map)) (list (easy-menu--event name) 'menu-item name map))
    (`(,name . ,items)
     (let ((keywords (easy-menu--leading-keywords items)))
       `(,(easy-menu--event name) menu-item ,(or (plist-get keywords :label) name)
         ,(easy-menu-create-menu name items) ,@(easy-menu--properties keywords))))
    (_ (error "Invalid menu item in easymenu"))))

(defun easy-menu-create-menu (name items)
  "Return a keymap called NAME for the menu ITEMS."
  (let (entries)
    (dolist (item (remq nil (nthcdr (length (easy-menu--leading-keywords items)) items)))
      (let ((entry (easy-menu--entry item))
            (number 0))
        (let ((event (car entry)))
          (while (assq (car entry) entries)
            (setcar entry (intern (format "%s-%d" event (setq number (1+ number)))))))
        (push entry entries)))
    (append (make-sparse-keymap name) (nreverse entries))))

(defun easy-menu-do-define (symbol keymaps docstring menu)
  "Make MENU the value of SYMBOL, with DOCSTRING, and put it in the bar of KEYMAPS."
  (let ((entry (easy-menu--entry menu)))
    (when symbol
      (set symbol (nth 3 entry))
      (put symbol 'variable-documentation docstring))
    (dolist (keymap (if (keymapp keymaps) (list keymaps) keymaps))
      (define-key keymap (vector 'menu-bar (easy-menu--event (downcase (format "%s" (car menu)))))
        (cdr entry)))))

(defmacro easy-menu-define (symbol keymaps docstring menu)
  "Define SYMBOL, with DOCSTRING, as MENU, and put it in the menu bar of KEYMAPS.
MENU is a title followed by items.  An item is a text, a submenu, or a
vector [NAME COMMAND KEYWORD VALUE...]."
  (declare (indent defun))
  `(progn ,@(and symbol `((defvar ,symbol nil ,docstring)))
          (easy-menu-do-define ',symbol ,keymaps ,docstring ,menu)))

(defun easy-menu--find-event (keymap name)
  "Return the event of the item called NAME in KEYMAP, whatever its case."
  (catch 'found
    (map-keymap (lambda (event _binding)
                  (when (and (symbolp event) (string-equal (downcase (symbol-name event))
                                                           (downcase (format "%s" name))))
                    (throw 'found event)))
                keymap)
    (easy-menu--event name)))

(defun easy-menu-get-map (keymap path &optional _to-modify)
  "Return the menu at PATH in KEYMAP, or in the global menu bar, making it if need be."
  (let ((map (cond ((null keymap) (lookup-key (current-global-map) [menu-bar]))
                   ((keymapp keymap) keymap)
                   (t (symbol-value keymap)))))
    (dolist (name path map)
      (let ((key (vector (easy-menu--find-event map name))))
        (unless (keymapp (lookup-key map key))
          (define-key-after map key (list 'menu-item name (make-sparse-keymap))))
        (setq map (lookup-key map key))))))

(defun easy-menu-add-item (keymap path item &optional before)
  "Add ITEM to the menu at PATH in KEYMAP, last or ahead of the item called BEFORE."
  (let* ((map (jelisp--keymap (easy-menu-get-map keymap path)))
         (entry (easy-menu--entry (if (symbolp item) (symbol-value item) item)))
         (next (and before (easy-menu--find-event map before)))
         (old (and (car entry) (not before) (assq (car entry) (cdr map)))))
    (if old
        (setcdr old (cdr entry))
      (when (car entry)
        (define-key map (vector (car entry)) nil t))
      (while (and (consp (cdr map))
                  (not (eq (cadr map) 'keymap))
                  (not (and next (eq (car-safe (cadr map)) next))))
        (setq map (cdr map)))
      (push entry (cdr map)))))

(defun easy-menu-change (path name items &optional before keymap)
  "Make ITEMS the submenu NAME at PATH; see `easy-menu-add-item' for BEFORE and KEYMAP."
  (easy-menu-add-item keymap path (cons name items) before))

(defun easy-menu-item-present-p (keymap path name)
  "Return (NAME . BINDING) if the menu at PATH in KEYMAP has an item NAME."
  (let* ((map (jelisp--keymap (easy-menu-get-map keymap path)))
         (entry (assq (easy-menu--find-event map name) (cdr map))))
    (and entry (cons name (cdr entry)))))

(defun easy-menu-remove-item (keymap path name)
  "Remove the item NAME from the menu at PATH in KEYMAP, and return it."
  (let ((map (jelisp--keymap (easy-menu-get-map keymap path))))
    (prog1 (easy-menu-item-present-p map nil name)
      (define-key map (vector (easy-menu--find-event map name)) nil t))))

(defalias 'easy-menu-add #'ignore "Do nothing, as in Emacs: only XEmacs needed it.")
(defalias 'easy-menu-remove #'ignore "Do nothing, as in Emacs: only XEmacs needed it.")

(provide 'preloaded/easymenu)
(provide 'easymenu)
;;; easymenu.el ends here
