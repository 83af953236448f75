;;; rx-names.el --- the vocabulary of rx  -*- lexical-binding: t -*-

(defconst rx--constants
  '(((nonl not-newline any) atom ".")
    ((anychar anything) atom "[^z-a]")
    ((unmatchable) sequence "\\`a\\`")
    ((bol line-start) leading "^")
    ((eol line-end) trailing "$")
    ((bos string-start bot buffer-start) atom "\\`")
    ((eos string-end eot buffer-end) atom "\\'")
    ((point) atom "\\=")
    ((bow word-start) atom "\\<")
    ((eow word-end) atom "\\>")
    ((word-boundary) atom "\\b")
    ((not-word-boundary) atom "\\B")
    ((symbol-start) atom "\\_<")
    ((symbol-end) atom "\\_>")
    ((not-wordchar) atom "\\W"))
  "The symbols that stand for a fixed regexp: each entry is (NAMES . FRAGMENT).")

(defconst rx--class-names
  '(((alnum alphanumeric) . alnum) ((alpha alphabetic letter) . alpha) ((ascii) . ascii)
    ((blank) . blank) ((cntrl control) . cntrl) ((digit numeric num) . digit)
    ((graph graphic) . graph) ((lower lower-case) . lower) ((multibyte) . multibyte)
    ((nonascii) . nonascii) ((print printing) . print) ((punct punctuation) . punct)
    ((space whitespace white) . space) ((unibyte) . unibyte) ((upper upper-case) . upper)
    ((word wordchar) . word) ((xdigit hex-digit hex) . xdigit))
  "The names of each character class.")

(defconst rx--operator-names
  '(((seq : and sequence) . seq) ((or |) . or) ((any in char) . any) ((not-char) . not-char)
    ((not) . not) ((intersection) . intersection)
    ((zero-or-more 0+) . zero-or-more) ((one-or-more 1+) . one-or-more)
    ((zero-or-one opt optional) . zero-or-one)
    ((*) . *) ((+) . +) ((\? ?\s) . \?) ((*?) . *?) ((+?) . +?) ((\?? ??) . \??)
    ((=) . =) ((>=) . >=) ((**) . **) ((repeat) . repeat)
    ((minimal-match) . minimal-match) ((maximal-match) . maximal-match)
    ((group submatch) . group) ((group-n submatch-n) . group-n) ((backref) . backref)
    ((syntax) . syntax) ((not-syntax) . not-syntax) ((category) . category)
    ((literal) . literal) ((regexp regex) . regexp) ((eval) . eval))
  "The names of each operator.  A question mark may reach rx as a character.")

(defconst rx--syntax-letters
  '((character-quote . ?/) (close-parenthesis . ?\)) (comment-delimiter . ?!)
    (comment-end . ?>) (comment-start . ?<) (escape . ?\\) (expression-prefix . ?')
    (open-parenthesis . ?\() (paired-delimiter . ?$) (punctuation . ?.)
    (string-delimiter . ?|) (string-quote . ?\") (symbol . ?_) (whitespace . ?-) (word . ?w))
  "The letter of each syntax class.")

(defconst rx--category-letters
  '((alpha-numeric-two-byte . ?A) (arabic . ?b) (ascii . ?a) (base . ?.) (base-vowel . ?1)
    (can-break . ?|) (chinese . ?c) (chinese-two-byte . ?C) (chinse-two-byte . ?C)
    (combining-diacritic . ?^) (consonant . ?0) (cyrillic . ?y) (cyrillic-two-byte . ?Y)
    (digit . ?6) (ethiopic . ?e) (greek . ?g) (greek-two-byte . ?G) (hebrew . ?w)
    (indian . ?i) (indian-two-byte . ?I) (japanese . ?j) (japanese-hiragana-two-byte . ?H)
    (japanese-katakana . ?k) (japanese-katakana-two-byte . ?K) (japanese-roman . ?r)
    (korean . ?h) (korean-hangul-two-byte . ?N) (lao . ?o) (latin . ?l)
    (lower-diacritical-mark . ?3) (not-at-beginning-of-line . ?>) (not-at-end-of-line . ?<)
    (semivowel-lower . ?9) (space-for-indent . ?\s) (strong-left-to-right . ?L)
    (strong-right-to-left . ?R) (symbol . ?5) (thai . ?t) (tibetan . ?q) (tone-mark . ?4)
    (upper-diacritical-mark . ?2) (vietnamese . ?v) (vowel-modifying-diacritical-mark . ?7)
    (vowel-sign . ?8))
  "The letter of each character category.")

(defun rx--meaning (name table)
  "Return what NAME means in TABLE, whose entries are (NAMES . MEANING)."
  (while (and table (not (memq name (caar table))))
    (setq table (cdr table)))
  (cdar table))

(defun rx--reserved-p (name)
  "Return non-nil if rx itself gives NAME a meaning."
  (or (rx--meaning name rx--constants)
      (rx--meaning name rx--class-names)
      (rx--meaning name rx--operator-names)))

(provide 'rx-names)
