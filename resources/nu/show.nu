# Prints a value as Nushell prints a script's last.
def __tidepool_show [] {
    print
}
