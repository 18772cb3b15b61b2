# An attribute has to be a command. These serve a file that does not import std/testing.
alias "attr test" = echo
alias "attr ignore" = echo
alias "attr strategy" = echo
alias "attr before-all" = echo
alias "attr before-each" = echo
alias "attr after-each" = echo
alias "attr after-all" = echo
