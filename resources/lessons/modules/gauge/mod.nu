# A pretend instrument. It is slow, and notes each use in gauge.log.

def wait-for-answer [question: string] {
    $"($question)\n" | save --append gauge.log
    sleep 15ms
}

# Give the level of the sea, in centimetres.
export def level []: nothing -> int {
    wait-for-answer level
    23
}

# Give the temperature of a pool, in degrees.
export def temperature [pool: string]: nothing -> int {
    wait-for-answer $pool
    5 + ($pool | str length)
}
