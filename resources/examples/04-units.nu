# Count with dates and sizes
# Dates, durations and file sizes are values, so arithmetic just works.

let first_high_water = 2030-06-01T04:10:00+00:00
let period = 12hr + 25min

# A camera films from one high water to the next, and fills 3 MB a minute.
0..5 | each {|tide|
    let elapsed = $period * $tide
    {
        high_water: ($first_high_water + $elapsed | format date '%a %H:%M')
        elapsed: $elapsed
        film: (3MB * ($elapsed / 1min))
    }
}
