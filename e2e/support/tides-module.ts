import type { Files } from '../../testing/files';

/** A made-up module with a parameter for each kind of control. */
export const tidesModule = (edition: string): Files => ({
  'tides/mod.nu': `export const EDITION = "${edition}"

def ports [] { [Brest Dover Halifax Hobart] }

# Predict the height of the water at a port
@example "Two readings for Dover" { forecast Dover --count 2 | get port | str join + }
export def forecast [
  port: string@ports # Where to predict it
  --count: int = 4 # How many readings
  --step: duration = 3hr # The time between them
  --feet # Give heights in feet
]: nothing -> table {
  0..<$count | each {|n|
    let metres = 3 + 2.5 * ($step * $n / 2hr | math cos)
    let height = if $feet { $metres / 0.3048 } else { $metres }
    {port: $port, after: ($step * $n), height: ($height | math round --precision 2)}
  }
}

# Show what each kind of argument arrives as
export def logbook [
  calm: bool
  ...depths: float
  --size: filesize
  --day: datetime
  --crew: list<string>
  --column: cell-path
  --filter: closure
] {
  let entry = $in | get $column
  [$EDITION ...$depths ($size | into int) ($day | format date %F) $calm ...$crew $entry] | str join " "
}

export alias dover = forecast Dover
`,
  'README.md': `# Tides

Tide tables for Nushell. See [the source](tides/mod.nu#L7) or [the site](https://tides.invalid/).

![A chart](https://tides.invalid/chart.png) <img src="https://tides.invalid/pixel.png" onerror="document.title='ran'">
<script>document.title = 'ran'</script>

\`\`\`nu
forecast Dover | where height > 3
\`\`\`

| Port | Range |
| ---- | ----- |
| Dover | 6 m |
`,
  LICENSE: 'MIT License\n\nPermission is hereby granted, free of charge, to any person\n',
});
