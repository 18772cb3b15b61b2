# Tide tables for two harbours that do not exist.

const HARBOURS = {
    pebble-cove: {high_hour: 4, range: 340}
    gull-point: {high_hour: 9, range: 520}
}

# List the harbours that have a tide table.
export def harbours []: nothing -> list<string> {
    $HARBOURS | columns
}

# Give the height of the water at each hour of the morning, in centimetres.
export def forecast [
    harbour: string # One of those that `harbours` lists
    --spring # At a spring tide, when the water rises further
]: nothing -> table<hour: int, height: int> {
    if $harbour not-in (harbours) {
        error make {msg: $"There is no tide table for ($harbour)"}
    }
    let place = $HARBOURS | get $harbour
    let range = if $spring { $place.range * 1.2 } else { $place.range }
    0..11 | each {|hour|
        let swing = ($hour - $place.high_hour) * 30 | math cos --degrees
        {hour: $hour, height: (30 + $range * (1 + $swing) / 2 | math round | into int)}
    }
}
