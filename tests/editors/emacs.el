;;; Drives Eglot on levels.trains. run.sh sets up what it needs. -*- lexical-binding: t -*-
(require 'eglot)

(defun await (claim holds)
  "Wait until HOLDS, doing what Emacs does when it is idle, since a batch never is."
  (with-timeout (30 (error "Emacs: not seen: %s" claim))
    (while (not (funcall holds))
      (run-hooks 'post-command-hook)
      (when (eglot-current-server)
        (eglot--signal-textDocument/didChange)
        (flymake-start))
      (accept-process-output nil 0.2)))
  (message "Emacs: %s" claim))

(defun errors ()
  (seq-filter (lambda (found) (eq (flymake-diagnostic-type found) 'eglot-error)) (flymake-diagnostics)))

(setq create-lockfiles nil)
(await "the server starts" #'eglot-current-server)

(search-forward "Junction-Port")
(delete-char -1)
(insert "d")
(await "a mistake is marked" #'errors)

(eglot-execute (eglot-current-server) (car (eglot-code-actions (point))))
(await "its fix mends it" (lambda () (and (not (errors)) (string-search "Junction-Port" (buffer-string)))))

(eglot-shutdown (eglot-current-server))
