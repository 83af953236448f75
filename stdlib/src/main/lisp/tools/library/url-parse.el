;;; url-parse.el --- split a URL into its parts and join them again  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct (url (:constructor nil)
                   (:constructor url-parse-make-urlobj
                                 (&optional type user password host portspec filename
                                            target attributes fullness))
                   (:copier nil))
  "The parts of a URL.  FILENAME includes the query, and TARGET is the fragment."
  type user password host portspec filename target attributes fullness
  silent (use-cookies t) (asynchronous t))

(defconst url-parse--default-ports '(("http" . 80) ("https" . 443) ("ftp" . 21) ("file" . 21))
  "The port that each scheme uses unless a URL names another.")

(defun url-port (url)
  "Return the port of the parsed URL, or the usual one for its scheme."
  (or (url-portspec url)
      (and (url-type url) (alist-get (url-type url) url-parse--default-ports 0 nil #'equal))))

(gv-define-setter url-port (port url) `(setf (url-portspec ,url) ,port))

(defun url-path-and-query (url)
  "Return (PATH . QUERY) for the parsed URL; QUERY is nil if there is none."
  (let* ((whole (url-filename url))
         (mark (and whole (string-search "?" whole))))
    (if mark
        (cons (substring whole 0 mark) (substring whole (1+ mark)))
      (list whole))))

(defun url-port-if-non-default (url)
  "Return the port of the parsed URL, unless it is the usual one for its scheme."
  (and (not (eql (url-portspec url) (cdr (assoc (url-type url) url-parse--default-ports))))
       (url-portspec url)))

;;;###autoload
(defun url-generic-parse-url (text)
  "Return a `url' structure with the parts of TEXT, which may be nil."
  (if (not text)
      (url-parse-make-urlobj)
    (save-match-data
      (string-match
       (concat "\\`\\(?:\\([a-zA-Z][-+.a-zA-Z0-9]*\\):\\)?"
               "\\(?://\\(?:\\([^:/?#@]*\\)\\(?::\\([^/?#@]*\\)\\)?@\\)?"
               "\\(\\[[^]/?#]*]\\|[^:/?#]*\\)\\(?::\\([0-9]+\\)?\\)?\\)?"
               "\\([^#]*\\)\\(?:#\\(.*\\)\\)?")
       text)
      (pcase-let ((`(,scheme ,user ,password ,host ,port ,path ,fragment)
                   (mapcar (lambda (group) (match-string group text)) (number-sequence 1 7))))
        (url-parse-make-urlobj (and scheme (downcase scheme)) user password
                               (and host (downcase host)) (and port (string-to-number port))
                               path fragment nil (and host t))))))

;;;###autoload
(defun url-recreate-url (url)
  "Return the text of the parsed URL, without its port if that is the usual one."
  (cl-flet ((marked (before part &optional after)
              (and part (format "%s%s%s" before part (or after "")))))
    (let ((login (concat (url-user url) (marked ":" (url-password url)))))
      (concat (marked "" (url-type url) ":")
              (and (url-fullness url) "//")
              (and (> (length login) 0) (concat login "@"))
              (url-host url)
              (marked ":" (url-port-if-non-default url))
              (or (url-filename url) "/")
              (marked "#" (url-target url))))))

(provide 'url-parse)
