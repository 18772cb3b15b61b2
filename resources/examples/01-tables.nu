# Ask a table questions
# Filter, sort and total rows by the names of their columns.

# All of the gallery's data is made up.
let pools = [
    [name zone depth crabs];
    ['Kelp Bowl' low 85 4]
    ['Crab Dish' mid 12 17]
    ['Limpet Ledge' high 6 0]
    ['Anemone Bath' mid 40 6]
    ['Star Basin' low 64 11]
]

# Which deep pools have the most crabs?
$pools | where depth > 30 | sort-by crabs --reverse | print

# And how does each zone do?
$pools
| group-by zone
| items {|zone, rows| {zone: $zone, pools: ($rows | length), crabs: ($rows.crabs | math sum)} }
