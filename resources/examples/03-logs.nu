# Turn a log into a table
# One pattern gives lines of text columns that you can count.

let log = '06:00 INFO buoy-1 wave 0.4 m
06:10 WARN buoy-2 battery low
06:20 INFO buoy-1 wave 0.6 m
06:30 ERROR buoy-2 no signal
06:40 ERROR buoy-2 no signal
06:50 WARN buoy-3 gull on the aerial'

let entries = $log | lines | parse '{time} {level} {buoy} {message}'
print $entries

# Which buoy gives the most trouble?
$entries | where level != INFO | get buoy | uniq --count | sort-by count --reverse
