;;; customize-commands.el --- what the Customize commands refuse  -*- lexical-binding: t -*-

(example "option-nil" (customize-option nil))
(example "option-void" (customize-variable 'no-such-option))
(example "face-invalid" (customize-face 'no-such-face))
(example "apropos-nothing" (customize-apropos "zzzqq"))
(example "apropos-no-words" (customize-apropos '("zzzqq" "qqzzz")))
(example "apropos-no-options" (customize-apropos-options "zzzqq"))
(example "apropos-no-faces" (customize-apropos-faces "zzzqq"))
(example "apropos-no-groups" (customize-apropos-groups "zzzqq"))
(example "saved-nothing" (customize-saved))
(example "unsaved-nothing" (customize-unsaved))
(example "changed-nothing" (customize-changed "99.1"))
(example "changed-no-version" (customize-changed "x"))
(example "commands"
  (mapcar #'commandp '(customize customize-group customize-option customize-variable customize-face
                       customize-browse customize-apropos customize-changed customize-saved
                       customize-unsaved)))
