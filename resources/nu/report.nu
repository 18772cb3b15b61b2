# Reports go between marks on standard output, so that they keep their place among what is printed.
def __tidepool_report [report: record] {
    # Old versions leave control characters unescaped in JSON, and a bell would end the mark.
    let json = ($report | to json --raw | str replace --all "\a" '\u0007')
    print --no-newline $"\e]7772;($json)\a"
}

# A value in a form that can be reported. `fullLength` is set if it has more than `most_rows`, and so was cut.
def __tidepool_portable [value: any, most_rows: int] {
    let type = ($value | describe)
    let length = (if $type =~ '^(list|table)' { $value | length } else { 0 })
    let is_cut = ($length > $most_rows)
    let nuon = (try {
        let text = ((if $is_cut { $value | first $most_rows } else { $value }) | to nuon)
        if ($text | str length) <= 1000000 { $text }
    } catch { null })
    {typeName: $type, nuon: $nuon, fullLength: (if $is_cut { $length })}
}
