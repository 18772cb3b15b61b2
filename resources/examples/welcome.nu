# Welcome to Tidepool. Press Run, or Ctrl/Cmd+Enter.
# This runs in a throwaway sandbox: it cannot see your files or the network.
print $"Hello from Nushell (version | get version)"

# Blank lines divide a script into blocks, and each block is timed.
let readings = 0..10..10079 | each {|minute|
    let height = 0.3 + ($minute mod 744 - 372 | math abs) / 103
    {day: ($minute // 1440 + 1), height: $height}
}

# Pretend to wait for a slow service.
sleep 120ms

# Files land in a throwaway folder. You can save them from Changes.
$readings | save tides.csv

open tides.csv
| where day <= 6
| group-by day
| items {|day, rows| {
    day: $day
    low: ($rows.height | math min | math round --precision 2)
    mean: ($rows.height | math avg | math round --precision 2)
    high: ($rows.height | math max | math round --precision 2)
} }
