# Give a script arguments
# A signature is all it takes to get parsing, type checks and --help.

# Print a tide table. Try the arguments `6 --feet`, then `six`, then `--help`.
def main [
    tides: int = 4 # How many tides to list
    --feet # Give heights in feet, not metres
] {
    let scale = if $feet { 3.281 } else { 1 }
    1..$tides | each {|number|
        let tide = if $number mod 2 == 1 { {water: high, height: 3.8} } else { {water: low, height: 0.4} }
        $tide | update height { $in * $scale | math round --precision 1 }
    }
}
