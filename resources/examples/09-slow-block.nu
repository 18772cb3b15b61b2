# Find the slow block
# Run it, and look for the longest bar on the timeline.

# Stands in for a slow instrument.
def read-gauge [pool: int] {
    sleep 60ms
    {pool: $pool, depth: ($pool * 37 mod 90)}
}

let pools = 1..12 | each { $in }

# Change `each` to `par-each --threads 6 --keep-order`, and run it again.
let readings = $pools | each {|pool| read-gauge $pool }

let deepest = $readings | sort-by depth --reverse | first 3

$deepest
