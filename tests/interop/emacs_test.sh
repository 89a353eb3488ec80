# In Emacs with Eglot, set up by the manual's lines, an error appears and a rename crosses files.
source "$(dirname "$0")/editors.sh"
need_program emacs
emacs --batch -f package-initialize -l eglot 2>/dev/null || skip 'Eglot is not installed'

lines_for elisp >"$SCRATCH/init.el"
cat >"$SCRATCH/steps.el" <<'END'
(defun wait-for (what holds)
  (let ((tries 400))
    (while (not (funcall holds))
      (when (< (setq tries (1- tries)) 0) (error "Waited in vain for %s" what))
      (accept-process-output nil 0.05))))
(require 'eglot)
(setq eglot-confirm-server-initiated-edits nil eglot-confirm-server-edits nil make-backup-files nil)
(fset 'y-or-n-p #'always)
(find-file "part.inc")
(run-hooks 'post-command-hook)
(wait-for "the server" #'eglot-current-server)
(search-forward "SIZE")
(insert "S")
;; A batch run is never idle, so what Eglot does when idle is asked for.
(eglot--signal-textDocument/didChange)
(flymake-start)
(wait-for "the error" #'flymake-diagnostics)
(let ((found (car (flymake-diagnostics))))
  (cl-assert (equal "SIZES" (buffer-substring (flymake-diagnostic-beg found) (flymake-diagnostic-end found)))))
(delete-char -1)
(eglot--signal-textDocument/didChange)
(eglot-rename "WIDTH")
(save-some-buffers t)
END
timeout 100 emacs --batch -f package-initialize -l "$SCRATCH/init.el" -l "$SCRATCH/steps.el" </dev/null
expect_renamed
