(custom-set-variables
 '(fill-column 100)
 '(kill-ring-max 200)
 '(kiln-shelves 4)
 '(recentf-max-saved-items 99)
 '(savehist-autosave-interval 30)
 '(sentence-end-double-space nil)
 '(show-paren-delay (/ 1.0 4)))
