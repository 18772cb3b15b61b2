def __tidepool_now [] { (date now | into int) / 1_000_000 }

def __tidepool_at [kind: string, line: int] {
    __tidepool_report {kind: $kind, line: $line, ms: (__tidepool_now)}
}

def __tidepool_shown [width: int] {
    let value = $in
    let ms = (__tidepool_now)
    let portable = (__tidepool_portable $value 1000)
    if $portable.typeName == "nothing" { return }
    __tidepool_report ($portable | merge {kind: "value", ms: $ms})
    print ($value | table --width $width)
}

def __tidepool_caught [error: any] {
    __tidepool_report {kind: "caught"}
    print ($error.rendered? | default $error.msg)
}
