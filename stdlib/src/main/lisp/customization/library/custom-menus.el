;;; custom-menus.el --- labels and menus for customization groups  -*- lexical-binding: t -*-

;;; Code:

(defcustom custom-unlispify-remove-prefixes nil
  "Whether a label made from a symbol leaves out the prefix of its group."
  :type 'boolean
  :group 'custom-menu)

(defcustom custom-unlispify-menu-entries t
  "Whether menus show words, such as \"Fill Column\", in place of symbols."
  :type 'boolean
  :group 'custom-menu)

(defcustom custom-unlispify-tag-names t
  "Whether labels show words, such as \"Fill Column\", in place of symbols."
  :type 'boolean
  :group 'custom-buffer)

(defcustom custom-menu-sort-alphabetically nil
  "Whether a group's menu is sorted by name."
  :type 'boolean
  :group 'custom-menu)

(defcustom custom-menu-order-groups 'first
  "Where subgroups go in a group's menu."
  :type '(choice (const first) (const last) (const :tag "Among the other members" nil))
  :group 'custom-menu)

(defvar custom-prefix-list nil
  "The prefixes that `custom-unlispify-remove-prefixes' is about.")

(defun custom-prefix-add (group prefixes)
  "Return PREFIXES with that of GROUP in front."
  (cons (or (get group 'custom-prefix) (format "%s-" group)) prefixes))

(defun custom-menus--words (symbol)
  "Return the name of SYMBOL as capitalized words."
  (let ((name (symbol-name symbol))
        (prefixes (and custom-unlispify-remove-prefixes custom-prefix-list)))
    (while (and prefixes (not (string-prefix-p (car prefixes) name)))
      (pop prefixes))
    (capitalize (replace-regexp-in-string "[-/]+" " " (substring name (length (car prefixes)))))))

(defun custom-unlispify-menu-entry (symbol &optional no-suffix)
  "Return the text of a menu entry for SYMBOL: its tag, or its name in words.
It ends in dots unless NO-SUFFIX is non-nil."
  (let ((suffix (if no-suffix "" "...")))
    (cond ((not custom-unlispify-menu-entries) (symbol-name symbol))
          ((get symbol 'custom-tag) (concat (get symbol 'custom-tag) suffix))
          (t (propertize (concat (custom-menus--words symbol) suffix) 'custom-data symbol)))))

(defun custom-unlispify-tag-name (symbol)
  "Return a label for SYMBOL: its tag, or its name in words."
  (let ((custom-unlispify-menu-entries custom-unlispify-tag-names))
    (custom-unlispify-menu-entry symbol t)))

(defun custom-menus--group-p (member)
  "Whether MEMBER, of the form (SYMBOL KIND), is a subgroup."
  (eq (nth 1 member) 'custom-group))

(defun custom-group-members (group groups-only)
  "Return the members of GROUP, each (SYMBOL KIND); only subgroups if GROUPS-ONLY."
  (mapcan (lambda (member)
            (and (or (not groups-only) (custom-menus--group-p member)) (list member)))
          (get group 'custom-group)))

(defun custom-sort-items (members by-name groups-place)
  "Return a sorted copy of MEMBERS, each (SYMBOL KIND).
BY-NAME non-nil orders them by name.  GROUPS-PLACE is `first', `last' or nil,
and says where subgroups go."
  (let ((rank (lambda (member)
                (if (and groups-place (custom-menus--group-p member))
                    (if (eq groups-place 'first) -1 1)
                  0))))
    (sort (copy-sequence members)
          (lambda (one other)
            (let ((difference (- (funcall rank one) (funcall rank other))))
              (if (zerop difference)
                  (and by-name (string< (car one) (car other)))
                (< difference 0)))))))

(defun custom-menus--entry (member)
  "Return the menu entry for MEMBER, of the form (SYMBOL KIND)."
  (let* ((symbol (car member))
         (label (custom-unlispify-menu-entry symbol))
         (type (get symbol 'custom-type)))
    (cond ((custom-menus--group-p member)
           (list (custom-unlispify-menu-entry symbol t) :filter (custom-menus--filter symbol)))
          ((eq (nth 1 member) 'custom-face)
           (vector label `(customize-face ',symbol) t))
          ((eq (or (car-safe type) type) 'boolean)
           (vector label `(customize-variable ',symbol) :style 'toggle :selected symbol))
          (t (vector label `(customize-variable ',symbol) t)))))

(defun custom-menus--filter (group)
  "Return a menu filter that makes the entries of GROUP when they are needed."
  `(lambda (&rest _) (cdr (custom-menu-create ',group))))

;;;###autoload
(defun custom-menu-create (group)
  "Return a menu of GROUP and its members, in the form that `easy-menu-define' takes."
  (custom-load-symbol group)
  (let ((whole (vector (custom-unlispify-menu-entry group) `(customize-group ',group) t))
        (title (custom-unlispify-menu-entry group t))
        (custom-prefix-list (custom-prefix-add group custom-prefix-list)))
    `(,title ,whole "--"
             ,@(mapcar #'custom-menus--entry
                       (custom-sort-items (get group 'custom-group)
                                          custom-menu-sort-alphabetically
                                          custom-menu-order-groups)))))

;;;###autoload
(defun customize-menu-create (group &optional name)
  "Return a menu of GROUP, called NAME or \"Customize\", that is filled when shown."
  (list (or name "Customize") :filter (custom-menus--filter group)))

(provide 'custom-menus)
;;; custom-menus.el ends here
