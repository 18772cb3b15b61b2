# For a Nushell without `peek`, which cannot look at a stream without reading it.

def __tidepool_collect [id: string] {
    let value = $in
    __tidepool_keep $id $value
    $value
}

# Takes the start of a stream without knowing whether it is one: a single value comes out of `each`
# as [{v: …}], and a list or stream as [[{v: …}] …].
def __tidepool_take [id: string] {
    let taken = (wrap v | each {|row| [$row] } | default [{v: null}] | take ($__TIDEPOOL_MAX_ROWS + 1))
    let is_single = (($taken.0? | describe) =~ '^record')
    let value = (if $is_single { $taken.0.v } else { $taken | each {|rows| $rows.0 } | get v })
    __tidepool_keep $id $value
    if $is_single { $value } else { __tidepool_cut $value }
}
