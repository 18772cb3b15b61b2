# Reports go between marks on standard output, so that they keep their place among what is printed.
def __tidepool_report [report: record] { print --no-newline $"\e]7773;($report | to json --raw)\a" }

def __tidepool_now [] { (date now | into int) / 1_000_000 }

def __tidepool_at [kind: string, line: int] {
    __tidepool_report {kind: $kind, line: $line, ms: (__tidepool_now)}
}

def __tidepool_shown [width: int] {
    let value = $in
    let ms = (__tidepool_now)
    let type = ($value | describe)
    if $type == "nothing" { return }
    let is_cut = ($type =~ '^(list|table)' and ($value | length) > 1000)
    let nuon = (try {
        let text = ((if $is_cut { $value | first 1000 } else { $value }) | to nuon)
        if ($text | str length) <= 1000000 { $text }
    } catch { null })
    __tidepool_report {kind: "value", type: $type, nuon: $nuon, isCut: $is_cut, ms: $ms}
    print ($value | table --width $width)
}

def __tidepool_caught [error: any] {
    __tidepool_report {kind: "caught"}
    print ($error.rendered? | default $error.msg)
}
