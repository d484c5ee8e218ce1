dependencies:
  glyphwire:
    path: ../../.. # In a project of your own, `git:` and the repository's URL.
