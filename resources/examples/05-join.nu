# Join two tables
# Match rows on a shared column, as a database would.

let sightings = [
    [pool animal count];
    ['Kelp Bowl' crab 4]
    ['Kelp Bowl' limpet 22]
    ['Crab Dish' crab 17]
    ['Star Basin' starfish 3]
]
let diets = [[animal eats]; [crab scraps] [limpet algae]]

# --left keeps the starfish, whose diet is not listed.
$sightings | join --left $diets animal | default unknown eats
