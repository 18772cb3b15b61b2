# A value as a docstring shows it.
def as-shown [header_on_border: bool] {
    let value = $in
    $env.config.table.header_on_separator = $header_on_border
    $value | table --width 80 | default '' | into string
    | str replace --all --regex '(?m)\x1b\[[\d;]*m| +$' '' | str trim --char "\n"
}
