# A running command cannot ask for the line that started it, so each line is noted first.
$env.config = ($env.config | upsert hooks.pre_execution [{||
    $env.__TIDEPOOL_LINES = [($env.__TIDEPOOL_LINES?.1? | default '') (commandline)]
}])

# Offer this pipeline and its output for a script. Tidepool asks you before it writes anything.
#
# On a line of its own, it offers the line before, without output.
def embed-add [
    --pipe-further (-p) # Pass the value on
] {
    let value = $in
    let output = $value | table --expand --width 80 | default '' | into string | ansi strip
    let message = {previous: $env.__TIDEPOOL_LINES.0, line: $env.__TIDEPOOL_LINES.1, output: $output}
    # Terminals ignore a shell-integration property that they do not know.
    print --no-newline $"\e]633;P;TidepoolEmbed=($message | to json | url encode --all)\a"
    if $pipe_further { $value } else { print $output }
}
