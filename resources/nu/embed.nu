# These report between marks on standard output, where a report cannot be mistaken for other text.
def __tidepool_open [id: int] { print --no-newline $"\e]7771;($id)\a" }
def __tidepool_close [] { print --no-newline "\e]7771;\a" }

# Stands in for `print $in`.
def __tidepool_embed [id: int, width: int] {
    let text = ($in | table --expand --width $width | default '' | into string | ansi strip)
    # One write, so that those of `par-each` do not mix.
    print --no-newline $"\e]7771;($id)\a($text)\e]7771;\a"
}

# Reports an example's value, or nothing if that is the documented one.
def __tidepool_result [actual: any, documented: any] {
    let nuon = ($actual | to nuon)
    let is_same = ($nuon == ($documented | to nuon) or (try { $actual == $documented } catch { false }))
    __tidepool_open 0
    if not $is_same { print --no-newline $nuon }
    __tidepool_close
}

# Reports what an example prints, and then its value.
def __tidepool_transcript [width: int, example: closure] {
    __tidepool_open 0
    let value = (do $example)
    print --no-newline ($value | table --width $width | default '' | into string)
    __tidepool_close
}
