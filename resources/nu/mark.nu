# Tells Tidepool that a block begins. It travels in the output, so that it keeps its place there.
# Loaded before the script, which therefore cannot redefine the commands that it uses.
def __tidepool_mark [block: int] {
    # Without --raw and a terminal, each print would start tput twice to ask for a width.
    print --raw --no-newline --stderr $"\e]7770;($block);(date now | into int)\a"
}

# No block has this number: Nushell has started, and parses the script next.
__tidepool_mark 999999
