def __tidepool_nuon [value: any] {
    # `to nuon` returns its error as a value, which only using that value raises.
    try { let text = ($value | to nuon); $text | str length | ignore; $text } catch { null }
}

# Reports a value, or as much of it as the limits allow.
def __tidepool_keep [id: string, value: any] {
    let type = ($value | describe)
    let is_list = ($type =~ '^(list|table)')
    mut is_cut = ($is_list and ($value | length) > $__TIDEPOOL_MAX_ROWS)
    mut nuon = (__tidepool_nuon (if $is_cut { $value | first $__TIDEPOOL_MAX_ROWS } else { $value }))
    if ($nuon | default "" | str length) > $__TIDEPOOL_MAX_BYTES {
        $is_cut = true
        $nuon = (if $is_list {
            __tidepool_nuon ($value | first 100)
        } else if $type == "string" {
            __tidepool_nuon ($value | str substring --grapheme-clusters 0..100000)
        })
    }
    let fits = (($nuon | default "" | str length) <= $__TIDEPOOL_MAX_BYTES)
    let report = {id: $id, type: $type, isCut: $is_cut, nuon: (if $fits { $nuon })}
    $"__tidepool_value ($report | to json --raw)\n" | save --append --raw $__TIDEPOOL_REPORTS
}

def __tidepool_cut [items: list] {
    if ($items | length) > $__TIDEPOOL_MAX_ROWS {
        print --stderr $"tidepool: The value was cut at ($__TIDEPOOL_MAX_ROWS) rows."
    }
    $items | take $__TIDEPOOL_MAX_ROWS
}
