# Prints a value as Nushell prints a script's last. Collecting an external's output raises its failure.
def __tidepool_show [] {
    peek | metadata access {|metadata|
        if $metadata.peek.type == "byte stream" {
            let _ = (tee { print --raw --no-newline } | collect)
        } else { print }
    }
}
