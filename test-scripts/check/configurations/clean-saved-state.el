(("~/notes.org" . 120) ("~/todo.org" . 1))
