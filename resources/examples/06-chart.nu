# Chart a day of tides
# Choose Run and Capture Values in the palette, then show the last table as a chart.

const PI = 3.14159

0..24 | each {|hour|
    let swing = $hour / 12.42 * 2 * $PI | math cos
    {hour: $hour, height: (2.1 + 1.7 * $swing | math round --precision 2)}
}
