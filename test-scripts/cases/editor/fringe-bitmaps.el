;;; fringe-bitmaps.el --- fringe bitmaps, which a terminal-only Emacs does not keep  -*- lexical-binding: t -*-

(example "defining-and-destroying"
  (list (define-fringe-bitmap 'dot [0 24 24 0])
        (and (fringe-bitmap-p 'dot) (memq 'dot fringe-bitmaps))
        (set-fringe-bitmap-face 'dot 'bold)
        (destroy-fringe-bitmap 'dot)
        (fringe-bitmap-p 'dot)
        fringe-bitmaps))

(example "refusals"
  (mapcar (lambda (form) (condition-case e (eval form t) (error e)))
          '((define-fringe-bitmap "dot" [1])
            (define-fringe-bitmap 'dot 1)
            (define-fringe-bitmap 'dot [1] nil 17)
            (define-fringe-bitmap 'dot [1] nil nil 'sideways)
            (set-fringe-bitmap-face 'never-defined))))
